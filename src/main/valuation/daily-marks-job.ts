import { groupBy } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { type DailyMarks, dailyMarks, positionNamed } from '@domain/holdings/marks';
import { readLog } from '../book/opening';

interface DailyMarksRequest {
  path: string;
  /** The last fact to count. */
  asOf: number;
  ids: string[];
  from: Day;
  to: Day;
}

export function markEachDay({ path, asOf, ids, from, to }: DailyMarksRequest): Promise<DailyMarks> {
  return readLog(path, new Date(), (book) => {
    const snapshot = book.snapshotAt(asOf);
    const positions = ids.map((id) => positionNamed(snapshot, id));
    // Only a few loss tables stay open, so the positions on each come together.
    const byTable = groupBy(positions, (position) => position.describe().lossTable);
    return dailyMarks([...byTable.values()].flat(), from, to);
  });
}
