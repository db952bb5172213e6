import { spectrumOf, valuesOf } from './fourier';
import type { Severity } from './severity';

/** The transform is this many times longer than the lattice, to leave room for sums. */
const PADDING = 4;
/** What is left of a sum that wraps all the way round the transform. */
const WRAP_DAMPING = 1e-12;

/**
 * The amounts `0, step, 2 × step…`, on which sums of events become products of spectra. A spectrum
 * holds real and imaginary parts in pairs. Chances are damped geometrically before they are
 * transformed, so that sums too large for the lattice do not wrap round on to small ones.
 */
export class Lattice {
  readonly size: number;
  private readonly damping: Float64Array;

  /** `intervals` is a power of 2. */
  constructor(
    readonly intervals: number,
    readonly step: number,
  ) {
    this.size = PADDING * intervals;
    let ratio = WRAP_DAMPING;
    for (let length = this.size; length > 1; length /= 2) ratio = Math.sqrt(ratio);
    this.damping = new Float64Array(intervals + 1).fill(1);
    for (let point = 1; point <= intervals; point++) {
      this.damping[point] = this.damping[point - 1] * ratio;
    }
  }

  /**
   * The annual rate of events that move a sum along the lattice, and the spectrum of one such move.
   * An amount is split between its two neighbours so as to keep its mean. One of `ceiling` or more
   * leaves the lattice. With `countsAll`, every amount above 0 is a move, even if it goes nowhere.
   */
  moves(
    { loss, rate }: Severity,
    ceiling: number,
    countsAll = false,
  ): { rate: number; spectrum: Float64Array } {
    const rates = new Float64Array(this.size);
    let leaving = 0;
    for (let index = 0; index < loss.length; index++) {
      if (loss[index] === 0) continue;
      if (loss[index] >= ceiling) {
        leaving += rate[index];
        continue;
      }
      const position = loss[index] / this.step;
      const below = Math.min(Math.floor(position), this.intervals - 1);
      rates[below] += rate[index] * (below + 1 - position);
      rates[below + 1] += rate[index] * (position - below);
    }
    if (!countsAll) rates[0] = 0;
    const total = rates.reduce((sum, value) => sum + value, leaving);
    for (let point = 0; point <= this.intervals; point++) {
      rates[point] *= this.damping[point] / total;
    }
    return { rate: total, spectrum: spectrumOf(rates) };
  }

  /**
   * Weights that give a payoff's expected value straight from a sum's spectrum: multiply the two
   * up to index `size + 1`, and add. The payoff counts as 0 beyond the lattice.
   */
  weightsFor(payoff: (amount: number) => number): Float64Array {
    const values = new Float64Array(this.size);
    for (let point = 0; point <= this.intervals; point++) {
      values[point] = (2 * payoff(point * this.step)) / (this.damping[point] * this.size);
    }
    // The upper half of the spectrum mirrors the lower, but these two have no mirror image.
    const weights = spectrumOf(values);
    weights[0] /= 2;
    weights[this.size] /= 2;
    return weights;
  }

  /** The chance of each point, from the lower half of a sum's spectrum. */
  chancesOf(spectrum: Float64Array): Float64Array {
    const damped = valuesOf(spectrum);
    return this.damping.map((factor, point) => damped[point] / factor);
  }
}
