import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { formatFirstFew } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Kind } from '@domain/facts/types';
import { outlookFrom } from '@domain/holdings/outlook';
import { factsToBook, type Offer } from '@domain/what-if/offer';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { Context } from '../session/context';
import type { NamedCandidate } from './candidate-rows';
import { dealOf } from './candidates';
import { withPlannedRisk } from './plans/booked-retrocession';
import { lapseWith } from './saved';
import { removalsOf } from './saved-candidates';

export interface BookingRequest {
  date: Day;
  /** A line with no share takes the one that it is offered. */
  lines: (NamedCandidate & { share?: Decimal })[];
  /** The positions that the fund will not renew. */
  lapsing: string[];
}

/** Records every line as a position, with its name for its id, or else none. They cease to be candidates. */
export async function bookDeals(
  context: Context,
  { date, lines, lapsing }: BookingRequest,
): Promise<{ ids: string[]; change: number }> {
  const { session } = context;
  const { book } = session;
  const offers: Offer[] = [];
  for (const { share, ...candidate } of lines)
    offers.push(await offerToBook(context, date, candidate, share));
  const planned = await withPlannedRisk(context, { date, lines }, offers);
  const ids = offers.map(({ id }) => id);
  const additions = Object.entries(factsToBook(planned)).flatMap(([kind, facts]) =>
    facts.map((after): Amendment => ({ kind: kind as Kind, after })),
  );
  return book.write(() => {
    const made = session.change(`Booked from the deal sheet: ${formatFirstFew(ids)}`);
    const change = writeChecked(book, made, [...removalsOf(book, ids), ...additions]);
    for (const id of lapsing) lapseWith(book, id, ids[0]);
    return { ids, change };
  });
}

async function offerToBook(
  context: Context,
  date: Day,
  candidate: NamedCandidate,
  share?: Decimal,
): Promise<Offer> {
  const place = candidate.name;
  const { offer } = await dealOf(context, outlookFrom(date, 'run-off'), candidate, share).catch(
    (error: unknown) => {
      throw error instanceof Refusal
        ? new Refusal(error.errors.map((each) => ({ place, ...each })))
        : error;
    },
  );
  if (offer.booking) return offer;
  throw new Refusal({
    place,
    cause:
      'An aggregate bond is booked as one contract, which it cannot be if it runs for over a year or its face is above the width of its layer.',
    remedy:
      'Book its first risk year alone, and each later one on its anniversary, with the principal that is left.',
  });
}
