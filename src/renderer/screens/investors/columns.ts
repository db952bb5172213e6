import type { ValuedHolding } from '@domain/accounts/investor-view';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { Distributed } from '@domain/nav/types';
import { type Column, IN_OWN_CURRENCY } from '@renderer/kit';
import { currencyColumns, poolName, summed } from '../strike/columns';

export function holdingColumns(
  rows: readonly ValuedHolding[],
  currency: Currency,
): Column<ValuedHolding>[] {
  const foreign = currencyColumns(rows, currency);
  const ownValue = { key: 'ownValue', label: 'Value', ...IN_OWN_CURRENCY, total: true };
  return [
    { key: 'series', label: 'Series', groupable: true },
    { key: 'class', label: 'Class', groupable: true },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'shares', label: 'Shares', type: 'price' },
    ...foreign,
    { key: 'price', label: 'Price', type: 'price' },
    { key: 'highWaterMark', label: 'High-water mark', type: 'price' },
    ...(foreign.length > 0 ? [ownValue] : []),
    summed('value', `Value, ${currency}`, currency),
  ];
}

export function distributionColumns<Row extends Distributed>(): Column<Row>[] {
  return [
    { key: 'class', label: 'Class', groupable: true },
    {
      key: 'payDate',
      label: 'Payment date',
      type: 'day',
      format: ({ payDate }) => (payDate ? formatDay(payDate) : 'Reinvested'),
    },
    { key: 'shares', label: 'Shares', type: 'price' },
    { key: 'currency', label: 'Ccy', value: ({ own }) => own.currency },
    { key: 'perShare', label: 'For each share', type: 'price' },
    {
      key: 'own',
      label: 'Amount',
      type: 'amount',
      currency: ({ own }) => own.currency,
      value: ({ own }) => own.amount,
      total: true,
    },
  ];
}
