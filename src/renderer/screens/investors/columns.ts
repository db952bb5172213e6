import type { ValuedHolding } from '@domain/accounts/investor-view';
import { formatDay } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import { DAY, money, PRICE, summed } from '@domain/basics/table';
import type { Distributed } from '@domain/nav/types';
import type { GridColumn } from '@renderer/kit';
import { currencyColumns, poolName } from '../strike/columns';

export function holdingColumns(
  rows: readonly ValuedHolding[],
  currency: Currency,
): GridColumn<ValuedHolding>[] {
  const foreign = currencyColumns(rows, currency);
  const ownValue = { key: 'ownValue', label: 'Value', format: money(), total: true };
  return [
    { key: 'series', label: 'Series', groupable: true },
    { key: 'class', label: 'Class', groupable: true },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'shares', label: 'Shares', format: PRICE },
    ...foreign,
    { key: 'price', label: 'Price', format: PRICE },
    { key: 'highWaterMark', label: 'High-water mark', format: PRICE },
    ...(foreign.length > 0 ? [ownValue] : []),
    summed('value', `Value, ${currency}`, currency),
  ];
}

export function distributionColumns<Row extends Distributed>(): GridColumn<Row>[] {
  return [
    { key: 'class', label: 'Class', groupable: true },
    {
      key: 'payDate',
      label: 'Payment date',
      format: DAY,
      text: ({ payDate }) => (payDate ? formatDay(payDate) : 'Reinvested'),
    },
    { key: 'shares', label: 'Shares', format: PRICE },
    { key: 'currency', label: 'Ccy', value: ({ own }) => own.currency },
    { key: 'perShare', label: 'For each share', format: PRICE },
    {
      key: 'own',
      label: 'Amount',
      format: money(),
      currencyOf: ({ own }) => own.currency,
      value: ({ own }) => own.amount,
      total: true,
    },
  ];
}
