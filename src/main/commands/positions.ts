// Positions one by one, with the gaps in their marks. Nothing here writes to the book.
import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import { collecting } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import { findPosition, positionNamed, tablesNeeded } from '@domain/holdings/marks';
import type { Position } from '@domain/holdings/position';
import {
  explainMark,
  listedKinds,
  positionInFull,
  positionsOn,
} from '@domain/holdings/position-on-day';
import { kindOf } from '@domain/holdings/registry';
import type { Context } from '../session/context';
import { factsSeenBy, struckRow } from '../valuation/navs';
import { warmExposures, warmTables } from '../valuation/warm';
import { command, day, filledText } from './command';
import { navVersion } from './nav';

/** With a `version`, as that version of the day's NAV saw it. */
const positionOnDay = z.strictObject({ id: filledText, date: day, version: navVersion });

function factsFor({ session: { book } }: Context, date?: Day, version?: number): Snapshot {
  return date && version ? factsSeenBy(book, struckRow(book, date, version)) : book.snapshot();
}

/** Ready to be valued on `date`, or with no date, on any day. */
async function ready(context: Context, position: Position, date?: Day): Promise<Position> {
  const { start, end } = position.describe();
  await warmExposures(context, tablesNeeded([position], date ?? start, date ?? end));
  return position;
}

/** Null if the book as it stands would not hold it, or could not value it. */
async function valueNow(context: Context, id: string, date: Day): Promise<Decimal | null> {
  const position = findPosition(context.session.book.snapshot(), id);
  if (!position) return null;
  await ready(context, position, date);
  return collecting([], () => (position.isHeldOn(date) ? position.valueOn(date) : null)) ?? null;
}

export const positionCommands = {
  /** Every position in the book, held or not, each with whatever stops its valuation. */
  'positions.list': command(z.strictObject({ date: day }), async (context, { date }) => {
    const { book } = context.session;
    const snapshot = book.snapshot();
    await warmTables(context, snapshot, date);
    const positions = positionsOn(snapshot, date);
    return {
      date,
      kinds: listedKinds(positions),
      positions,
      /** The NAV that a move is measured from. */
      lastNav: book.strikes.before(date)?.date ?? null,
      hasInvestors: snapshot.all('dealing').length + snapshot.all('register').length > 0,
    };
  }),

  'positions.get': command(positionOnDay, async (context, { id, date, version }) => {
    const position = positionNamed(factsFor(context, date, version), id);
    const inFull = positionInFull(await ready(context, position, date), date);
    const struck = version ? { version, valueNow: await valueNow(context, id, date) } : null;
    return { ...inFull, struck };
  }),

  'positions.explain': command(positionOnDay, async (context, { id, date, version }) => {
    const position = positionNamed(factsFor(context, date, version), id);
    return explainMark(await ready(context, position, date), date);
  }),

  'positions.history': command(positionOnDay.partial({ date: true }), async (context, input) => {
    const position = positionNamed(factsFor(context, input.date, input.version), input.id);
    return kindOf(position).historyOf(await ready(context, position), context.session.today());
  }),
};
