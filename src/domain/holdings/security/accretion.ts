// A bill's discount is interest, earned in a straight line from its purchase to its maturity.
import { upTo } from '../../basics/collections';
import { compareDays, type Day, daysBetween, earlierOf } from '../../basics/day';
import { fromNumber, isZero, ZERO } from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import type { Trade } from '../../facts/types';
import type { Accretion } from '../kind';
import { PER_POINT } from '../traded/trades';
import type { SecurityPosition } from './position';

/** A day's purchases are there to be sold. */
function purchasesFirst(a: Trade, b: Trade): number {
  return compareDays(a.date, b.date) || Number(ZERO.lt(b.face)) - Number(ZERO.lt(a.face));
}

export function accretionOn({ security, trades, currency }: SecurityPosition, day: Day): Accretion {
  const { maturity } = security;
  if (maturity === undefined) return { earned: ZERO, held: ZERO };
  let [face, discountLeft, earned, held] = [ZERO, ZERO, ZERO, ZERO];
  let since = trades.at(0)?.date ?? day;

  const accreteTo = (date: Day): void => {
    if (date <= since) return;
    const [days, daysLeft] = [date, maturity].map((end) => fromNumber(daysBetween(since, end)));
    const accreted = discountLeft.times(days).div(daysLeft);
    discountLeft = discountLeft.minus(accreted);
    earned = earned.plus(accreted);
    held = held.plus(accreted);
    since = date;
  };

  const last = earlierOf(day, maturity);
  for (const trade of upTo(trades, last).toSorted(purchasesFirst)) {
    accreteTo(trade.date);
    const faceAfter = face.plus(trade.face);
    if (ZERO.lt(trade.face)) {
      const cost = roundMoney(faceAfter.minus(face).times(trade.price).times(PER_POINT), currency);
      discountLeft = discountLeft.plus(trade.face).minus(cost);
    } else if (!isZero(face)) {
      discountLeft = discountLeft.times(faceAfter).div(face);
      held = held.times(faceAfter).div(face);
    }
    face = faceAfter;
  }
  accreteTo(last);
  return {
    earned: roundMoney(earned, currency),
    held: day < maturity ? roundMoney(held, currency) : ZERO,
  };
}
