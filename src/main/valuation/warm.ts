import type { Day } from '@domain/basics/day';
import type { Snapshot } from '@domain/facts/snapshot';
import { exposuresBetween } from '@domain/marks/marks';
import type { Context } from '../commands/command';

/** Has the workers make the first pass over the loss tables, so that valuing never holds up the window. */
export async function warmTables(
  { session, report, signal }: Context,
  snapshot: Snapshot,
  from: Day,
  to: Day = from,
): Promise<void> {
  const exposures = exposuresBetween(snapshot, from, to);
  if (exposures.length === 0) return;
  await session.book.tables.warm(exposures, session.host.workers, { report, signal });
}
