// Which main-pool positions a loss has hit, and so might belong in a side pocket.
import { groupBy } from '../basics/collections';
import { earlierOf } from '../basics/day';
import type { Snapshot } from '../facts/snapshot';
import type { Hit } from '../holdings/kind';
import { MAIN_POOL, type Mark } from '../holdings/mark';
import { hitsOn } from '../holdings/marks';
import type { Nav } from '../nav/types';

export type HitPosition = Pick<Mark, 'id' | 'name' | 'currency' | 'baseValue'> & Hit;

export interface Suggestion extends Pick<Hit, 'event' | 'known'> {
  positions: HitPosition[];
}

function suggestionOf(positions: HitPosition[]): Suggestion {
  const known = positions.map((hit) => hit.known).reduce(earlierOf);
  return { event: positions[0].event, known, positions };
}

/** The latest news first. A position that two events have hit is listed under both. */
export function suggestPockets(
  snapshot: Snapshot,
  { date, positions }: Nav,
  spokenFor: ReadonlySet<string>,
): Suggestion[] {
  const hits = positions
    .filter((mark) => mark.pool === MAIN_POOL && !spokenFor.has(mark.id))
    .flatMap(({ id, name, currency, baseValue }) =>
      hitsOn(snapshot, { id }, date).map((hit) => ({ id, name, currency, baseValue, ...hit })),
    );
  return [...groupBy(hits, ({ event }) => event?.name).values()]
    .map(suggestionOf)
    .sort((a, b) => b.known.localeCompare(a.known));
}
