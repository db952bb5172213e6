import type { Day } from '../basics/day';
import type { Snapshot } from '../facts/snapshot';
import { positionsOf } from '../holdings/marks';
import { type Outlook, outlookFrom } from '../holdings/outlook';
import { kindOf } from '../holdings/registry';
import type { PositionAtRisk, LeftOut } from '../holdings/stake';

export interface PositionsAtRisk {
  held: PositionAtRisk[];
  leftOut: LeftOut[];
}

/** The positions that have risk within `outlook`, and those that cannot be counted. */
export function holdingsIn(snapshot: Snapshot, outlook: Outlook): PositionsAtRisk {
  const held: PositionAtRisk[] = [];
  const leftOut: LeftOut[] = [];
  for (const position of positionsOf(snapshot)) {
    if (outlook.latestStart && position.describe().start > outlook.latestStart) continue;
    const standing = kindOf(position).stakeOn?.(position, outlook) ?? [];
    if (typeof standing === 'string') leftOut.push({ id: position.id, reason: standing });
    else held.push(...standing);
  }
  return { held, leftOut };
}

/** From the close of `day` until they run off. */
export function holdingsOn(snapshot: Snapshot, day: Day): PositionsAtRisk {
  return holdingsIn(snapshot, outlookFrom(day));
}
