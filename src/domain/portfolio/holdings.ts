import type { Snapshot } from '../facts/snapshot';
import { positionsOf } from '../holdings/marks';
import type { Outlook } from '../holdings/outlook';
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
    const stake = kindOf(position).stakeOn?.(position, outlook) ?? [];
    if (typeof stake === 'string') leftOut.push({ id: position.id, reason: stake });
    else held.push(...stake);
  }
  return { held, leftOut };
}
