import { unique } from '@domain/basics/collections';
import { STANDARD_HOLIDAYS, wrongHolidaysIn } from '@domain/facts/calendars';
import { canonical } from '@domain/facts/identity';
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
  /** The calendars that `calendars.add` would add to, and the days that `calendars.correct` would open. */
  'calendars.offers': command(noInput, ({ session }) => {
    const snapshot = session.book.snapshot();
    return {
      lacking: unique(holidaysToAdd(snapshot).map(({ calendar }) => calendar)),
      wrong: wrongHolidaysIn(snapshot).map(({ date }) => date),
    };
  }),

  /** It may move a coupon of a struck NAV, so it is never done unasked. */
  'calendars.correct': command(noInput, ({ session }) => {
    const wrong = new Set(wrongHolidaysIn(session.book.snapshot()).map(canonical));
    const amendments = session.book.facts
      .standing('holidays')
      .filter(({ fact }) => wrong.has(canonical(fact)))
      .map(({ id, fact }) => ({ kind: 'holidays' as const, before: fact, replaces: id }));
    if (amendments.length === 0) return { removed: 0, change: null };
    const reason = 'The market is open on these Good Fridays';
    const change = session.change('Corrected the US government bond calendar', reason);
    return { removed: amendments.length, change: writeChecked(session.book, change, amendments) };
  }),

  /** Copies the standard calendars into a book that lacks them, or their later years. */
  'calendars.add': command(noInput, ({ session }) => {
    const added = holidaysToAdd(session.book.snapshot());
    if (added.length === 0) return { added: 0, change: null };
    const amendments = added.map((after) => ({ kind: 'holidays' as const, after }));
    const change = session.change('Added the standard calendars');
    return { added: added.length, change: writeChecked(session.book, change, amendments) };
  }),
};
