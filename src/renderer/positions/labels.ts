// The words that every screen uses for a position.
import type { PositionOnDay } from '@domain/marks/position-on-day';
import type { BondValue, ContractValue } from '@domain/marks/types';

export const TYPE_LABELS: Record<PositionOnDay['type'], string> = {
  occurrence: 'Occurrence',
  aggregate: 'Aggregate',
  ilw: 'ILW',
  bond: 'Cat bond',
};

const SOURCE_LABELS = {
  curve: 'Seasonal curve',
  remodel: 'Remodel',
  table: 'Loss table',
  bids: "Brokers' bids",
  manual: 'Set by hand',
  model: 'Model',
  held: 'Last price, held',
  'written-off': 'Written off',
};

/** Where a mark's price or its risk comes from. */
export function sourceOf(mark: ContractValue | BondValue): string {
  return SOURCE_LABELS[mark.kind === 'bond' ? mark.source : mark.basis];
}

export function perilsOf({ perils, lossTable }: PositionOnDay): string {
  return perils.length > 0
    ? perils.map(({ curve }) => curve).join(', ')
    : `Loss table ${lossTable}`;
}

export function isPocketed({ pool }: PositionOnDay): boolean {
  return pool !== 'main';
}
