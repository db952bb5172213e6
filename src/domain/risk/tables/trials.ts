import { remembered } from '../../basics/collections';
import { addDays, type Day, partsOf } from '../../basics/day';
import { layerAmount, layerRecovery, layerReinstatementPremium } from '../layer';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM, termDays } from './calendar';
import { yearCount, yearlyLosses } from './columns';
import type { DatedYears } from './dating';
import { type RunOff, runOffOf, termLength } from './run-off';

/** An event, `termDay` days after inception, lifts a trial's recovery from `before` to `after`. */
type RiseVisitor = (trial: number, termDay: number, before: number, after: number) => void;

/** An event adds this much to what a contract pays in a trial, and to the premium that it earns. */
export type LossVisitor = (trial: number, loss: number, premium: number) => void;

type Ceilings = ReturnType<typeof yearlyLosses>;

/** Trial `y` puts table year `y` in the year of inception, `y + 1` in the next, and so on. */
export class Trials {
  readonly count: number;
  private readonly ceilingsBySpan = new Map<number, Ceilings>();

  constructor(private readonly years: DatedYears) {
    this.count = yearCount(years);
  }

  chanceOf(trial: number): number {
    return this.years.weight ? this.years.weight[trial] : 1 / this.count;
  }

  /**
   * Every day's risk from one pass. Read back from expiry, each event shows how much more a trial
   * pays when seen from the eve of that event, and these rises add up to any earlier day's figures.
   */
  runOff(exposure: LayerOnTable): RunOff {
    const { layer } = exposure;
    const paid = layerRecovery(layer, exposure.reported);
    const earned = layerReinstatementPremium(layer, paid);
    const days = termLength(exposure);
    const [losses, premiums, squares] = [days, days, days].map((size) => new Float64Array(size));

    this.walk(exposure, addDays(exposure.inception, -1), (trial, termDay, before, after) => {
      const chance = this.chanceOf(trial);
      const premiumBefore = layerReinstatementPremium(layer, before) - earned;
      const premiumAfter = layerReinstatementPremium(layer, after) - earned;
      const netBefore = before - paid - premiumBefore;
      const netAfter = after - paid - premiumAfter;
      losses[termDay] += chance * (after - before);
      premiums[termDay] += chance * (premiumAfter - premiumBefore);
      squares[termDay] += chance * (netAfter * netAfter - netBefore * netBefore);
    });

    const left = { loss: 0, premium: 0, netSquared: 0 };
    return runOffOf(exposure, (termDay) => {
      left.loss += losses[termDay];
      left.premium += premiums[termDay];
      left.netSquared += squares[termDay];
      return left;
    });
  }

  /**
   * Visits what a contract goes on to pay after the close of `day`, at 100% of the layer.
   * Here trial `y` has table year `y` in the calendar year of `day`, so that contracts meet the
   * same events whichever year they began in.
   */
  eachLossAfter(exposure: LayerOnTable, day: Day, visit: LossVisitor): void {
    const { layer } = exposure;
    const { count } = this;
    const yearsOn = partsOf(day).year - partsOf(exposure.inception).year;
    const shift = ((yearsOn % count) + count) % count;
    this.walk(exposure, day, (trial, _termDay, before, after) => {
      const premium =
        layerReinstatementPremium(layer, after) - layerReinstatementPremium(layer, before);
      visit((trial + shift) % count, after - before, premium);
    });
  }

  /** Goes through each trial's events from expiry back to the close of `after`. */
  private walk(exposure: LayerOnTable, after: Day, visit: RiseVisitor): void {
    const { layer, reported } = exposure;
    const { firstRow, day, loss } = this.years;
    const { count } = this;
    const calendar = termDays(exposure, after);
    const smallest = Math.max(layer.franchise, layer.eventDeductible);
    const paid = layerRecovery(layer, reported);
    if (paid >= layer.cover) return;

    for (const trial of this.trialsInReach(exposure, calendar.length)) {
      let total = reported;
      let recovery = paid;
      for (let yearsOn = calendar.length - 1; yearsOn >= 0; yearsOn--) {
        const year = (trial + yearsOn) % count;
        const termDayOf = calendar[yearsOn];
        const first = firstRow[year];
        for (let row = firstRow[year + 1] - 1; row >= first; row--) {
          if (loss[row] < smallest) continue;
          const termDay = termDayOf[day[row]];
          if (termDay === OUTSIDE_TERM) continue;
          total += layerAmount(layer, loss[row]);
          if (total <= layer.deductible) continue;
          const risen = layerRecovery(layer, total);
          if (risen > recovery) visit(trial, termDay, recovery, risen);
          recovery = risen;
          if (recovery >= layer.cover) break;
        }
      }
    }
  }

  /** Most trials have no event large enough for a layer, or too little in all for its deductible. */
  private trialsInReach({ layer, reported }: LayerOnTable, span: number): number[] {
    const { largest, total } = remembered(this.ceilingsBySpan, span, () => this.ceilings(span));
    const smallest = Math.max(layer.franchise, layer.eventDeductible);
    const deductibleLeft = layer.deductible - reported;
    const trials: number[] = [];
    for (let trial = 0; trial < total.length; trial++) {
      if (largest[trial] >= smallest && total[trial] > deductibleLeft) trials.push(trial);
    }
    return trials;
  }

  /** Each trial's largest loss and total loss over `span` whole years. */
  private ceilings(span: number): Ceilings {
    const yearly = yearlyLosses(this.years);
    const largest = yearly.largest.slice();
    const total = yearly.total.slice();
    for (let yearsOn = 1; yearsOn < span; yearsOn++) {
      for (let trial = 0; trial < this.count; trial++) {
        const year = (trial + yearsOn) % this.count;
        largest[trial] = Math.max(largest[trial], yearly.largest[year]);
        total[trial] += yearly.total[year];
      }
    }
    return { largest, total };
  }
}
