// One storm hits every position on its peril, whichever of them a question names.
import type { Day } from '../basics/day';
import { collecting } from '../basics/refusal';
import { mainPeril, nameKey } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import { positionsOf } from '../holdings/marks';
import type { Position } from '../holdings/position';
import { sourceName } from '../portfolio/source';

function perilsOf(position: Position): string[] {
  const { perils, lossTable = '', coveredPerils } = position.describe();
  const ofTable = position.snapshot.about('loss-tables', lossTable).at(-1)?.perils ?? [];
  const covered = coveredPerils?.map(nameKey) ?? ofTable;
  return [...perils.map(({ curve }) => curve), ...covered].map(mainPeril);
}

export function sourceOf(position: Position): string | undefined {
  const { lossTable = '' } = position.describe();
  const table = position.snapshot.find('loss-tables', lossTable);
  return table && sourceName(table);
}

/** The positions that a catastrophe on `day` could reach. */
export function onRiskOn(snapshot: Snapshot, day: Day): Position[] {
  return positionsOf(snapshot).filter((position) => {
    const { end, perils, lossTable } = position.describe();
    const bearsRisk = perils.length > 0 || lossTable !== undefined;
    return bearsRisk && end >= day && collecting([], () => position.isHeldOn(day));
  });
}

/** Those of `others` that share a peril with one of `hit`, or a catalogue where either names none. */
export function sharingPeril(hit: readonly Position[], others: readonly Position[]): Position[] {
  const perils = new Set(hit.flatMap(perilsOf));
  const isUnnamed = (position: Position): boolean => perilsOf(position).length === 0;
  const [sources, unnamed] = [hit, hit.filter(isUnnamed)].map(
    (some) => new Set(some.flatMap((position) => sourceOf(position) ?? [])),
  );
  return others.filter(
    (other) =>
      perilsOf(other).some((peril) => perils.has(peril)) ||
      (isUnnamed(other) ? sources : unnamed).has(sourceOf(other) ?? ''),
  );
}

/** The positions outside a source that its events might hit. Where none says, any might be. */
export function beyondReach(snapshot: Snapshot, day: Day, source: string): Position[] {
  const inside = positionsOf(snapshot).filter((position) => sourceOf(position) === source);
  const outside = onRiskOn(snapshot, day).filter((position) => sourceOf(position) !== source);
  if (inside.flatMap(perilsOf).length === 0) return outside;
  const sharing = new Set(sharingPeril(inside, outside));
  return outside.filter((position) => sharing.has(position) || perilsOf(position).length === 0);
}
