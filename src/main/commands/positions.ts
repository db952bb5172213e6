// Positions one by one, with the gaps in their marks. Nothing here writes to the book.
import { z } from 'zod';
import type { Day } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { explainMark } from '@domain/marks/explain';
import { bondHistory, contractHistory } from '@domain/marks/history';
import type { AnyPosition } from '@domain/marks/marks';
import { positionNamed, positionOn, positionsOn } from '@domain/marks/position-on-day';
import { warmExposures, warmTables } from '../valuation/warm';
import type { Context } from '../session/context';
import { command, day, filledText } from './command';

const positionOnDay = z.strictObject({ id: filledText, date: day });

/** A position that is ready to be valued on `date`, or with no date, on any day. */
async function readyPosition(
  context: Context,
  id: string,
  date?: Day,
): Promise<{ snapshot: Snapshot; position: AnyPosition }> {
  const snapshot = context.session.book.snapshot();
  const position = positionNamed(snapshot, id);
  if (position.kind === 'contract') {
    const { inception, expiry } = position.contract;
    await warmExposures(context, position.exposuresBetween(date ?? inception, date ?? expiry));
  }
  return { snapshot, position };
}

export const positionCommands = {
  /** Every contract and bond in the book, held or not, each with whatever stops its valuation. */
  'positions.list': command(z.strictObject({ date: day }), async (context, { date }) => {
    const snapshot = context.session.book.snapshot();
    await warmTables(context, snapshot, date);
    return { date, positions: positionsOn(snapshot, date) };
  }),

  'positions.get': command(positionOnDay, async (context, { id, date }) => {
    const { snapshot, position } = await readyPosition(context, id, date);
    const onDay = positionOn(snapshot, position, date);
    return { ...onDay, date, working: onDay.mark && explainMark(snapshot, position, date) };
  }),

  'positions.explain': command(positionOnDay, async (context, { id, date }) => {
    const { snapshot, position } = await readyPosition(context, id, date);
    return explainMark(snapshot, position, date);
  }),

  'positions.history': command(z.strictObject({ id: filledText }), async (context, { id }) => {
    const { snapshot, position } = await readyPosition(context, id);
    return position.kind === 'contract'
      ? contractHistory(snapshot, position)
      : bondHistory(snapshot, position, context.session.today());
  }),
};
