// Columns that several tables of NAVs, series and deals share.
import { unique } from '@domain/basics/collections';
import { big } from '@domain/basics/decimal';
import { formatClass } from '@domain/basics/format';
import type { Currency } from '@domain/basics/money';
import type { Deal, Headline, SeriesNav } from '@domain/nav/types';
import type { Column } from '@renderer/kit';

export const DEAL_TYPES = {
  subscription: 'Subscription',
  redemption: 'Redemption',
  transfer: 'Transfer',
  switch: 'Switch',
  distribution: 'Distribution',
};

export function summed<Row>(key: string, label: string, currency: Currency): Column<Row> {
  return { key, label, type: 'amount', currency, total: true };
}

export function poolName(pool: string): string {
  return pool === 'main' ? 'Main pool' : pool;
}

/** Net assets, and a price for each class that any of the NAVs has in issue. */
export function priceColumns<Row extends Headline>(
  navs: readonly Row[],
  currency: Currency,
): Column<Row>[] {
  const inIssue = ({ classes }: Row) => classes.filter((each) => each.inIssue || each.seriesCount);
  const ids = unique(navs.flatMap(inIssue).map(({ id }) => id));
  return [
    {
      key: 'netAssets',
      label: `Net assets, ${currency}`,
      type: 'amount',
      currency,
      hint: 'Before dealing',
    },
    ...ids.map((id): Column<Row> => ({
      key: `class ${id}`,
      label: formatClass(id),
      type: 'price',
      value: (nav) => inIssue(nav).find((each) => each.id === id)?.price,
    })),
  ];
}

export function seriesColumns<Row extends SeriesNav>(currency: Currency): Column<Row>[] {
  return [
    { key: 'name', label: 'Series' },
    { key: 'class', label: 'Class', groupable: true },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'shares', label: 'Shares', type: 'price' },
    { key: 'price', label: 'Price', type: 'price' },
    { key: 'highWaterMark', label: 'High-water', type: 'price', hint: 'The high-water mark' },
    {
      ...summed<Row>('managementFee', 'Mgmt fee', currency),
      hint: 'The management fee charged since the NAV before',
    },
    {
      ...summed<Row>('performanceFeeAccrued', 'Perf. fee', currency),
      hint: 'The performance fee accrued, and not yet payable',
    },
    summed('netAssets', `Net assets, ${currency}`, currency),
  ];
}

/** Redemptions are negative, so that the total is the net cash that came in. */
export function dealColumns<Row extends Deal>(currency: Currency): Column<Row>[] {
  return [
    {
      key: 'type',
      label: 'Type',
      groupable: true,
      value: ({ type, pocket }) => (pocket ? 'Side pocket paid out' : DEAL_TYPES[type]),
    },
    { key: 'series', label: 'Series' },
    { key: 'shares', label: 'Shares', type: 'price' },
    { key: 'price', label: 'Price', type: 'price' },
    {
      ...summed<Row>('performanceFee', 'Perf. fee', currency),
      hint: 'The accrued performance fee that a redemption made payable',
    },
    {
      ...summed<Row>('amount', `Amount, ${currency}`, currency),
      value: ({ type, amount }) => (type === 'redemption' ? big(amount).neg().toFixed() : amount),
    },
  ];
}
