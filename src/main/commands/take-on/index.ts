// Taking on a fund that already runs. Its files are imported as any others are.
import { z } from 'zod';
import { formatCount } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { writeChecked } from '../../book/checked-write';
import { command, day, filledText, noInput } from '../command';
import { openingComparison } from './comparison';
import { countsOn, plannedOpening, stillMissing, TAKE_ON_NOTES } from './progress';

const onDay = z.strictObject({ date: day });

export const takeOnCommands = {
  /** Names the opening date, for the files that do not give it. */
  'takeOn.begin': command(onDay, ({ session: { book } }, { date }) => {
    if (book.strikes.last()) {
      const cause = 'This book has struck NAVs of its own.';
      throw new Refusal({ cause, remedy: 'Take the fund on in a new book.' });
    }
    book.write(() => book.notes.save(TAKE_ON_NOTES, 'opening date', date));
  }),

  /** Null for a fund that began in this book. It values nothing, so it is quick. */
  'takeOn.progress': command(noInput, ({ session: { book } }) => {
    const date = plannedOpening(book);
    if (date === undefined) return null;
    const counts = countsOn(book.snapshot(), date);
    return { date, counts, isStruck: book.strikes.on(date) !== undefined };
  }),

  'takeOn.missing': command(onDay, (context, { date }) => stillMissing(context, date)),

  'takeOn.comparison': command(onDay, (context, { date }) => openingComparison(context, date)),

  /** Keeps our values of some positions. The reason stays with each break until it clears. */
  'takeOn.accept': command(
    onDay.extend({ positions: z.array(filledText).min(1), reason: filledText }),
    ({ session }, { date, positions, reason }) => {
      const standing = session.book.facts.standing('break-notes');
      const rows = positions.map((position) => {
        const old = standing.find(({ fact }) => fact.date === date && fact.position === position);
        const after = { date, position, note: reason };
        return { kind: 'break-notes', before: old?.fact, after, replaces: old?.id } as const;
      });
      const summary = `Accepted ${formatCount(positions.length, 'difference')} at take-on`;
      return { summary, change: writeChecked(session.book, session.change(summary), rows) };
    },
  ),
};
