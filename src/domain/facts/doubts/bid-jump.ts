import { addDays, addMonths } from '../../basics/day';
import { formatDay } from '../../basics/format';
import { faultIf } from '../checks/rules';
import type { Quote } from '../types';
import { NEAR_ONE } from './figures';
import type { Rule } from './rule';

/** In points. The season moves a cat bond by less in a month, so more is news or a slip. */
const LARGEST_LIKELY_MOVE = 3;

/** A bid set against the bond's last one, if that is under a month old. */
export const bidJump: Rule<Quote> = ({ date, bond, bid }, { book }) => {
  if (!book.find('bonds', bond) || !(Number(bid) > NEAR_ONE)) return [];
  for (const before of book.quotesBackFrom(bond, addDays(date, -1))) {
    if (before.date < addMonths(date, -1)) break;
    if (!(Number(before.bid) > 0)) continue;
    const move = Number(bid) - Number(before.bid);
    const points = `${Math.abs(move).toFixed(2)} points ${move > 0 ? 'above' : 'below'}`;
    return faultIf(
      Math.abs(move) > LARGEST_LIKELY_MOVE,
      'bid',
      `The bid, ${bid}, is ${points} that of ${formatDay(before.date)}, ${before.bid}.`,
      `Check it with the broker, unless ${move > 0 ? 'a feared loss has passed' : 'there is news of a loss'}.`,
    );
  }
  return [];
};
