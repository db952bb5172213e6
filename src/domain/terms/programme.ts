// A contract with the covers that inure to it.
import { groupBy, remembered } from '../basics/collections';
import { isAmong } from '../facts/perils';
import type { Snapshot } from '../facts/snapshot';
import type { Contract, Covered } from '../facts/types';

export interface ProgrammeCover {
  contract: Contract;
  /** The places in the programme of the covers whose recoveries come off its loss. */
  netOf: number[];
}

/** Each cover comes once, after those that inure to it. So the contract itself is the last. */
export function programmeOf(snapshot: Snapshot, contract: Contract): ProgrammeCover[] {
  const covers: ProgrammeCover[] = [];
  const begun = new Set<string>();
  const placeOf = (each: Contract): number[] => {
    if (!begun.has(each.id)) {
      begun.add(each.id);
      const netOf = inuringTo(snapshot, each).flatMap(placeOf);
      covers.push({ contract: each, netOf });
    }
    // A cover that is begun and not yet placed is part of a circle, which the checks refuse.
    const place = covers.findIndex((cover) => cover.contract.id === each.id);
    return place < 0 ? [] : [place];
  };
  placeOf(contract);
  return covers;
}

export function inuringTo(snapshot: Snapshot, { inuring = [] }: Contract): Contract[] {
  return inuring.flatMap((id) => snapshot.find('contracts', id) ?? []);
}

const netOfBySnapshot = new WeakMap<Snapshot, Map<string, { id: string }[]>>();

/** The ids of the contracts that a cover inures to, directly or through another. */
export function contractsNetOf(snapshot: Snapshot, cover: string): string[] {
  const byCover = remembered(netOfBySnapshot, snapshot, () => {
    const pairs = snapshot
      .all('contracts')
      .filter(({ inuring }) => inuring)
      .flatMap((contract) =>
        programmeOf(snapshot, contract)
          .slice(0, -1)
          .map((under) => ({ cover: under.contract.id, id: contract.id })),
      );
    return groupBy(pairs, (pair) => pair.cover);
  });
  return (byCover.get(cover) ?? []).map(({ id }) => id);
}

/** The part of a cover that the cedant has. One that the fund has a line on is taken to be placed in full. */
export function placedPart({ side, share }: Contract): string {
  return side === 'inuring' ? share : '1';
}

/** Whether `cover` leaves out some peril or region that `other` takes. */
export function isNarrower(cover: Covered, other: Covered): boolean {
  const lacks = (own?: string[], others?: string[]): boolean =>
    own !== undefined && (others === undefined || others.some((name) => !isAmong(own, name)));
  return (
    lacks(cover.coveredPerils, other.coveredPerils) ||
    lacks(cover.coveredRegions, other.coveredRegions)
  );
}
