import type { Events } from './events';
import { CoverPayouts, type Payouts } from './payouts';
import { ProgrammePayouts } from './programme';
import type { Purchase } from './terms';

/** The share of years that count as the worst. */
export const TAIL_SHARE = 0.01;

export interface BadYears {
  losingYears: number;
  /** The cash flows below the cut, and their years' sum of `q`. */
  tail: Float64Array;
  tailExtraPremium: number;
}

type Found = Omit<BadYears, 'tail'> & { kept: number };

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
  // Counted without a branch, which the processor could not foresee.
  for (let year = 0; year < flows.length; year++) {
    years[found] = year;
    found += Number(flows[year] < bar);
  }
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
  private tail = new Float64Array(0);

  constructor(
    purchase: Purchase,
    readonly uncovered: Uncovered,
  ) {
    const { parts, premium } = purchase;
    this.payouts =
      parts.length > 1 ? new ProgrammePayouts(purchase) : new CoverPayouts(parts[0].terms);
    this.premium = premium;
  }

  /** The next call writes over the result. */
  everyYear(): Float64Array {
    const { premium, uncovered, payouts } = this;
    const { hitYears, byYear: recoveries } = payouts;
    const { length } = uncovered.byYear;
    if (this.byYear.length !== length) this.byYear = new Float64Array(length);
    const { byYear } = this;
    subtract(uncovered.byYear, premium, byYear);
    for (let hit = 0; hit < hitYears.length; hit++) {
      const year = hitYears[hit];
      byYear[year] += recoveries[year] - premium * payouts.extraPremiumIn(year);
    }
    return byYear;
  }

  /** The years that end in a loss, and those below `cut`. */
  badYears(cut: number): BadYears {
    const { byYear, lowYears, bar } = this.uncovered;
    if (this.tail.length < byYear.length) this.tail = new Float64Array(byYear.length);
    const found = { losingYears: 0, kept: 0, tailExtraPremium: 0 };
    this.addBadYears(found, lowYears, -Infinity, cut);
    // A reinstatement premium can cost more than its recovery, and so spoil a year above the bar.
    this.addBadYears(found, this.payouts.hitYears, bar, cut);
    const { losingYears, kept, tailExtraPremium } = found;
    return { losingYears, tail: this.tail.slice(0, kept), tailExtraPremium };
  }

  /** Looks at those of `years` whose flow with no cover is at least `floor`. */
  private addBadYears(found: Found, years: Int32Array, floor: number, cut: number): void {
    const { premium, tail, payouts } = this;
    const recoveries = payouts.byYear;
    const uncovered = this.uncovered.byYear;
    let { losingYears, kept, tailExtraPremium } = found;
    for (let index = 0; index < years.length; index++) {
      const year = years[index];
      if (uncovered[year] < floor) continue;
      const share = payouts.extraPremiumIn(year);
      const flow = uncovered[year] - premium + (recoveries[year] - premium * share);
      const inTail = Number(flow < cut);
      losingYears += Number(flow < 0);
      tail[kept] = flow;
      kept += inTail;
      tailExtraPremium += inTail * share;
    }
    Object.assign(found, { losingYears, kept, tailExtraPremium });
  }
}
