// The words that every screen uses for a position.
import type { BondFigures, ContractFigures, ListedPosition } from '@domain/marks/position-on-day';

export const TYPE_LABELS: Record<ListedPosition['type'], string> = {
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
export function sourceOf(mark: ContractFigures | BondFigures): string {
  return SOURCE_LABELS[mark.kind === 'bond' ? mark.source : mark.basis];
}

/** The one curve whose name does not say what it is for. */
export function perilLabel(curve: string): string {
  return curve === 'flat' ? 'flat (no season)' : curve;
}

export function perilsOf({ perils, lossTable }: ListedPosition): string {
  return perils.length > 0
    ? perils.map(({ curve }) => curve).join(', ')
    : `Loss table ${lossTable}`;
}

export function isPocketed({ pool }: ListedPosition): boolean {
  return pool !== 'main';
}
