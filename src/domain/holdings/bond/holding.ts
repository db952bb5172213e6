import { addDays, type Day, earlierOf } from '../../basics/day';
import { type Big, type Decimal, isZero, ZERO } from '../../basics/decimal';
import { moneyText, roundMoney } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, Trade } from '../../facts/types';
import { faceOn, PAR, PER_POINT, settledFaceOn } from '../traded/trades';
import { interestOn } from './interest';
import { isHeldPastMaturity } from './price';
import { type CouponPeriod, CouponSchedule } from './schedule';
import { accrualDay, factorOn } from './terms';

/** A bond with some trades in it: the sums that its mark and its cash both rest on. */
export class BondHolding {
  readonly schedule: CouponSchedule;
  private isHeldOver?: boolean;

  constructor(
    readonly snapshot: Snapshot,
    readonly bond: Bond,
    readonly trades: readonly Trade[],
  ) {
    this.schedule = new CouponSchedule(snapshot, bond);
  }

  /** A recorded repayment stands. Without one, maturity repays a bond that is not held past it. */
  repaymentBy(day: Day): { date: Day; price: Decimal } | undefined {
    const { snapshot, bond } = this;
    const { maturity } = this.schedule;
    const recorded = snapshot.find('repayments', bond.id);
    if (recorded) return recorded.date <= day ? recorded : undefined;
    if (day < maturity || isZero(faceOn(this.trades, maturity))) return undefined;
    this.isHeldOver ??= isHeldPastMaturity(snapshot, bond);
    return this.isHeldOver ? undefined : { date: maturity, price: PAR };
  }

  cleanWorth(face: Big, price: Decimal, day: Day): Big {
    const principal = face.times(factorOn(this.snapshot, this.bond, day));
    return principal.times(price).times(PER_POINT);
  }

  /** What goes with `face` when it changes hands. It is negative once a coupon is paid ahead. */
  accruedOn(face: Big, day: Day): Big {
    const { snapshot, bond, schedule } = this;
    const { start, end, paid } = schedule.periodOn(day);
    // Principal that waits for a business day earns nothing meanwhile.
    const stopsEarning = earlierOf(accrualDay(snapshot, bond, bond.maturity), schedule.maturity);
    if (day >= stopsEarning && day <= schedule.maturity) return ZERO;
    if (paid <= day) return interestOn(snapshot, bond, face, { start, from: day, to: end }).neg();
    return interestOn(snapshot, bond, face, { start, from: start, to: day });
  }

  /** What had settled by the close before the period ends, or before it is paid if that is sooner. */
  faceEntitledTo({ end, paid }: CouponPeriod): Big {
    return settledFaceOn(this.trades, addDays(earlierOf(end, paid), -1));
  }

  computedCoupon(period: CouponPeriod): Big {
    const { snapshot, bond } = this;
    const whole = { start: period.start, from: period.start, to: period.end };
    const interest = interestOn(snapshot, bond, this.faceEntitledTo(period), whole);
    return roundMoney(interest, bond.currency);
  }

  /** Whether the fund has earned a coupon by `day`, whose payment has rolled to a later one. */
  awaitsCoupon(day: Day): boolean {
    if (this.bond.accrual !== 'unadjusted') return false;
    const period = this.schedule.nextPaid(day);
    return period.end <= day && !isZero(this.faceEntitledTo(period));
  }

  couponDueOn(day: Day): Big {
    return this.awaitsCoupon(day) ? this.computedCoupon(this.schedule.nextPaid(day)) : ZERO;
  }

  text(amount: Big): Decimal {
    return moneyText(amount, this.bond.currency);
  }
}
