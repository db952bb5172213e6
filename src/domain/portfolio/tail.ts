// The tail of a simulated loss, over trials that need not be equally likely.
import { firstReaching } from '../basics/floats';

/** Keeps a chance that is met exactly from being missed by rounding. */
const ROUNDING_MARGIN = 1e-9;
/** Losses closer than this are tied: they differ only by the order in which they were added up. */
const TIED = 1e-4;
/** A VaR is shared out over the trials whose chance of being exceeded is this near to its own. */
const VAR_BAND = 0.25;

export function meanOf(amounts: Float64Array, chance: Float64Array): number {
  let sum = 0;
  for (let trial = 0; trial < amounts.length; trial++) sum += amounts[trial] * chance[trial];
  return sum;
}

/**
 * The standard error of a mean over the trials. Each of `samples` gives the simulated year behind
 * every trial, for one source: trials that share a year vary as one.
 */
export function samplingError(
  amounts: Float64Array,
  chance: Float64Array,
  samples: readonly Uint32Array[],
): number {
  const mean = meanOf(amounts, chance);
  const gaps = amounts.map((amount, trial) => chance[trial] * (amount - mean));
  const alone = meanOf(gaps, gaps);
  let variance = alone;
  for (const yearOf of samples) {
    const byYear = gathered(gaps, yearOf);
    variance += meanOf(byYear, byYear) - alone;
  }
  return Math.sqrt(Math.max(variance, 0));
}

/** The sum of the trials of each year. */
export function gathered(byTrial: Float64Array, yearOf: Uint32Array, years?: number): Float64Array {
  const byYear = new Float64Array(years ?? yearOf.reduce((most, year) => Math.max(most, year)) + 1);
  for (let trial = 0; trial < yearOf.length; trial++) byYear[yearOf[trial]] += byTrial[trial];
  return byYear;
}

/** From the greatest loss down. Tied trials may be counted at any of their ranks. */
function chancesByRank(
  loss: Float64Array,
  chance: Float64Array,
  levels: Float64Array,
): Float64Array {
  let alike = 1;
  while (alike < chance.length && chance[alike] === chance[0]) alike++;
  if (alike === chance.length) return chance.slice();
  const last = loss.length - 1;
  const chances = new Float64Array(loss.length);
  for (let trial = 0; trial <= last; trial++) {
    chances[last - firstReaching(levels, loss[trial])] += chance[trial];
  }
  return chances;
}

export class Tail {
  /** The losses, from the least up. */
  private readonly levels: Float64Array;
  /** The chance of reaching each level, from the greatest down. */
  private readonly chanceSoFar: Float64Array;

  constructor(
    readonly loss: Float64Array,
    readonly chance: Float64Array,
  ) {
    // Sorting the losses themselves is several times quicker than sorting the trials by them.
    const levels = loss.toSorted();
    const last = loss.length - 1;
    const chances = chancesByRank(loss, chance, levels);
    for (let rank = 1; rank <= last; rank++) chances[rank] += chances[rank - 1];
    this.levels = levels;
    this.chanceSoFar = chances;
  }

  /** The VaR: the largest loss that is reached with at least this chance. */
  lossAt(chance: number): number {
    const rank = firstReaching(this.chanceSoFar, chance * (1 - ROUNDING_MARGIN));
    return this.levels[this.levels.length - 1 - rank];
  }

  chanceAbove(level: number): number {
    const { loss, chance } = this;
    let sum = 0;
    for (let trial = 0; trial < loss.length; trial++)
      if (loss[trial] > level + TIED) sum += chance[trial];
    return sum;
  }

  /** The TVaR: the mean loss over the worst trials that make up this chance. */
  tvarAt(chance: number): number {
    const { loss } = this;
    const level = this.lossAt(chance);
    let excess = 0;
    for (let trial = 0; trial < loss.length; trial++) {
      if (loss[trial] > level) excess += this.chance[trial] * (loss[trial] - level);
    }
    return level + excess / chance;
  }

