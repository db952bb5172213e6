import { addDays, type Day, END_OF_TIME } from '@domain/basics/day';
import { asWritten, dealingDayOf } from '@domain/facts/dealing-dates';
import type { RowFacts } from '@domain/facts/types';
import { LOOK_AHEAD_DAYS, valuationDates } from '@domain/nav/calendar';
import { dueOn } from '@domain/nav/due';
import type { Book } from '../book/book';
import type { ListedRow } from '../import/listed-row';
import { rowTextOf } from '../import/cells/write-cell';
import { predecessorOf } from './navs';

type PendingKind = 'dealing' | 'pockets';

/** An order or a pocket action that no struck NAV has carried out. */
export interface Pending<K extends PendingKind> extends ListedRow {
  fact: RowFacts[K];
  /** That of the NAV which is to carry it out. */
  day: Day;
  /** Entered after its date was struck, so that the next strike carries it out. */
  isLate: boolean;
}

export function pendingRows<K extends PendingKind>(book: Book, kind: K): Pending<K>[] {
  const last = predecessorOf(book, END_OF_TIME);
  const snapshot = book.snapshot();
  const { dealing, pockets } = dueOn(snapshot, END_OF_TIME, last);
  const due = new Set<unknown>(kind === 'dealing' ? dealing.map(asWritten) : pockets);
  const dayOf = (date: Day): Day => (kind === 'dealing' ? dealingDayOf(snapshot, date) : date);
  return book.facts
    .standing(kind)
    .filter(({ fact }) => due.has(fact))
    .map(({ id, fact }) => ({
      id,
      fact,
      cells: rowTextOf(kind, fact),
      day: dayOf(fact.date),
      isLate: last !== undefined && dayOf(fact.date) <= last.nav.date,
    }))
    .sort((a, b) => a.fact.date.localeCompare(b.fact.date));
}

// The window asks after every command.
const lastDue = new WeakMap<Book, { key: string; due: Day | null }>();

/** The first NAV that is due, in a book whose NAVs are being struck. */
export function dueDay(book: Book, today: Day): Day | null {
  const key = `${book.revision} ${today}`;
  const known = lastDue.get(book);
  if (known?.key === key) return known.due;
  const last = book.strikes.last()?.date;
  const due = last ? (valuationDates(book.snapshot(), last, today).at(0)?.date ?? null) : null;
  lastDue.set(book, { key, due });
  return due;
}

/** The first date on the valuation calendar, from `day` on, that can still be struck. */
export function nextValuationDate(book: Book, day: Day): Day {
  const last = book.strikes.last()?.date;
  const after = last !== undefined && last >= day ? last : addDays(day, -1);
  const [next] = valuationDates(book.snapshot(), after, addDays(after, LOOK_AHEAD_DAYS));
  return next?.date ?? day;
}
