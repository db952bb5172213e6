import { type Day, daysBetween } from '@domain/basics/day';
import { type DailyMarks, dailyMarks, positionsOf } from '@domain/holdings/marks';
import type { Context } from '../session/context';
import { valuationJobs } from './jobs';
import { warmTables } from './warm';

/** About a tenth of a second's work. */
const MARKS_WORTH_A_WORKER = 10_000;
/** Each worker reads its own copy of the loss tables. */
const MOST_WORKERS = 3;

/** Positions are valued one by one, so each worker can take some of them. */
export async function dailyMarksOver(context: Context, from: Day, to: Day): Promise<DailyMarks> {
  const { book, host } = context.session;
  const asOf = book.facts.lastId();
  const snapshot = book.snapshot();
  const all = positionsOf(snapshot);
  if (all.length * daysBetween(from, to) < MARKS_WORTH_A_WORKER) {
    await warmTables(context, snapshot, from, to);
    return dailyMarks(all, from, to);
  }

  book.checkNotReplaced();
  const count = Math.min(host.workers.size, MOST_WORKERS);
  const jobs = Array.from({ length: count }, (_, worker) => {
    const ids = all.filter((_, index) => index % count === worker).map(({ id }) => id);
    const request = { path: book.path, asOf, ids, from, to };
    return host.workers.run(valuationJobs.dailyMarks, request, context);
  });
  const shares = await Promise.all(jobs);
  const byId = new Map(shares.flatMap(({ positions }) => positions.map((each) => [each.id, each])));
  return { dates: shares[0].dates, positions: all.flatMap(({ id }) => byId.get(id) ?? []) };
}
