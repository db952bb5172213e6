// What can be recorded about a position.
import type { RowKind } from '@domain/facts/types';
import type { PositionOnDay } from '@domain/marks/position-on-day';

export interface RecordKind {
  value: RowKind;
  label: string;
}

const BOND_RECORDS: RecordKind[] = [
  { value: 'prices', label: 'Broker prices' },
  { value: 'manual-prices', label: 'Manual prices' },
  { value: 'trades', label: 'Trades' },
  { value: 'writedowns', label: 'Write-downs' },
  { value: 'repayments', label: 'Repayment' },
];

export function recordsOf({ type, lossTable }: PositionOnDay): RecordKind[] {
  if (type === 'bond') return BOND_RECORDS;
  // A loss table sees erosion by itself, so a contract on one takes no remodel.
  const remodels: RecordKind[] = lossTable ? [] : [{ value: 'remodels', label: 'Remodels' }];
  return [
    { value: 'losses', label: 'Losses' },
    ...remodels,
    { value: 'collateral', label: 'Releases' },
    { value: 'buffers', label: 'Own buffer table' },
  ];
}
