// The words that every screen uses for a position.
import { formatPeril } from '@domain/basics/format';
import type { ListedPosition } from '@domain/holdings/position-on-day';

export function perilsOf({ perils, lossTable }: ListedPosition): string {
  if (perils.length > 0) return perils.map(({ curve }) => formatPeril(curve)).join(', ');
  return lossTable === undefined ? '' : `Loss table ${lossTable}`;
}

export function isPocketed({ pool }: Pick<ListedPosition, 'pool'>): boolean {
  return pool !== 'main';
}
