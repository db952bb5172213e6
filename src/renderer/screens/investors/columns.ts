import type { ValuedHolding } from '@domain/accounts/investor-account';
import type { Currency } from '@domain/basics/money';
import type { Column } from '@renderer/kit';
import { poolName, summed } from '../strike/columns';

export function holdingColumns(currency: Currency): Column<ValuedHolding>[] {
  return [
    { key: 'series', label: 'Series', groupable: true },
    { key: 'class', label: 'Class', groupable: true },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'shares', label: 'Shares', type: 'price' },
    { key: 'price', label: 'Price', type: 'price' },
    { key: 'highWaterMark', label: 'High-water mark', type: 'price' },
    summed('value', `Value, ${currency}`, currency),
  ];
}
