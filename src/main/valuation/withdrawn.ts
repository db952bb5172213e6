// Withdrawing a NAV does not undo what was paid at its prices.
import { formatDay, formatMoney } from '@domain/basics/format';
import { big, ZERO } from '@domain/basics/decimal';
import type { RestatedCash } from '@domain/facts/types';
import { asDebt, DealCorrections } from '@domain/nav/corrections';
import type { Nav, Notice } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { Edit } from '../book/fact-log';
import type { Day } from '@domain/basics/day';

/** What striking a withdrawn date again as `nav` leaves owing. */
export function owedAfterWithdrawal(book: Book, nav: Nav): RestatedCash[] {
  const withdrawal = book.facts
    .standing('withdrawals')
    .findLast(({ fact }) => fact.date === nav.date);
  const row = withdrawal && book.strikes.on(nav.date, book.strikes.nextVersion(nav.date) - 1);
  if (!withdrawal || !row?.withdrawn) return [];
  const corrections = new DealCorrections();
  corrections.add('struck', { nav: book.strikes.navOf(row), seen: book.snapshotAt(row.lastFact) });
  corrections.add('restated', { nav, seen: book.snapshot() });
  const withdrawnOn = book.facts.changeThatWrote(withdrawal.id).madeAt.slice(0, 10);
  return corrections.cash(withdrawnOn).map(asDebt);
}

export function debtNotices(debts: readonly RestatedCash[]): Notice[] {
  return debts.map(({ date, investor, currency, owed }) => {
    const amount = formatMoney(big(owed).abs().toFixed(), currency);
    const who = ZERO.lt(owed) ? `the fund owes them ${amount}` : `they owe the fund ${amount}`;
    return {
      code: 'owed-after-withdrawal',
      place: investor,
      cause: `Their cash of ${formatDay(date)} moved at the withdrawn NAV's price, so ${who}.`,
      remedy:
        'Once it is settled, or if only the right amount moved, record a restatement payment.',
    };
  });
}

/** The pockets that a strike opened go with it, so that striking again decides afresh. */
export function pocketsWithdrawnWith(book: Book, date: Day): Edit[] {
  const snapshot = book.snapshot();
  return book.facts
    .standing('pockets')
    .filter(({ fact }) => fact.automatic && fact.date === date)
    .filter(({ fact }) =>
      snapshot.about('pockets', fact.pocket).every(({ action }) => action !== 'release'),
    )
    .map(({ id }) => ({ kind: 'pockets', fact: null, replaces: id }));
}
