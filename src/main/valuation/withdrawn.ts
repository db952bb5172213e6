// Taking back a NAV, by a withdrawal or a restore, does not undo what was paid at its prices.
import { warning } from '@domain/basics/check';
import type { Message } from '@domain/basics/refusal';
import { formatDay, formatMoney } from '@domain/basics/format';
import { big, ZERO } from '@domain/basics/decimal';
import type { GoneNav, PastDealing, RestatedCash } from '@domain/facts/types';
import { owedSince, pastDealingOf } from '@domain/nav/past-dealing';
import type { Nav, Notice } from '@domain/nav/types';
import type { Book } from '../book/book';
import type { Edit, CurrentRow } from '../book/fact-log';
import type { Day } from '@domain/basics/day';

export function withdrawnOn(book: Book, date: Day): Day | undefined {
  const withdrawal = lastWithdrawal(book, date);
  return withdrawal && book.facts.changeThatWrote(withdrawal.id).madeAt.slice(0, 10);
}

function lastWithdrawal(book: Book, date: Day): CurrentRow<'withdrawals'> | undefined {
  return book.facts.standing('withdrawals').findLast(({ fact }) => fact.date === date);
}

/** The last version of `date`, if it was a restore and no withdrawal that left the date unstruck. */
function takenByRestore(book: Book, date: Day): GoneNav | undefined {
  if (book.strikes.on(date)) return undefined;
  const withdrawal = lastWithdrawal(book, date)?.id ?? 0;
  const withdrawn = book.strikes.lastVersion(date)?.version ?? 0;
  return book.facts
    .standing('restores')
    .filter(({ id }) => id > withdrawal)
    .flatMap(({ fact }) => fact.gone)
    .filter((nav) => nav.date === date && nav.version > withdrawn)
    .sort((a, b) => b.version - a.version)
    .at(0);
}

function dealtBefore(book: Book, date: Day): PastDealing | undefined {
  const gone = takenByRestore(book, date);
  if (gone) return gone.dealt;
  const [row, day] = [book.strikes.lastVersion(date), withdrawnOn(book, date)];
  if (!row?.withdrawn || !day) return undefined;
  const struck = { nav: book.strikes.navOf(row), seen: book.snapshotAt(row.lastFact) };
  return pastDealingOf(struck, day, []);
}

/** What striking again as `nav` leaves owing, on a date that was withdrawn or taken back. */
export function owedAfterWithdrawal(book: Book, nav: Nav): RestatedCash[] {
  const past = dealtBefore(book, nav.date);
  return past ? owedSince(past, { nav, seen: book.snapshot() }) : [];
}

function struckBefore(book: Book, date: Day): Message | undefined {
  if (book.strikes.on(date)) return undefined;
  const next = book.strikes.nextVersion(date);
  const lacking = book.navsLacking().find((nav) => nav.date === date && nav.version === next - 1);
  if (lacking) {
    return {
      cause: `This date was struck as version ${lacking.version}, which backup ${lacking.backup} has and this book lacks. An older copy may have been put in the book's place.`,
      remedy: `Restore backup ${lacking.backup}. If you strike version ${next} instead, nothing is recorded as owing on cash that was paid at the other.`,
    };
  }
  const gone = takenByRestore(book, date);
  if (!gone || gone.dealt) return undefined;
  return {
    cause: `Whatever was paid at version ${gone.version} is unknown, since that NAV could not be read when a restore took it back.`,
    remedy:
      'Compare these deals with the contract notes that were sent, and settle any difference.',
  };
}

/** A draft, with a warning if its date had a version whose deals it cannot be set against. */
export function withLostVersion(book: Book, nav: Nav): Nav {
  const found = struckBefore(book, nav.date);
  if (!found) return nav;
  const lost = warning('struck-before', { place: formatDay(nav.date), ...found });
  return { ...nav, checks: [...nav.checks, lost] };
}

export function debtNotices(debts: readonly RestatedCash[]): Notice[] {
  return debts.map(({ date, investor, currency, owed }) => {
    const amount = formatMoney(big(owed).abs().toFixed(), currency);
    const who = ZERO.lt(owed) ? `the fund owes them ${amount}` : `they owe the fund ${amount}`;
    return {
      code: 'owed-after-withdrawal',
      place: investor,
      cause: `Their cash of ${formatDay(date)} moved at the price of a NAV that was taken back, so ${who}.`,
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
