import { LRUCache } from 'lru-cache';
import { remembered } from '../../basics/collections';
import { addDays, addMonths, type Day, partsOf } from '../../basics/day';
import { layerAmount, layerRecovery, layerReinstatementPremium, smallestLoss } from '../layer';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM, termDays } from './calendar';
import { yearCount } from './columns';
import { type DatedYears, rowNumbers } from './dating';
import { drawnYears, oneYearEach, type TrialPlan, weightsDiffer } from './drawn-years';
import {
  type Ceilings,
  ceilingsOf,
  floorUnder,
  highestFloor,
  trialsReaching,
  withoutLossesUnder,
} from './reach';
import type { RunOff } from './run-off';
import { sweep } from './sweep';
import { trialWeights } from './trial-weights';

/** What a contract goes on to pay in a trial, and the reinstatement premium that this earns. */
export type LossVisitor = (trial: number, loss: number, premium: number) => void;

const FLOORS_KEPT = 24;

/** Trial `y` puts table year `y` in the year of inception, `y + 1` in the next, and so on. */
export class Trials {
  readonly count: number;
  private readonly highestFloor: number;
  private readonly yearsByFloor = new LRUCache<number, DatedYears>({ max: FLOORS_KEPT });
  private readonly ceilings = new WeakMap<DatedYears, Map<number, Ceilings>>();
  private readonly weightsBySpan = new Map<number, Float64Array>();
  private readonly plansBySpan = new Map<number, TrialPlan>();

  constructor(private readonly years: DatedYears) {
    this.count = yearCount(years);
    this.highestFloor = highestFloor(years);
  }

  /** Every day's risk, from one pass through the events. */
  runOff(exposure: LayerOnTable): RunOff {
    const calendar = termDays(exposure, addDays(exposure.inception, -1));
    const { years, trials } = this.inReach(exposure, calendar.length);
    const plan = this.planFor(exposure, calendar.length);
    if (plan) {
      const all = rowNumbers(plan.chance.length);
      return sweep(exposure, { ...years, weight: plan.chance }, all, calendar, plan.years);
    }
    const span = exposure.yearWeights === 'first' ? 1 : calendar.length;
    const byYear = years.weight;
    const weight = byYear && remembered(this.weightsBySpan, span, () => trialWeights(byYear, span));
    return sweep(exposure, { ...years, weight }, trials, calendar);
  }

  /** Undefined where each trial takes the table's years in turn. */
  private planFor(
    { yearWeights, inception, expiry }: LayerOnTable,
    span: number,
  ): TrialPlan | undefined {
    const { weight } = this.years;
    if (yearWeights !== 'drawn' || span === 1 || !weightsDiffer(weight)) return undefined;
    if (expiry < addMonths(inception, 12)) return oneYearEach(weight, span);
    return remembered(this.plansBySpan, span, () => drawnYears(this.years, weight, span));
  }

  /**
   * Visits each trial in which a contract pays more after the close of `day`, at 100% of the layer.
   * Here trial `y` has table year `y` in the calendar year of the next day, so that contracts meet
   * the same events whichever year they began in. Naming a few trials as `only` spares the search.
   */
  eachLossAfter(exposure: LayerOnTable, day: Day, visit: LossVisitor, only?: Uint32Array): void {
    const { layer, reported } = exposure;
    const { count } = this;
    const calendar = termDays(exposure, day);
    const yearsSince = partsOf(addDays(day, 1)).year - partsOf(exposure.inception).year;
    const shift = ((yearsSince % count) + count) % count;
    const { years, trials } = only
      ? { years: this.years, trials: only.map((trial) => (trial + count - shift) % count) }
      : this.inReach(exposure, calendar.length);
    const paid = layerRecovery(layer, reported);
    const earned = layerReinstatementPremium(layer, paid);

    for (const trial of trials) {
      let total = reported;
      for (let yearsOn = 0; yearsOn < calendar.length; yearsOn++) {
        const year = (trial + yearsOn) % count;
        for (let row = years.firstRow[year]; row < years.firstRow[year + 1]; row++) {
          const isInTerm = calendar[yearsOn][years.day[row]] !== OUTSIDE_TERM;
          if (isInTerm) total += layerAmount(layer, years.loss[row]);
        }
      }
      const recovery = layerRecovery(layer, total);
      const premium = layerReinstatementPremium(layer, recovery) - earned;
      if (recovery > paid) visit((trial + shift) % count, recovery - paid, premium);
    }
  }

  /** The events that could add to a layer, and the trials in which they could make it pay. */
  private inReach(
    { layer, reported }: LayerOnTable,
    span: number,
  ): { years: DatedYears; trials: Uint32Array } {
    const smallest = smallestLoss(layer);
    const floor = Math.min(floorUnder(smallest), this.highestFloor);
    const years = remembered(this.yearsByFloor, floor, () => withoutLossesUnder(this.years, floor));
    const bySpan = remembered(this.ceilings, years, () => new Map<number, Ceilings>());
    const ceilings = remembered(bySpan, span, () => ceilingsOf(years, span));
    return { years, trials: trialsReaching(ceilings, smallest, layer.deductible - reported) };
  }
}
