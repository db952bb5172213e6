// When a bond pays.
import { addMonths, type Day, isMonthEnd, monthEndOf, partsOf } from '../../basics/day';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { rolled } from './business-days';
import { accrualDay, maturityOf } from './terms';

/** Interest runs from `start` up to the day before `end`. */
export interface CouponPeriod {
  start: Day;
  end: Day;
  /** Its coupon date as the terms state it, and as it is once it has rolled. */
  stated: Day;
  paid: Day;
}

export class CouponSchedule {
  readonly maturity: Day;
  /** Those worked out so far. They go on after maturity, for a bond that is held past it. */
  private readonly periods: CouponPeriod[] = [];
  private readonly dates: Iterator<Day, never>;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly bond: Bond,
  ) {
    this.maturity = maturityOf(snapshot, bond);
    this.dates = statedDates(snapshot, bond, this.maturity);
  }

  /** The period in which `day` earns. */
  periodOn(day: Day): CouponPeriod {
    this.extendPast(day);
    return this.periods.findLast(({ start }) => start <= day) ?? this.periods[0];
  }

  /** Those that are paid after `after` and up to `last`. */
  paidBetween(after: Day, last: Day): CouponPeriod[] {
    this.extendPast(last);
    return this.periods.filter(({ paid }) => paid > after && paid <= last);
  }

  /** The first that is paid after `day`. */
  nextPaid(day: Day): CouponPeriod {
    this.extendPast(day);
    return this.periods[this.periods.findLastIndex(({ paid }) => paid <= day) + 1];
  }

  private extendPast(day: Day): void {
    const { snapshot, bond, periods } = this;
    const isPast = (last?: CouponPeriod): boolean => !!last && last.end > day && last.paid > day;
    while (!isPast(periods.at(-1))) {
      const start = periods.at(-1)?.end ?? bond.issueDate;
      const stated = this.dates.next().value;
      const end = accrualDay(snapshot, bond, stated);
      if (end > start) periods.push({ start, end, stated, paid: rolled(snapshot, bond, stated) });
    }
  }
}

export function couponsPerYear({ frequency = '4' }: Bond): number {
  return Number(frequency);
}

/** Each is counted from one unmoved date, so that a short month or a holiday shifts no other. */
function statedDate(snapshot: Snapshot, bond: Bond, from: Day, count: number): Day {
  const first = bond.firstCoupon ?? bond.issueDate;
  const onMonthEnds = snapshot.rules.keepsMonthEnds && [first, bond.maturity].every(isMonthEnd);
  const stated = addMonths(from, (count * 12) / couponsPerYear(bond));
  return onMonthEnds ? monthEndOf(stated) : stated;
}

function* statedDates(snapshot: Snapshot, bond: Bond, maturity: Day): Generator<Day, never> {
  const first = bond.firstCoupon ?? bond.issueDate;
  for (let count = bond.firstCoupon ? 0 : 1; ; count += 1) {
    const date = statedDate(snapshot, bond, first, count);
    if (rolled(snapshot, bond, date) >= maturity) break;
    yield date;
  }
  for (let count = 0; ; count += 1) yield statedDate(snapshot, bond, bond.maturity, count);
}

/** The period that `day` would be in if the first and the last were as long as the others. */
export function regularPeriodOn(
  snapshot: Snapshot,
  bond: Bond,
  day: Day,
): Pick<CouponPeriod, 'start' | 'end'> {
  const hasMatured = day >= accrualDay(snapshot, bond, bond.maturity);
  const from = hasMatured ? bond.maturity : (bond.firstCoupon ?? bond.issueDate);
  const dayAt = (count: number): Day => {
    const stated = statedDate(snapshot, bond, from, count);
    return stated === bond.issueDate ? stated : accrualDay(snapshot, bond, stated);
  };
  let count = (partsOf(day).year - partsOf(from).year + 1) * couponsPerYear(bond);
  while (dayAt(count) > day) count -= 1;
  return { start: dayAt(count), end: dayAt(count + 1) };
}
