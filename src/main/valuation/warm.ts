import type { Day } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { positionsOf, tablesNeeded } from '@domain/holdings/marks';
import type { LayerOnTable } from '@domain/risk/table-risk';
import type { Context } from '../session/context';

/** Has the workers make the first pass over the loss tables, so that valuing never holds up the window. */
export async function warmTables(
  context: Context,
  snapshot: Snapshot,
  from: Day,
  to: Day = from,
): Promise<void> {
  await warmExposures(context, tablesNeeded(positionsOf(snapshot), from, to));
}

export async function warmExposures(
  { session, report, signal }: Context,
  exposures: LayerOnTable[],
): Promise<void> {
  if (exposures.length === 0) return;
  await session.book.tables.warm(exposures, session.host.workers, { report, signal });
}
