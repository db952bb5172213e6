// How uncertain each event leaves the positions of a pool.
import { groupBy } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, isZero } from '../basics/decimal';
import { convert } from '../facts/fx';
import { pocketMoves, releaseOfPosition } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';
import { isReported, reportsOn } from '../holdings/loss-reports';
import type { Mark } from '../holdings/mark';
import { estimatesOn, positionNamed } from '../holdings/marks';

/** One position's range for one event, in the base currency. */
export interface EventRange {
  event: string;
  position: string;
  range: Big;
}

/** Only those above 0, by event. */
export function rangesOf(
  snapshot: Snapshot,
  marks: readonly Mark[],
  day: Day,
): Map<string, EventRange[]> {
  const ranges = marks.flatMap(({ id, fxRate }) =>
    estimatesOn(positionNamed(snapshot, id), day)
      .filter(({ range }) => !isZero(range))
      .map(({ report, range }) => ({
        event: report.event,
        position: id,
        range: convert(range, fxRate, snapshot.settings.currency),
      })),
  );
  return groupBy(ranges, ({ event }) => event);
}

/** Whether a position has come back, by `day`, from a pocket in which it had this event. */
export function hasComeBack(
  snapshot: Snapshot,
  { position, event }: Omit<EventRange, 'range'>,
  day: Day,
): boolean {
  return pocketMoves(snapshot).some(({ action, pocket, positions }) => {
    if (action !== 'open' || !positions?.includes(position)) return false;
    const date = releaseOfPosition(snapshot, pocket, position)?.date;
    return !!date && date <= day && isReported(reportsOn(snapshot, position), event, date);
  });
}
