import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { cashAmount } from '../facts/cash-amount';
import { bookingRate } from '../facts/fx';
import { type Journal, journalsIn } from '../facts/journals';
import type { Snapshot } from '../facts/snapshot';
import { isEquity } from './accounts';
import { atRate, reversed } from './ledger';
import type { Transaction } from './transactions';
import { sideOf } from './user-accounts';

/** One for each currency. */
function postedOn(snapshot: Snapshot, journal: Journal, date: Day): Transaction[] {
  const { reference, pocket: pool } = journal;
  return [...groupBy(journal.lines, ({ currency }) => currency)].map(([currency, own]) => {
    const lines = own
      .map((line) => ({
        ...sideOf(snapshot, line, { account: 'expenses' }),
        currency,
        amount: cashAmount(snapshot, line.amount, currency),
      }))
      // The first line takes the rounding, which only a balance is revalued for.
      .sort((a, b) => Number(isEquity(a.account)) - Number(isEquity(b.account)));
    const converted = atRate(
      lines,
      bookingRate(snapshot, currency, date),
      snapshot.settings.currency,
    );
    const note = own.find((line) => line.note)?.note;
    return { date, type: 'journal', reference, note, pool, lines: converted };
  });
}

export function journalTransactions(snapshot: Snapshot, after: Day, last: Day): Transaction[] {
  const isDue = (date: Day): boolean => after < date && date <= last;
  return journalsIn(snapshot).flatMap((journal) => {
    const { date, reverseOn } = journal;
    const opposite = reverseOn && isDue(reverseOn) ? postedOn(snapshot, journal, reverseOn) : [];
    return [
      ...(isDue(date) ? postedOn(snapshot, journal, date) : []),
      ...opposite.map((each) => ({
        ...each,
        note: ['Reversal', each.note].filter(Boolean).join(', '),
        lines: each.lines.map(reversed),
      })),
    ];
  });
}
