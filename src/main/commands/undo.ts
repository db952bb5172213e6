import { z } from 'zod';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { Effect } from '../book/fact-log';
import { factIn } from '../book/history';
import { command, filledText } from './command';

const MOST_NAMED = 20;

function reversalOf({ kind, body, oldBody, lastId }: Effect): Amendment {
  return { kind, before: factIn(body), after: factIn(oldBody), replaces: lastId };
}

export const undoCommands = {
  /** Adds a change that reverses an earlier one. Both stay in the history. */
  'changes.undo': command(
    z.strictObject({ change: z.int(), reason: filledText }),
    ({ session }, { change, reason }) => {
      const { book } = session;
      const made = book.facts.change(change);

      const effects = book.facts.effectsOf(change);
      if (effects.every(({ oldBody, lastBody }) => lastBody === oldBody)) {
        throw new Refusal({ cause: 'This has already been undone.', remedy: 'See the history.' });
      }
      const overtaken = effects.filter(({ body, lastBody }) => lastBody !== body);
      refuseAny(
        overtaken.slice(0, MOST_NAMED).map(({ kind, subject }) => ({
          place: `${kind} ${subject}`.trim(),
          cause: 'This row has been corrected or removed since.',
          remedy: 'Undo that later change first.',
        })),
      );
      const undoing = { ...session.change(`Undid: ${made.summary}`, reason), undoes: change };
      return { change: writeChecked(book, undoing, effects.map(reversalOf)) };
    },
  ),
};
