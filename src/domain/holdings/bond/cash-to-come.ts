import { upTo } from '../../basics/collections';
import { type Day, laterOf } from '../../basics/day';
import { type ExpectedCash, expectedFrom } from '../expected-cash';
import { BondHolding } from './holding';
import { bondMovements } from './movements';
import type { BondPosition } from './position';

/** On the face traded by `day`, or taken at a later issue. Interest is an estimate until its index is fixed. */
export function bondCashToCome(position: BondPosition, day: Day, last: Day): ExpectedCash[] {
  const { snapshot, bond, trades, schedule } = position;
  const receipts = snapshot.about('coupons', bond.id);
  const fixedUntil = bond.fixing === 'period' ? schedule.periodOn(day).paid : day;
  const holding = new BondHolding(snapshot, bond, upTo(trades, laterOf(day, bond.issueDate)));
  return bondMovements(holding, day, last).flatMap((movement) => {
    const { date, type, interest = '0' } = movement;
    const isReceived = type === 'coupon' && receipts.some((receipt) => receipt.date === date);
    const isEarned = position.awaitsCoupon(day) && date === schedule.nextPaid(day).paid;
    const floats = bond.index !== undefined && Number(interest) !== 0 && date > fixedUntil;
    const matures = type === 'repayment' && date === schedule.maturity;
    return expectedFrom(position, movement).map((cash) => ({
      ...cash,
      ...(matures && { type: 'maturity' as const }),
      isEstimate: floats && !isReceived && !isEarned,
    }));
  });
}
