import type { Day } from '../../basics/day';
import { type Big, type Decimal, isZero } from '../../basics/decimal';
import { moneyText } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, Trade } from '../../facts/types';
import { faceOn, PAR, PER_POINT } from '../traded/trades';
import { interestOn } from './interest';
import { isHeldPastMaturity } from './price';
import { CouponSchedule } from './schedule';
import { factorOn } from './terms';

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

  accruedOn(face: Big, day: Day): Big {
    const { start } = this.schedule.periodOn(day);
    return interestOn(this.snapshot, this.bond, face, { start, from: start, to: day });
  }

  text(amount: Big): Decimal {
    return moneyText(amount, this.bond.currency);
  }
}
