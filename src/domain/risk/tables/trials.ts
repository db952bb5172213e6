import { LRUCache } from 'lru-cache';
import { remembered } from '../../basics/collections';
import { addMonths } from '../../basics/day';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM, termDays } from './calendar';
import { type LossColumns, yearCount } from './columns';
import type { DatedYears } from './dating';
import { bySeverity, drawnYears, oneYearEach, weightsDiffer, yearsInTurn } from './drawn-years';
import { PerilLosses } from './peril-losses';
import { addRisesOf, noRises, type RunOff, runOffFrom } from './run-off';
import {
  type Ceilings,
  ceilingsOf,
  floorUnder,
  highestFloor,
  trialsReaching,
  withoutLossesUnder,
} from './screening';
import { plainLayerOf, type Stretch, sweep } from './sweep';
import { TrialClaims } from './trial-claims';
import { trialWeights } from './trial-weights';

const FLOORS_KEPT = 24;

/** Each trial's table year in each stretch of a term. The same plan must be the same object. */
export type YearPlan = readonly Uint32Array[];

/** The trials in which a position may pay, with the events that matter to it. */
interface Screened {
  years: DatedYears;
  trials: Uint32Array;
}

/**
 * A table's dated years. A year table's hold whole events, so that every cover shares one screening
 * of them. Those drawn from an event table hold only what one programme takes.
 */
export class Trials {
  private readonly highestFloor: number;
  private readonly yearsByFloor = new LRUCache<number, DatedYears>({ max: FLOORS_KEPT });
  private readonly ceilings = new WeakMap<DatedYears, Map<YearPlan, Ceilings>>();
  private readonly plans = new Map<string, { chance?: Float64Array; years: YearPlan }>();

  constructor(
    readonly years: DatedYears,
    readonly table: LossColumns,
  ) {
    this.highestFloor = highestFloor(years);
  }

  /** Every day's risk, from one pass through the events. */
  runOff(exposure: LayerOnTable): RunOff {
    const calendar = termDays(exposure, exposure.inception);
    const { chance, years: plan } = this.planFor(exposure, calendar.length);
    const stretches = calendar.map((days, yearsOn) => ({ days, years: plan[yearsOn] }));
    const claims = new TrialClaims(exposure, this.table.parts, exposure.inception);
    const { years, trials } = this.screened(exposure, claims, plan);
    const evenChance = 1 / plan[0].length;
    const rises = noRises(exposure);
    const plain = this.takesParts(claims) ? undefined : plainLayerOf(exposure);
    const byPeril = new PerilLosses(claims);
    const needsEvents = !plain || byPeril.isSplit;
    for (let index = 0; index < trials.length; index++) {
      const trial = trials[index];
      const weight = chance ? chance[trial] : evenChance;
      if (needsEvents && this.gather(claims, years, stretches, trial).count === 0) continue;
      if (plain) sweep(rises, plain, years, stretches, trial, weight);
      else addRisesOf(claims, weight, rises);
      if (byPeril.isSplit) byPeril.add(weight);
    }
    return { ...runOffFrom(exposure, rises), perils: byPeril.shares() };
  }

  /** Puts each trial's events in `claims` in turn, but for those in which it cannot pay. */
  eachTrial(
    exposure: LayerOnTable,
    claims: TrialClaims,
    { stretches, plan }: { stretches: readonly Stretch[]; plan: YearPlan },
    visit: (trial: number) => void,
    wanted?: Uint32Array,
  ): void {
    const { years, trials } = wanted
      ? { years: this.years, trials: wanted }
      : this.screened(exposure, claims, plan);
    for (let index = 0; index < trials.length; index++) {
      if (this.gather(claims, years, stretches, trials[index]).count > 0) visit(trials[index]);
    }
  }

  /** Trial `y` puts table year `y` in the year of inception, and `y + 1` in the next, unless weights differ. */
  private planFor(
    { yearWeights, inception, expiry }: LayerOnTable,
    span: number,
  ): { chance?: Float64Array; years: YearPlan } {
    const { years, plans } = this;
    const { weight } = years;
    if (yearWeights === 'drawn' && span > 1 && weightsDiffer(weight)) {
      return expiry < addMonths(inception, 12)
        ? remembered(plans, 'within', () => oneYearEach(weight, span))
        : remembered(plans, `drawn ${span}`, () =>
            drawnYears(bySeverity(years, weight), weight, span),
          );
    }
    return remembered(plans, `${yearWeights} ${span}`, () => ({
      chance: weight && trialWeights(weight, yearWeights === 'first' ? 1 : span),
      years: Array.from({ length: span }, (_, yearsOn) => yearsInTurn(yearCount(years), yearsOn)),
    }));
  }

  private screened(
    { layer, reported }: LayerOnTable,
    claims: TrialClaims,
    plan: YearPlan,
  ): Screened {
    const floor = Math.min(floorUnder(claims.smallest), this.highestFloor);
    const years = remembered(this.yearsByFloor, floor, () => withoutLossesUnder(this.years, floor));
    const byPlan = remembered(this.ceilings, years, () => new Map<YearPlan, Ceilings>());
    const ceilings = remembered(byPlan, plan, () => ceilingsOf(years, plan));
    // Only an excess is sure to be no more than its loss.
    const least = layer.payout.shape === 'excess' ? layer.deductible - reported : 0;
    return { years, trials: trialsReaching(ceilings, layer.smallest, least) };
  }

  private takesParts(claims: TrialClaims): boolean {
    return this.table.layout === 'year' && !claims.takesAll;
  }

  private gather(
    claims: TrialClaims,
    { firstRow, day, loss, tableRow }: DatedYears,
    stretches: readonly Stretch[],
    trial: number,
  ): TrialClaims {
    claims.clear();
    const takesParts = this.takesParts(claims);
    for (let stretch = 0; stretch < stretches.length; stretch++) {
      const { days, years } = stretches[stretch];
      const year = years[trial];
      for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
        if (loss[row] < claims.smallest || days[day[row]] === OUTSIDE_TERM) continue;
        const inTable = tableRow ? tableRow[row] : row;
        const covered = takesParts ? claims.lossIn(this.table, inTable) : loss[row];
        if (covered >= claims.smallest) claims.add(days[day[row]], inTable, covered);
      }
    }
    return claims;
  }
}
