import { z } from 'zod';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { NetEdit } from '../book/fact-log';
import { changesAfter, factIn, type ListedChange, listChanges } from '../book/history';
import type { Session } from '../session/session';
import { command, filledText, noInput } from './command';

const MOST_NAMED = 20;

function reversalOf({ kind, body, oldBody, lastId }: NetEdit): Amendment {
  return { kind, before: factIn(body), after: factIn(oldBody), replaces: lastId };
}

function undo(session: Session, change: number, reason: string): number {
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
  return writeChecked(book, undoing, effects.map(reversalOf));
}

/** A slip of the hand must not reach a colleague's work, an earlier day's, or what a NAV rests on. */
function lastEntry({ book, host }: Session): ListedChange {
  const struckAtFact = book.strikes.byId(book.strikes.lastId())?.lastFact ?? 0;
  const recent = changesAfter(book.db, Math.max(book.openedAtFact, struckAtFact));
  const last = listChanges(book.db).find(
    ({ id, undoes, undoneBy }) => recent.has(id) && undoes === null && undoneBy === null,
  );
  if (last?.madeBy === host.user()) return last;
  throw new Refusal({
    cause: last
      ? `The last entry was made by ${last.madeBy}.`
      : 'There is no entry to undo since the book was opened or a NAV was last struck.',
    remedy: 'Any change can be undone, with a reason, under Data › History.',
  });
}

export const undoCommands = {
  /** Adds a change that reverses an earlier one. Both stay in the history. */
  'changes.undo': command(
    z.strictObject({ change: z.int(), reason: filledText }),
    ({ session }, { change, reason }) => ({ change: undo(session, change, reason) }),
  ),

  /** Undoes one entry after another, as a spreadsheet does, with no reason asked for. */
  'changes.undoLast': command(noInput, ({ session }) => {
    const { id, summary } = lastEntry(session);
    return { change: undo(session, id, 'Undone soon after it was made'), summary };
  }),
};
