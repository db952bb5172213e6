import { feesCrystallised, seriesMerged } from '@domain/accounts/fee-events';
import { closingOf, type Period } from '@domain/nav/period';
import { DAY, decimals, PRICE, type Section, summed, type Table } from '../document';

function crystallisedTable(period: Period): Table {
  const { currency } = closingOf(period);
  return {
    kind: 'table',
    title: 'Performance fees made payable',
    note: `In ${currency}.`,
    columns: [
      { key: 'date', header: 'NAV', format: DAY },
      { key: 'series', header: 'Series' },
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
      { key: 'date', header: 'NAV', format: DAY },
      { key: 'investor', header: 'Investor' },
      { key: 'class', header: 'Class' },
      { key: 'paidIn', header: 'Paid in' },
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
      { key: 'date', header: 'NAV', format: DAY },
      { key: 'from', header: 'Series' },
      { key: 'to', header: 'Merged into' },
      { key: 'holders', header: 'Holders', format: decimals(0) },
      { key: 'sharesOut', header: 'Shares cancelled', format: PRICE },
      { key: 'sharesIn', header: 'Shares issued', format: PRICE },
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
