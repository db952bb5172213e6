import type { Events } from './events';
import { Payouts } from './payouts';
import { extraPremiumShare, type Terms } from './terms';

/** The share of years that count as the worst. */
export const TAIL_SHARE = 0.01;

export interface Purchase {
  terms: Terms;
  premium: number;
  /** A sweep's bonds do not set the scale of the charts. */
  isSwept?: boolean;
}

/** A block's cash flows with no cover. It is loaded again for each block, to reuse its memory. */
export class Uncovered {
  byYear = new Float64Array(0);
  total = 0;
  /** The years whose flow is below `bar`, in order. */
  lowYears = new Int32Array(0);
  private years = new Int32Array(0);

  /** `margin` is the premiums less the other claims and the expenses. */
  constructor(
    private readonly margin: number,
    readonly bar = -Infinity,
  ) {}

  load({ years, count, year, loss }: Events): void {
    if (this.byYear.length !== years) {
      this.byYear = new Float64Array(years);
      this.years = new Int32Array(years);
    }
    const { byYear } = this;
    byYear.fill(this.margin);
    this.total = this.margin * years - takeLosses(byYear, year, loss, count);
    this.lowYears = this.years.subarray(0, listBelow(byYear, this.bar, this.years));
  }
}

// The hot loops are small functions of their own, which are compiled sooner and better.

/** Takes each event's loss from its year's flow, and gives their sum. */
function takeLosses(
  flows: Float64Array,
  year: Int32Array,
  loss: Float64Array,
  count: number,
): number {
  let total = 0;
  for (let event = 0; event < count; event++) {
    flows[year[event]] -= loss[event];
    total += loss[event];
  }
  return total;
}

/** Writes the years whose flow is below `bar` into `years`, and gives their count. */
function listBelow(flows: Float64Array, bar: number, years: Int32Array): number {
  let found = 0;
  for (let year = 0; year < flows.length; year++) if (flows[year] < bar) years[found++] = year;
  return found;
}

function subtract(flows: Float64Array, amount: number, into: Float64Array): void {
  for (let year = 0; year < flows.length; year++) into[year] = flows[year] - amount;
}

/** The cash flows of a block with one cover bought, once its `payouts` are settled. */
export class Flows {
  readonly payouts: Payouts;
  readonly premium: number;
  private byYear = new Float64Array(0);

  constructor(
    { terms, premium }: Purchase,
    readonly uncovered: Uncovered,
  ) {
    this.payouts = new Payouts(terms);
    this.premium = premium;
  }

  inYear(year: number): number {
    const { premium, payouts } = this;
    const recovery = payouts.byYear[year];
    const gain = recovery - premium * extraPremiumShare(payouts.terms, recovery);
    return this.uncovered.byYear[year] - premium + gain;
  }

  /** The next call writes over the result. */
  everyYear(): Float64Array {
    const { length } = this.uncovered.byYear;
    if (this.byYear.length !== length) this.byYear = new Float64Array(length);
    subtract(this.uncovered.byYear, this.premium, this.byYear);
    for (const year of this.payouts.hitYears) this.byYear[year] = this.inYear(year);
    return this.byYear;
  }
}
