// When the book's cash last came to the same as the bank's.
import type { Notice } from '../basics/check';
import { between, groupBy, unique } from '../basics/collections';
import { addDays, type Day } from '../basics/day';
import { ZERO } from '../basics/decimal';
import { formatDay } from '../basics/format';
import type { Currency } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { type CashMovement, cashMovementsIn } from '../ledger/cash-movements';
import { besideBook } from '../nav/reconciliation';
import type { Nav } from '../nav/types';
import { atBankOn, statedBalances } from '../nav/bank-balances';

/** A quarter of weekly NAVs. Each has to be read from the book. */
export const MOST_NAVS_READ = 14;

/** A NAV, and then each before it. It is asked for no more than are needed. */
export type NavsBack = () => Iterable<Nav>;

/** The end of a sentence about that currency's cash, or nothing if it agrees on the day. */
function wordsFor(snapshot: Snapshot, nav: Nav, currency: Currency, back: NavsBack): string {
  const stated = statedBalances(snapshot, currency);
  const last = atBankOn(stated, nav.date);
  if (!last) return 'has never been agreed to a bank balance.';

  const movements: CashMovement[] = [];
  const agreesOn = (day: Day): boolean => {
    const statement = atBankOn(stated, day);
    return !!statement && ZERO.eq(besideBook(currency, statement, nav, movements).difference);
  };
  let [count, reached] = [0, nav.date];
  for (const { entries, previousDate, date } of back()) {
    if (!entries || count++ === MOST_NAVS_READ) break;
    movements.push(...cashMovementsIn(entries));
    const recent = between(stated, previousDate ? addDays(previousDate, -1) : '', date);
    const agreed = unique(recent.map((each) => each.date)).findLast(agreesOn);
    if (agreed === nav.date) return '';
    if (agreed) return `was last agreed to the bank on ${formatDay(agreed)}.`;
    reached = previousDate ?? '';
    if (reached < stated[0].date) return 'has never agreed with the bank.';
  }
  const since = last.date < reached ? last.date : reached;
  return `has not been agreed to the bank after ${formatDay(since)}.`;
}

/** Nothing, if every currency agrees on the NAV's own day. */
export function cashAgreedNotices(snapshot: Snapshot, nav: Nav, back: NavsBack): Notice[] {
  const held = nav.cash.filter(({ balance }) => !ZERO.eq(balance));
  const alike = groupBy(held, ({ currency }) => wordsFor(snapshot, nav, currency, back));
  alike.delete('');
  if (alike.size === 0) return [];
  const words = [...alike].map(
    ([said, cash]) => `${cash.map(({ currency }) => currency).join(', ')} cash ${said}`,
  );
  const remedy = "Load the bank's statement on Cash, or record its balance.";
  return [{ code: 'cash-agreed', place: 'Cash', cause: words.join(' '), remedy }];
}
