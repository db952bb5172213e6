import type { Snapshot } from '../facts/snapshot';
import type { Period } from '../nav/period';
import type { Nav, Predecessor } from '../nav/types';

/** A period, with the facts that each of its NAVs saw. */
export interface SeenPeriod extends Period {
  /** `opening`, if there is one, and then each of `navs`. */
  seen: Predecessor[];
}

export function seenBy({ seen }: SeenPeriod, { date }: Nav): Snapshot {
  const found = seen.find(({ nav }) => nav.date === date);
  if (!found) throw new Error(`The period has no NAV of ${date}`);
  return found.seen;
}
