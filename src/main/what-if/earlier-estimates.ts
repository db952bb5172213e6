// What struck NAVs took an event to cost, for a notice to compare with.
import type { Day } from '@domain/basics/day';
import { ZERO } from '@domain/basics/decimal';
import type { LossEvent } from '@domain/facts/types';
import { eventSummaries } from '@domain/pockets/events';
import type { PastEstimate } from '@domain/what-if/event-notice';
import type { StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { withFactsSeen } from '../valuation/navs';

/** The first, and then the latest before `date` if that is another. */
export function earlierEstimates(
  { session: { book } }: Context,
  { event, date: occurred }: LossEvent,
  date: Day,
): PastEstimate[] {
  const estimateIn = (row: StrikeRow): PastEstimate => {
    const { nav, seen } = withFactsSeen(book, row);
    const summary = eventSummaries(seen, nav).find((each) => each.event === event);
    return { date: row.date, cost: summary?.cost ?? '0' };
  };
  const struck = book.strikes.current().filter((row) => occurred <= row.date && row.date < date);
  for (const [index, row] of struck.entries()) {
    const first = estimateIn(row);
    if (!ZERO.eq(first.cost))
      return [
        first,
        ...struck
          .slice(index + 1)
          .slice(-1)
          .map(estimateIn),
      ];
  }
  return [];
}
