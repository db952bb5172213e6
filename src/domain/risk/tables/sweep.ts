import { type Layer, layerAmount, layerRecovery, layerReinstatementPremium } from '../layer';
import type { LayerOnTable } from '../table-risk';
import { OUTSIDE_TERM } from './calendar';
import { yearCount } from './columns';
import type { DatedYears } from './dating';
import { type Moments, termLength } from './run-off';

/**
 * Reads each trial back from expiry. Each event shows how much more the trial pays when seen from
 * the eve of that event, and these rises, kept by day, add up to any earlier day's figures.
 */
export class Sweep {
  private readonly layer: Layer;
  private readonly reported: number;
  private readonly losses: Float64Array;
  private readonly premiums: Float64Array;
  private readonly squares: Float64Array;

  /** `calendar` is what `termDays` gives for the whole term. */
  constructor(
    exposure: LayerOnTable,
    private readonly years: DatedYears,
    private readonly calendar: Int32Array[],
  ) {
    const days = termLength(exposure);
    this.layer = exposure.layer;
    this.reported = exposure.reported;
    this.losses = new Float64Array(days);
    this.premiums = new Float64Array(days);
    this.squares = new Float64Array(days);
  }

  add(trial: number, chance: number): void {
    const { layer, calendar, losses, premiums, squares } = this;
    const { firstRow, day, loss } = this.years;
    const { deductible, cover } = layer;
    let total = this.reported;
    let recovery = layerRecovery(layer, total);
    let premium = layerReinstatementPremium(layer, recovery);
    let netSquared = 0;
    const netSoFar = recovery - premium;

    for (let yearsOn = calendar.length - 1; yearsOn >= 0; yearsOn--) {
      const year = (trial + yearsOn) % yearCount(this.years);
      const termDayOf = calendar[yearsOn];
      const first = firstRow[year];
      for (let row = firstRow[year + 1] - 1; row >= first; row--) {
        const termDay = termDayOf[day[row]];
        if (termDay === OUTSIDE_TERM) continue;
        total += layerAmount(layer, loss[row]);
        if (total <= deductible) continue;

        const nextRecovery = layerRecovery(layer, total);
        const nextPremium = layerReinstatementPremium(layer, nextRecovery);
        const net = nextRecovery - nextPremium - netSoFar;
        losses[termDay] += chance * (nextRecovery - recovery);
        premiums[termDay] += chance * (nextPremium - premium);
        squares[termDay] += chance * (net * net - netSquared);
        if (nextRecovery >= cover) return;
        recovery = nextRecovery;
        premium = nextPremium;
        netSquared = net * net;
      }
    }
  }

  /** Gives each day's moments, if it is asked from the last day back to the first. */
  runningTotals(): (termDay: number) => Moments {
    const left = { loss: 0, premium: 0, netSquared: 0 };
    return (termDay) => {
      left.loss += this.losses[termDay];
      left.premium += this.premiums[termDay];
      left.netSquared += this.squares[termDay];
      return left;
    };
  }
}
