import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import type { Snapshot } from './snapshot';
import type { JournalLine } from './types';

/** The one account of the book's own that a journal may name. */
export const CASH_ACCOUNT = 'Cash';

/** A pocket or a reversal that any of its lines gives is the whole journal's. */
export interface Journal {
  reference: string;
  date: Day;
  pocket?: string;
  reverseOn?: Day;
  lines: JournalLine[];
}

function journalFrom(lines: JournalLine[]): Journal {
  const [{ reference, date }] = lines;
  const pocket = lines.find((line) => line.pocket)?.pocket;
  const reverseOn = lines.find((line) => line.reverseOn)?.reverseOn;
  return { reference, date, pocket, reverseOn, lines };
}

/** A reference may be used again on another day. */
export function journalsIn(snapshot: Snapshot): Journal[] {
  const byDay = groupBy(snapshot.all('journals'), ({ date, reference }) => `${date} ${reference}`);
  return [...byDay.values()].map(journalFrom);
}

export function journalOf(snapshot: Snapshot, line: JournalLine): Journal {
  const lines = snapshot.about('journals', line.reference).filter(({ date }) => date === line.date);
  return journalFrom(lines.length > 0 ? lines : [line]);
}
