import { addDays, addMonths } from '../basics/day';
import { formatDay } from '../basics/format';
import type { Snapshot } from '../facts/snapshot';
import type { Quote } from '../facts/types';
import { NEAR_ONE } from './figures';
import type { Rule } from '../facts/unlikely';

/** In points. The season moves a cat bond by less in a month, so more is news or a slip. */
const LARGEST_LIKELY_MOVE = 3;

/** The bond's last bid, if it is under a month old. Of one day's, the broker's own comes first. */
function bidBefore(book: Snapshot, { date, bond, broker }: Quote): Quote | undefined {
  const monthAgo = addMonths(date, -1);
  let others: Quote | undefined;
  for (const before of book.quotesBackFrom(bond, addDays(date, -1))) {
    if (before.date < (others?.date ?? monthAgo)) break;
    if (!(Number(before.bid) > 0)) continue;
    if (before.broker === broker) return before;
    others ??= before;
  }
  return others;
}

export const bidJump: Rule<Quote> = (quote, { book }) => {
  const { bond, broker, bid } = quote;
  if (!book.find('bonds', bond) || !(Number(bid) > NEAR_ONE)) return [];
  const before = bidBefore(book, quote);
  if (!before) return [];
  const move = Number(bid) - Number(before.bid);
  if (Math.abs(move) <= LARGEST_LIKELY_MOVE) return [];
  const points = `${Math.abs(move).toFixed(2)} points ${move > 0 ? 'above' : 'below'}`;
  const whose = before.broker === broker ? 'its own' : `${before.broker}'s`;
  const cause = `${broker}'s bid, ${bid}, is ${points} ${whose} of ${formatDay(before.date)}, ${before.bid}.`;
  const remedy = `Check it with the broker, unless ${move > 0 ? 'a feared loss has passed' : 'there is news of a loss'}.`;
  return [{ field: 'bid', cause, remedy }];
};
