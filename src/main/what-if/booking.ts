import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { Kind } from '@domain/facts/types';
import { outlookFrom } from '@domain/holdings/outlook';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { Context } from '../session/context';
import { dealOf, type NamedCandidate, unusedId } from './candidates';
import { SAVED_CANDIDATES } from './saved';

/** Records a candidate as a position, with its name for its id, and drops it from those saved. */
export async function bookDeal(
  context: Context,
  date: Day,
  candidate: NamedCandidate,
): Promise<{ id: string; change: number }> {
  const { session } = context;
  const { book } = session;
  const { name } = candidate;
  if (unusedId(book.snapshot(), name) !== name) {
    const cause = `The book already has a position with the id "${name}".`;
    throw new Refusal({
      field: 'name',
      cause,
      remedy: 'If this is another deal, rename it first.',
    });
  }
  const outlook = outlookFrom(date, 'run-off');
  const { id, booking } = (await dealOf(context, outlook, candidate, name)).offer;
  if (!booking) {
    throw new Refusal({
      place: name,
      cause: 'The book has no kind of position for this deal.',
      remedy: 'Enter it as protection bought, with its own expected loss and perils.',
    });
  }
  const amendments = Object.entries(booking.facts).flatMap(([kind, facts]) =>
    facts.map((after): Amendment => ({ kind: kind as Kind, after })),
  );
  return book.write(() => {
    const change = writeChecked(
      book,
      session.change(`Booked ${id} from the deal sheet`),
      amendments,
    );
    SAVED_CANDIDATES.forget(book, name);
    return { id, change };
  });
}
