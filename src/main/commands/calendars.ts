import { STANDARD_HOLIDAYS } from '@domain/facts/calendars';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Holiday } from '@domain/facts/types';
import { writeChecked } from '../book/checked-write';
import { command, noInput } from './command';

/** Only after the book's own last holiday, so that a day which it left out on purpose stays out. */
function holidaysToAdd(snapshot: Snapshot): Holiday[] {
  return STANDARD_HOLIDAYS.filter(({ calendar, date }) =>
    snapshot.about('holidays', calendar).every((own) => own.date < date),
  );
}

export const calendarCommands = {
  /** How many holidays `calendars.add` would add. */
  'calendars.missing': command(
    noInput,
    ({ session }) => holidaysToAdd(session.book.snapshot()).length,
  ),

  /** Copies the standard calendars into a book that lacks them, or their later years. */
  'calendars.add': command(noInput, ({ session }) => {
    const added = holidaysToAdd(session.book.snapshot());
    if (added.length === 0) return { added: 0, change: null };
    const amendments = added.map((after) => ({ kind: 'holidays' as const, after }));
    const change = session.change('Added the standard calendars');
    return { added: added.length, change: writeChecked(session.book, change, amendments) };
  }),
};
