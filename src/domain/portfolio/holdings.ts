import type { Day } from '../basics/day';
import type { Snapshot } from '../facts/snapshot';
import { positionsOf } from '../holdings/marks';
import { kindOf } from '../holdings/registry';
import type { Holding, LeftOut } from '../holdings/stake';

/** The positions that have risk left after the close of `day`, and those that cannot be counted. */
export function holdingsOn(snapshot: Snapshot, day: Day): { held: Holding[]; leftOut: LeftOut[] } {
  const held: Holding[] = [];
  const leftOut: LeftOut[] = [];
  for (const position of positionsOf(snapshot)) {
    const standing = kindOf(position).stakeOn?.(position, day);
    if (typeof standing === 'string') leftOut.push({ id: position.id, reason: standing });
    else if (standing) held.push(standing);
  }
  return { held, leftOut };
}
