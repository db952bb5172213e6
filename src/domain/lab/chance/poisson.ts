import { firstReaching, runningTotals, sumFloats } from '../../basics/floats';

/** A count whose chance is below this share of the likeliest one's is left out. */
const NEGLIGIBLE = 1e-20;

/** The Poisson distribution, built outward from its mode so that a large mean cannot underflow. */
export class Poisson {
  /** The smallest count that is not negligible. */
  readonly least: number;
  /** The chance of `least`, of `least + 1`, and so on. */
  readonly chances: number[];
  private readonly cumulative: Float64Array;

  constructor(mean: number) {
    const mode = Math.floor(mean);
    const below: number[] = [];
    for (let count = mode, weight = 1; count > 0 && weight > NEGLIGIBLE; count--) {
      weight *= count / mean;
      below.push(weight);
    }
    this.least = mode - below.length;
    const weights = below.reverse();
    for (let count = mode + 1, weight = 1; weight > NEGLIGIBLE; count++) {
      weights.push(weight);
      weight *= mean / count;
    }
    const total = sumFloats(weights);
    this.chances = weights.map((weight) => weight / total);
    this.cumulative = runningTotals(this.chances);
  }

  quantile(chance: number): number {
    return this.least + firstReaching(this.cumulative, chance);
  }
}