  /** An amount for each trial, whose mean is the TVaR. */
  tvarTerms(chance: number): Float64Array {
    const { loss } = this;
    const level = this.lossAt(chance);
    const terms = new Float64Array(loss.length);
    for (let trial = 0; trial < terms.length; trial++) {
      terms[trial] = level + Math.max(loss[trial] - level, 0) / chance;
    }
    return terms;
  }

  /** Half the gap between the losses whose chances are a standard error either side of this one. */
  varError(chance: number, samples: readonly Uint32Array[]): number {
    const inTail = this.tvarWeights(chance).map(
      (weight, trial) => weight && (weight * chance) / this.chance[trial],
    );
    const spread = samplingError(inTail, this.chance, samples);
    return (this.lossAt(Math.max(chance - spread, 0)) - this.lossAt(chance + spread)) / 2;
  }

  /** Weights whose mean loss is the TVaR. Trials tied at the VaR share what is left of `chance`. */
  tvarWeights(chance: number): Float64Array {
    const level = this.lossAt(chance);
    const { loss } = this;
    const above = this.chanceAbove(level);
    const tied = this.chanceAbove(level - 2 * TIED) - above;
    const tiedPart = Math.max(chance - above, 0) / tied;
    const total = Math.max(chance, above);
    const weights = new Float64Array(loss.length);
    for (let trial = 0; trial < loss.length; trial++) {
      if (loss[trial] <= level - TIED) continue;
      weights[trial] = (this.chance[trial] * (loss[trial] > level + TIED ? 1 : tiedPart)) / total;
    }
    return weights;
  }

  /**
   * Weights whose mean loss is the VaR. Its own trial alone would share it out by accident, so the
   * trials on either side join in, balanced so that they leave the mean where it is.
   */
  varWeights(chance: number): Float64Array {
    const level = this.lossAt(chance);
    const highest = this.lossAt(chance * (1 - VAR_BAND)) + TIED;
    const lowest = this.lossAt(chance * (1 + VAR_BAND)) - TIED;
    const gapOf = (loss: number): number => (Math.abs(loss - level) <= TIED ? 0 : loss - level);
    const isNear = (loss: number): boolean => loss >= lowest && loss <= highest;
    const [above, below] = [1, -1].map((side) =>
      this.mean(this.chance, (loss) => (isNear(loss) ? Math.max(side * gapOf(loss), 0) : 0)),
    );
    return this.weights((loss) => {
      if (!isNear(loss)) return 0;
      if (gapOf(loss) === 0) return 1;
      return Math.min(loss > level ? below / above : above / below, 1);
    });
  }

  private weights(partOf: (loss: number) => number): Float64Array {
    const { chance, loss } = this;
    const total = this.mean(chance, partOf);
    const weights = new Float64Array(chance.length);
    for (let trial = 0; trial < weights.length; trial++) {
      weights[trial] = (chance[trial] * partOf(loss[trial])) / total;
    }
    return weights;
  }

  private mean(weights: Float64Array, figureOf: (loss: number) => number): number {
    let sum = 0;
    for (let trial = 0; trial < weights.length; trial++) {
      sum += weights[trial] * figureOf(this.loss[trial]);
    }
    return sum;
  }
}

/** The same tail, for chances whose VaR is known to be at least `floor`. Far fewer trials are sorted. */
export function tailAbove(
  floor: number,
  loss: Float64Array,
  chance: Float64Array,
): { tail: Tail; trials: Uint32Array } {
  const least = floor - TIED;
  const reaching: number[] = [];
  for (let trial = 0; trial < loss.length; trial++) if (loss[trial] >= least) reaching.push(trial);
  const trials = new Uint32Array(reaching);
  return { trials, tail: new Tail(amountsAt(trials, loss), amountsAt(trials, chance)) };
}

function amountsAt(trials: Uint32Array, all: Float64Array): Float64Array {
  const some = new Float64Array(trials.length);
  for (let place = 0; place < some.length; place++) some[place] = all[trials[place]];
  return some;
}
