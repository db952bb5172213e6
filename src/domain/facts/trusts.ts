import { groupBy, remembered } from '../basics/collections';
import { cashIndexOf } from './indexes';
import type { Snapshot } from './snapshot';
import type { Contract } from './types';

/** The fund posts collateral only on what it writes. */
export function hasTrust({ side = 'written' }: Contract): boolean {
  return side === 'written';
}

export function trustNameOf({ trust, id }: Contract): string {
  return trust ?? id;
}

const trustsBySnapshot = new WeakMap<Snapshot, Map<string, Contract[]>>();

/** Each trust's contracts, by its name. */
export function trustsIn(snapshot: Snapshot): ReadonlyMap<string, Contract[]> {
  return remembered(trustsBySnapshot, snapshot, () =>
    groupBy(snapshot.all('contracts').filter(hasTrust), trustNameOf),
  );
}

/** In a contract's `index`, it says that the collateral earns nothing. */
const NO_INDEX = 'none';

export function earnsNothing({ index }: Contract): boolean {
  return index?.toLowerCase() === NO_INDEX;
}

/** What its collateral is estimated to earn. */
export function trustIndexOf(snapshot: Snapshot, contract: Contract): string | undefined {
  if (!hasTrust(contract) || earnsNothing(contract)) return undefined;
  return contract.index ?? cashIndexOf(snapshot, contract.currency);
}
