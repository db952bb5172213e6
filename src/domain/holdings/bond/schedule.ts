// When a bond pays.
import { addMonths, type Day, isMonthEnd, monthEndOf } from '../../basics/day';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { rolled } from './business-days';
import { maturityOf } from './terms';

/** Interest runs from `start` up to the day before `end`, on which it is paid. */
export interface CouponPeriod {
  start: Day;
  end: Day;
}

export class CouponSchedule {
  readonly maturity: Day;
  /** Those worked out so far. They go on after maturity, for a bond that is held past it. */
  private readonly periods: CouponPeriod[] = [];
  private readonly dates: Iterator<Day, never>;

  constructor(
    snapshot: Snapshot,
    private readonly bond: Bond,
  ) {
    this.maturity = maturityOf(snapshot, bond);
    this.dates = couponDates(snapshot, bond, this.maturity);
  }

  /** The period in which `day` earns. */
  periodOn(day: Day): CouponPeriod {
    this.extendPast(day);
    return this.periods.findLast(({ start }) => start <= day) ?? this.periods[0];
  }

  /** Those that are paid after `after` and up to `last`. */
  paidBetween(after: Day, last: Day): CouponPeriod[] {
    this.extendPast(last);
    return this.periods.filter(({ end }) => end > after && end <= last);
  }

  private extendPast(day: Day): void {
    while ((this.periods.at(-1)?.end ?? '') <= day) {
      const start = this.periods.at(-1)?.end ?? this.bond.issueDate;
      const end = this.dates.next().value;
      if (end > start) this.periods.push({ start, end });
    }
  }
}

/** Each is counted from one unmoved date, so that a short month or a holiday shifts no other. */
function* couponDates(snapshot: Snapshot, bond: Bond, maturity: Day): Generator<Day, never> {
  const months = 12 / Number(bond.frequency ?? '4');
  const first = bond.firstCoupon ?? bond.issueDate;
  const onMonthEnds = snapshot.rules.keepsMonthEnds && [first, bond.maturity].every(isMonthEnd);
  const paidOn = (from: Day, count: number): Day => {
    const stated = addMonths(from, count * months);
    return rolled(snapshot, bond, onMonthEnds ? monthEndOf(stated) : stated);
  };
  for (let count = bond.firstCoupon ? 0 : 1; ; count += 1) {
    const date = paidOn(first, count);
    if (date >= maturity) break;
    yield date;
  }
  for (let count = 0; ; count += 1) yield paidOn(bond.maturity, count);
}
