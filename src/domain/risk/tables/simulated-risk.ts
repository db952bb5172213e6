// A contract with inuring covers on an event table. The order of its events matters, so whole terms
// are simulated: so many for each count of events, with evenly spread draws in place of random ones.
import { addDays } from '../../basics/day';
import { firstAbove, runningTotals, sumFloats, sumFloatsOf } from '../../basics/floats';
import { mixedHazardAfter } from '../season';
import type { LayerOnTable } from '../table-risk';
import type { Parts } from './columns';
import { strideOf } from './drawn-years';
import type { Outcomes } from './outcomes';
import { likelyCounts } from './poisson-risk';
import { scrambled } from './portable-math';
import { addRisesOf, noRises, type Rises, type RunOff, runOffFrom, termLength } from './run-off';
import { TrialClaims } from './trial-claims';

/** Batches differ only in where their draws start, so their spread shows the error. */
const FEWEST_BATCHES = 8;
const MOST_BATCHES = 64;
/** A term of `n` events costs about `n²`. */
const WORK_IN_A_BATCH = 400_000;
/** Of the expected loss. Three such errors are within 0.5% of `P(0)`. */
const ERROR_WANTED = 0.0015;
const UNLIKELY = 1e-9;

/** The chance of each count of events. */
function poissonChances(mean: number): { count: number; chance: number }[] {
  const { least, most } = likelyCounts(mean);
  const weights = [1];
  for (let count = least; count < most; count++) {
    weights.push((weights[count - least] * mean) / (count + 1));
  }
  const total = sumFloats(weights);
  return weights
    .map((weight, place) => ({ count: least + place, chance: weight / total }))
    .filter(({ count, chance }) => count > 0 && chance > UNLIKELY);
}

class TermSampler {
  private readonly claims: TrialClaims;
  /** The outcomes that any cover could feel, and the running total of their rates. */
  private readonly felt: Uint32Array;
  private readonly rates: Float64Array;
  /** By the close of each day of the term. */
  private readonly hazards: Float64Array;
  private readonly counts: { count: number; chance: number }[];

  constructor(
    private readonly outcomes: Outcomes,
    parts: Parts | undefined,
    private readonly exposure: LayerOnTable,
  ) {
    const { perils, inception } = exposure;
    this.claims = new TrialClaims(exposure, parts, inception);
    const all = Uint32Array.from(outcomes.loss.keys());
    this.felt = all.filter((outcome) => outcomes.loss[outcome] >= this.claims.smallest);
    this.rates = runningTotals(Float64Array.from(this.felt, (outcome) => outcomes.rate[outcome]));
    this.hazards = Float64Array.from({ length: termLength(exposure) }, (_, day) =>
      mixedHazardAfter(perils, addDays(inception, -1), addDays(inception, day)),
    );
    this.counts = poissonChances((this.rates.at(-1) ?? 0) * (this.hazards.at(-1) ?? 0));
  }

  batch(batch: number): Rises {
    const rises = noRises(this.exposure);
    const work = sumFloatsOf(this.counts, ({ count, chance }) => chance * count * (count + 1));
    for (const { count, chance } of this.counts) {
      const terms = Math.ceil((WORK_IN_A_BATCH * chance) / work);
      const strides = Array.from({ length: 2 * count }, (_, place) => strideOf(place + 1));
      const draws = strides.map((_, place) => scrambled((batch << 20) + (count << 10) + place));
      for (let term = 0; term < terms; term++) {
        for (let place = 0; place < draws.length; place++) {
          draws[place] = (draws[place] + strides[place]) % 1;
        }
        this.drawTerm(draws);
        addRisesOf(this.claims, chance / terms, rises);
      }
    }
    return rises;
  }

  /** The first half of `draws` picks the losses, and the second their days. */
  private drawTerm(draws: readonly number[]): void {
    const { claims, outcomes, felt, rates, hazards } = this;
    const pick = (running: Float64Array, draw: number): number =>
      firstAbove(running, draw * running[running.length - 1], running.length - 1);
    const times = draws.slice(draws.length / 2).sort((a, b) => a - b);
    claims.clear();
    for (const [event, time] of times.entries()) {
      const outcome = felt[pick(rates, draws[event])];
      claims.add(pick(hazards, time), outcomes.tableRow[outcome], outcomes.loss[outcome]);
    }
  }
}

/** The standard error of the mean of the batches' expected losses, as a part of it. */
function errorOf(batches: readonly Rises[]): number {
  const losses = batches.map(({ loss }) => sumFloats(loss));
  const mean = sumFloats(losses) / losses.length;
  const squares = sumFloatsOf(losses, (loss) => (loss - mean) * (loss - mean));
  return mean > 0 ? Math.sqrt(squares / (losses.length - 1) / losses.length) / mean : 0;
}

export function simulatedRunOff(
  outcomes: Outcomes,
  parts: Parts | undefined,
  exposure: LayerOnTable,
): RunOff {
  const sampler = new TermSampler(outcomes, parts, exposure);
  const batches = Array.from({ length: FEWEST_BATCHES }, (_, batch) => sampler.batch(batch));
  while (batches.length < MOST_BATCHES && errorOf(batches) > ERROR_WANTED) {
    batches.push(sampler.batch(batches.length));
  }
  const meanOf = (name: keyof Rises): Float64Array =>
    batches[0][name].map(
      (_, day) => sumFloatsOf(batches, (each) => each[name][day]) / batches.length,
    );
  const rises = {
    loss: meanOf('loss'),
    premium: meanOf('premium'),
    netSquared: meanOf('netSquared'),
  };
  return { ...runOffFrom(exposure, rises), error: errorOf(batches) };
}
