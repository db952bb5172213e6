// Columns that several tables of NAVs, series and deals share.
import { unique } from '@domain/basics/collections';
import { big } from '@domain/basics/decimal';
import { formatClass } from '@domain/basics/format';
import { describeDeal } from '@domain/basics/deal-names';
import type { Currency } from '@domain/basics/money';
import { DAY, money, PRICE, summed } from '@domain/basics/table';
import type { Deal, Headline, SeriesNav } from '@domain/nav/types';
import type { GridColumn } from '@renderer/kit';

export const DEAL_TYPES = {
  subscription: 'Subscription',
  redemption: 'Redemption',
  transfer: 'Transfer',
  switch: 'Switch',
  distribution: 'Distribution',
};

export function poolName(pool: string): string {
  return pool === 'main' ? 'Main pool' : pool;
}

/** Net assets, and a price for each class that any of the NAVs has in issue. */
export function priceColumns<Row extends Headline>(
  navs: readonly Row[],
  currency: Currency,
): GridColumn<Row>[] {
  const inIssue = ({ classes }: Row) => classes.filter((each) => each.inIssue || each.seriesCount);
  const ids = unique(navs.flatMap(inIssue).map(({ id }) => id));
  return [
    {
      key: 'netAssets',
      label: `Before dealing, ${currency}`,
      format: money(currency),
      hint: "Net assets, before the day's dealing",
    },
    ...ids.map((id): GridColumn<Row> => ({
      key: `class ${id}`,
      label: formatClass(id),
      format: PRICE,
      value: (nav) => inIssue(nav).find((each) => each.id === id)?.price,
    })),
  ];
}

/** A column for the currency of prices, where some row's is not the base currency. */
export function currencyColumns<Row extends { currency: Currency }>(
  rows: readonly Row[],
  base: Currency,
): GridColumn<Row>[] {
  const isForeign = rows.some(({ currency }) => currency !== base);
  return isForeign ? [{ key: 'currency', label: 'Ccy', groupable: true }] : [];
}

export function seriesColumns<Row extends SeriesNav>(
  rows: readonly Row[],
  currency: Currency,
): GridColumn<Row>[] {
  const foreign = currencyColumns(rows, currency);
  const unit = foreign.length > 0 ? `, ${currency}` : '';
  return [
    { key: 'name', label: 'Series' },
    { key: 'class', label: 'Class', groupable: true },
    { key: 'pool', label: 'Pool', value: ({ pool }) => poolName(pool), groupable: true },
    { key: 'shares', label: 'Shares', format: PRICE },
    ...foreign,
    { key: 'price', label: 'Price', format: PRICE },
    { key: 'highWaterMark', label: 'High-water', format: PRICE, hint: 'The high-water mark' },
    {
      ...summed('managementFee', `Mgmt fee${unit}`, currency),
      hint: 'The management fee charged since the NAV before',
    },
    {
      ...summed('performanceFeeAccrued', `Perf. fee${unit}`, currency),
      hint: 'The performance fee accrued, and not yet payable',
    },
    summed('netAssets', `Net assets, ${currency}`, currency),
  ];
}

/** Redemptions are negative, so that the total is what came into the fund. */
export function dealColumns<Row extends Deal>(
  rows: readonly Row[],
  currency: Currency,
): GridColumn<Row>[] {
  const signed = ({ type }: Row, amount: string): string =>
    type === 'redemption' ? big(amount).neg().toFixed() : amount;
  const unlessRefund = (figure: 'shares' | 'price') => (deal: Row) =>
    deal.isFeeRefund ? null : deal[figure];
  const inOwn: GridColumn<Row>[] = [
    { key: 'currency', label: 'Ccy', value: ({ own }) => own.currency },
    {
      key: 'own',
      label: 'Amount',
      format: money(),
      currencyOf: ({ own }) => own.currency,
      value: (deal) => signed(deal, deal.own.amount),
    },
  ];
  const isForeign = rows.some(({ own }) => own.currency !== currency);
  const settling: GridColumn<Row> = { key: 'settles', label: 'Settles', format: DAY };
  return [
    { key: 'type', label: 'Type', groupable: true, value: describeDeal },
    { key: 'series', label: 'Series' },
    ...(rows.some(({ settles }) => settles) ? [settling] : []),
    { key: 'shares', label: 'Shares', format: PRICE, value: unlessRefund('shares') },
    {
      key: 'price',
      label: 'Price',
      format: PRICE,
      hint: 'With any swing',
      value: unlessRefund('price'),
    },
    ...(isForeign ? inOwn : []),
    {
      ...summed('performanceFee', isForeign ? `Perf. fee, ${currency}` : 'Perf. fee', currency),
      hint: 'The accrued performance fee that a redemption made payable',
    },
    {
      ...summed('amount', `Amount, ${currency}`, currency),
      value: (deal) => signed(deal, deal.amount),
    },
  ];
}
