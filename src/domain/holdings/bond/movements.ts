// The cash that a bond costs and pays.
import { between, upTo } from '../../basics/collections';
import { addDays, compareDays, type Day } from '../../basics/day';
import { type Big, big, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { roundMoney } from '../../basics/money';
import { Refusal } from '../../basics/refusal';
import type { Trade } from '../../facts/types';
import type { Movement } from '../position';
import { faceOn, settledFaceOn, settlementOf } from '../traded/trades';
import type { BondHolding } from './holding';

/** A receipt that was recorded before coupons kept to month ends can be dated this much earlier. */
const MOST_DAYS_MOVED = 7;

export function bondMovements(holding: BondHolding, after: Day, last: Day): Movement[] {
  const trades = upTo(holding.trades, last);
  const repayment = holding.repaymentBy(last);
  const late = repayment && trades.find(({ date }) => date > repayment.date);
  if (late) throw tradedAfter(late, repayment.date);

  const lastHeld = repayment?.date ?? last;
  const movements = [
    ...coupons(holding, after, lastHeld),
    ...partialRepayments(holding, after, lastHeld),
    ...trades.flatMap((trade) => ofTrade(holding, trade, after, last)),
  ];
  if (repayment && repayment.date > after && trades.length > 0) {
    const { date, price } = repayment;
    const face = faceOn(trades, date);
    const clean = holding.cleanWorth(face, price, date);
    movements.push({ date, type: 'repayment', ...proceeds(holding, face, clean, date) });
    // A bond that is called while a coupon waits for a business day pays both together.
    const cash = holding.text(holding.couponDueOn(date));
    if (!ZERO.eq(cash)) movements.push({ date, type: 'coupon', cash, interest: cash });
  }
  return movements.sort((a, b) => compareDays(a.date, b.date));
}

/** What giving up `face` brings, with interest to `day`. */
function proceeds(
  holding: BondHolding,
  face: Big,
  clean: Big,
  day: Day,
): Pick<Movement, 'cash' | 'interest'> {
  const interest = holding.accruedOn(face, day);
  return { cash: holding.text(clean.plus(interest)), interest: holding.text(interest) };
}

function coupons(holding: BondHolding, after: Day, last: Day): Movement[] {
  const { snapshot, bond, schedule } = holding;
  if (last <= after) return [];
  const receipts = snapshot.about('coupons', bond.id);
  const leeway = snapshot.rules.keepsMonthEnds ? MOST_DAYS_MOVED : 0;
  return schedule.paidBetween(after, last).flatMap((period): Movement[] => {
    if (isZero(holding.faceEntitledTo(period))) return [];
    const received = between(receipts, addDays(period.paid, -leeway - 1), period.paid).at(-1);
    const cash = holding.text(received ? big(received.amount) : holding.computedCoupon(period));
    return ZERO.eq(cash) ? [] : [{ date: period.paid, type: 'coupon', cash, interest: cash }];
  });
}

/** What each partial repayment in these days pays on the `faceOf` its day. */
function repaidOn(
  { snapshot, bond }: BondHolding,
  after: Day,
  last: Day,
  faceOf: (day: Day) => Big,
): { date: Day; amount: Big }[] {
  return between(snapshot.about('writedowns', bond.id), after, last)
    .map(({ date, repaid = '0' }) => ({
      date,
      amount: roundMoney(faceOf(date).times(repaid), bond.currency),
    }))
    .filter(({ amount }) => !isZero(amount));
}

function partialRepayments(holding: BondHolding, after: Day, last: Day): Movement[] {
  const faceOf = (day: Day): Big => settledFaceOn(holding.trades, addDays(day, -1));
  return repaidOn(holding, after, last, faceOf).map(({ date, amount }) => ({
    date,
    type: 'repayment',
    cash: holding.text(amount),
  }));
}

/** Principal that is repaid before a trade settles goes to the seller, and comes off the price. */
function ofTrade(holding: BondHolding, trade: Trade, after: Day, last: Day): Movement[] {
  const { date: booked, price, reference } = trade;
  const settles = settlementOf(trade);
  if (settles <= after) return [];
  const sold = big(trade.face).neg();
  const clean = holding.cleanWorth(sold, price, booked);
  if (settles === booked) {
    return [{ date: booked, type: 'trade', reference, ...proceeds(holding, sold, clean, booked) }];
  }

  const repaid = repaidOn(holding, booked, settles, () => sold.neg());
  const movements: Movement[] = [
    { date: booked, type: 'trade', reference, due: holding.text(clean) },
    ...repaid.map(({ date, amount }): Movement => {
      return { date, type: 'repayment', booked, reference, due: holding.text(amount) };
    }),
  ];
  if (settles <= last) {
    const paid = proceeds(
      holding,
      sold,
      clean.plus(sumOf(repaid, ({ amount }) => amount)),
      settles,
    );
    const due = holding.text(sumOf(movements, (movement) => movement.due ?? '0').neg());
    movements.push({ date: settles, type: 'trade-settled', booked, reference, ...paid, due });
  }
  return between(movements, after, last);
}

function tradedAfter({ bond, date }: Trade, repaid: Day): Refusal {
  return new Refusal({
    place: bond,
    cause: `It was repaid on ${formatDay(repaid)}, yet is traded on ${formatDay(date)}.`,
    remedy: 'Correct the trade, or record the day on which the bond was really repaid.',
  });
}
