// The order in which a statement's balances follow one from another.
import { groupBy } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import type { Big } from '@domain/basics/decimal';

/** A line, or a row that only states the balance. */
export interface Link {
  line: number;
  date?: Day;
  amount: Big;
  balance?: Big;
}

/** The first link whose balance is not the one before it plus what has moved, and what was expected. */
export function firstMisfit<Each extends Link>(links: readonly Each[]): [Each, Big] | undefined {
  let running: Big | undefined;
  for (const link of links) {
    const expected = running?.plus(link.amount);
    if (link.balance && expected && !expected.eq(link.balance)) return [link, expected];
    running = link.balance ?? expected;
  }
  return undefined;
}

export function byDate<Each extends Link>(links: Each[]): Each[] {
  return links.toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
}

/** As the file has them or backwards, whichever its dates suggest. */
export function oldestFirst<Each extends Link>(links: Each[]): Each[] {
  const dates = links.flatMap(({ date }) => date ?? []);
  return dates[0] > dates[dates.length - 1] ? links.toReversed() : links;
}

/** Each order that the lines may have been booked in, the likeliest first. */
export function* ordersOf<Each extends Link>(links: Each[]): Generator<Each[]> {
  const forward = oldestFirst(links);
  const backward = forward.toReversed();
  yield* [forward, backward, byDate(forward), byDate(backward)];
  if (links.every(({ balance }) => balance)) yield linked(byDate(forward));
  // Some banks repeat the day's last balance on each of its lines.
  yield forward.map((link, index) => {
    const next = forward.at(index + 1);
    const isRepeated =
      next && next.date === link.date && link.balance && next.balance?.eq(link.balance);
    return isRepeated ? { ...link, balance: undefined } : link;
  });
}

/** The path through all the balances, by Hierholzer's method, with any links that it misses last. */
function linked<Each extends Link>(links: Each[]): Each[] {
  const before = ({ balance, amount }: Link): string => String(balance?.minus(amount));
  const leaving = groupBy(links.toReversed(), before);
  const arriving = groupBy(links, ({ balance }) => String(balance));
  const isStart = (link: Link): boolean =>
    (leaving.get(before(link))?.length ?? 0) > (arriving.get(before(link))?.length ?? 0);
  const start = before(links.find(isStart) ?? links[0]);
  const [walked, path]: Each[][] = [[], []];
  for (;;) {
    const next = leaving
      .get(walked.length > 0 ? String(walked[walked.length - 1].balance) : start)
      ?.pop();
    if (next) walked.push(next);
    else if (walked.length > 0) path.push(...walked.splice(-1));
    else return [...path.reverse(), ...[...leaving.values()].flat()];
  }
}
