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
