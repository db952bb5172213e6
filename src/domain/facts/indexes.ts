import type { Currency } from '../basics/money';
import type { Snapshot } from './snapshot';

const USUAL_BASIS = 360;

/** The days in an index's year. */
export function basisOf(snapshot: Snapshot, index: string): number {
  return snapshot.find('indexes', index)?.basis ?? USUAL_BASIS;
}

/** What collateral in a currency earns, where its contract names nothing else. */
export function cashIndexOf(snapshot: Snapshot, currency: Currency): string | undefined {
  return snapshot.all('indexes').find((terms) => terms.cash && terms.currency === currency)?.index;
}
