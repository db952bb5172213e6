import { feesCrystallised, seriesMerged } from '@domain/accounts/fee-events';
import { DAY, decimals, PRICE, summed } from '@domain/basics/table';
import { closingOf, type Period } from '@domain/nav/period';
import type { Section, Table } from '../document';

function crystallisedTable(period: Period): Table {
  const { currency } = closingOf(period);
  return {
    kind: 'table',
    title: 'Performance fees made payable',
    note: `In ${currency}.`,
    columns: [
      { key: 'date', label: 'NAV', format: DAY },
      { key: 'series', label: 'Series' },
      summed('onRedemption', 'On redemption', currency),
      summed('otherwise', 'At a year end', currency),
      summed('total', 'Total', currency, '{onRedemption}+{otherwise}'),
    ],
    rows: feesCrystallised(period).map(({ date, series = 'All', onRedemption, otherwise }) => ({
      date,
      series,
      onRedemption: onRedemption.toFixed(),
      otherwise: otherwise.toFixed(),
      total: onRedemption.plus(otherwise).toFixed(),
    })),
    whenEmpty: 'No performance fee became payable.',
  };
}

function refundsTable({ navs }: Period): Table[] {
  const [{ currency }] = navs;
  const rows = navs.flatMap(({ date, refunds = [] }) =>
    refunds.map((refund) => ({ ...refund, date })),
  );
  const table: Table = {
    kind: 'table',
    title: 'Performance fees refunded',
    note: `In ${currency}. They come off the fees payable, so that each investor pays one fee over all pools.`,
    columns: [
      { key: 'date', label: 'NAV', format: DAY },
      { key: 'investor', label: 'Investor' },
      { key: 'class', label: 'Class' },
      { key: 'paidIn', label: 'Paid in' },
      summed('amount', 'Refund', currency),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

function mergedTable(period: Period): Table {
  return {
    kind: 'table',
    title: 'Series merged',
    columns: [
      { key: 'date', label: 'NAV', format: DAY },
      { key: 'from', label: 'Series' },
      { key: 'to', label: 'Merged into' },
      { key: 'holders', label: 'Holders', format: decimals(0) },
      { key: 'sharesOut', label: 'Shares cancelled', format: PRICE },
      { key: 'sharesIn', label: 'Shares issued', format: PRICE },
    ],
    rows: seriesMerged(period).map(({ sharesOut, sharesIn, ...merger }) => ({
      ...merger,
      sharesOut: sharesOut.toFixed(),
      sharesIn: sharesIn.toFixed(),
    })),
    whenEmpty: 'No series merged.',
  };
}

/** What a year end, or the end of a pocket, did beside the dealing. Nothing on most days. */
export function refundsAndMergers(period: Period): Table[] {
  return [...refundsTable(period), mergedTable(period)].filter(({ rows }) => rows.length > 0);
}

export function feesSection(period: Period): Section {
  return {
    title: 'Fees crystallised and series merged',
    startsPage: true,
    blocks: [crystallisedTable(period), ...refundsTable(period), mergedTable(period)],
  };
}
