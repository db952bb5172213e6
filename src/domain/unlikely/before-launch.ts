// A fund has no money until somebody subscribes.
import { formatDay } from '../basics/format';
import { openingDateOf } from '../facts/opening-date';
import type { CashEntry } from '../facts/types';
import { farFromFundsLife } from './far-dates';
import type { Rule } from '../facts/unlikely';

export const cashBeforeLaunch: Rule<CashEntry> = (entry, around) => {
  const [{ date }, { book }] = [entry, around];
  // A fund that was taken on had its first subscription before this book began.
  if (openingDateOf(book)) return [];
  const first = book.all('dealing').find(({ type }) => type === 'subscription');
  if (!first || date >= first.date) return [];
  // A slip in the year has a question of its own.
  if (farFromFundsLife('cash', entry, around).length > 0) return [];
  const cause = `${formatDay(date)} is before the fund's first subscription, on ${formatDay(first.date)}.`;
  return [{ field: 'date', cause, remedy: 'Is the date right? If not, correct it.' }];
};
