import type { Day } from '../basics/day';
import type { Snapshot } from './snapshot';
import type { PocketAction } from './types';

/** The openings and releases, which a strike carries out. A decision to keep moves nothing. */
export function pocketMoves(snapshot: Snapshot): PocketAction[] {
  return snapshot.all('pockets').filter(({ action }) => action !== 'keep');
}

/** The decision, if one holds on `day`, that an event's positions stay in the main pool. */
export function decisionToKeep(
  snapshot: Snapshot,
  event: string,
  day: Day,
): PocketAction | undefined {
  return snapshot
    .about('pockets', event)
    .find(({ action, date }) => action === 'keep' && date <= day);
}

export function openingOfPocket(snapshot: Snapshot, pocket: string): PocketAction | undefined {
  return snapshot.about('pockets', pocket).find(({ action }) => action === 'open');
}

/** Whether a release leaves the rest of its pocket open. */
export function isPartRelease(snapshot: Snapshot, release: PocketAction): boolean {
  const { action, pocket, positions, amount } = release;
  if (action !== 'release') return false;
  if (amount !== undefined) return true;
  const all = openingOfPocket(snapshot, pocket)?.positions ?? [];
  return positions !== undefined && all.some((id) => !positions.includes(id));
}

/** The release that ends a pocket. */
export function lastReleaseOf(snapshot: Snapshot, pocket: string): PocketAction | undefined {
  return snapshot
    .about('pockets', pocket)
    .find((move) => move.action === 'release' && !isPartRelease(snapshot, move));
}

/** The release that takes a position out of a pocket, by itself or with the rest. */
export function releaseOfPosition(
  snapshot: Snapshot,
  pocket: string,
  id: string,
): PocketAction | undefined {
  const isOfIt = (move: PocketAction): boolean =>
    move.action === 'release' && (!isPartRelease(snapshot, move) || !!move.positions?.includes(id));
  return snapshot.about('pockets', pocket).find(isOfIt);
}
