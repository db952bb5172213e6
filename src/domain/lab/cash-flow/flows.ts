import type { Events } from './events';
import { type Paid, Payouts } from './payouts';
import { extraPremiumShare, type Terms } from './terms';

/** The share of years that count as the worst. */
export const TAIL_SHARE = 0.01;

export interface Purchase {
  terms: Terms;
  premium: number;
  /** A sweep's bonds do not set the scale of the charts. */
  isSwept?: boolean;
}

/** The cash flow of each year of a block, with one cover bought. */
export class Flows {
  readonly payouts: Payouts;
  byYear = new Float64Array(0);

  constructor(private readonly purchase: Purchase) {
    this.payouts = new Payouts(purchase.terms);
  }

  /** `uncovered` is each year's cash flow with no cover. */
  settle(events: Events, uncovered: Float64Array): Paid {
    const { terms, premium } = this.purchase;
    const paid = this.payouts.settle(events);
    if (this.byYear.length !== events.years) this.byYear = new Float64Array(events.years);
    const { byYear } = this;
    subtract(uncovered, premium, byYear);
    for (const year of this.payouts.hitYears) {
      const recovery = this.payouts.byYear[year];
      byYear[year] += recovery - premium * extraPremiumShare(terms, recovery);
    }
    return paid;
  }
}

// A function of its own, so that it is compiled early and never again.
function subtract(flows: Float64Array, amount: number, into: Float64Array): void {
  const { length } = into;
  for (let year = 0; year < length; year++) into[year] = flows[year] - amount;
}

/** `margin` is the premiums less the other claims and the expenses. `spare` is used again if it fits. */
export function uncoveredFlows(events: Events, margin: number, spare?: Float64Array): Float64Array {
  const flows = spare?.length === events.years ? spare : new Float64Array(events.years);
  flows.fill(margin);
  const { count, year, loss } = events;
  for (let event = 0; event < count; event++) flows[year[event]] -= loss[event];
  return flows;
}
