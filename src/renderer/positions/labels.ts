// The words that every screen uses for a position.
import type { ListedPosition } from '@domain/holdings/position-on-day';

/** The one curve whose name does not say what it is for. */
export function perilLabel(curve: string): string {
  return curve === 'flat' ? 'flat (no season)' : curve;
}

export function perilsOf({ perils, lossTable }: ListedPosition): string {
  if (perils.length > 0) return perils.map(({ curve }) => curve).join(', ');
  return lossTable === undefined ? '' : `Loss table ${lossTable}`;
}

export function isPocketed({ pool }: Pick<ListedPosition, 'pool'>): boolean {
  return pool !== 'main';
}
