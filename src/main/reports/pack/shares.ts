import { feeRoundingOf } from '@domain/accounts/balance-sheet';
import { holdingsOf } from '@domain/accounts/investor-account';
import { groupBy } from '@domain/basics/collections';
import { type Decimal, sumOf } from '@domain/basics/decimal';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { Nav } from '@domain/nav/types';
import {
  DAY,
  onSheets,
  PERCENT,
  PRICE,
  type Row,
  type Section,
  summed,
  type Table,
} from '../document';
import { dealColumns, dealRow } from '../investors/deals';
import type { Valuation } from '../valuation';
import { poolName } from './net-assets';

export function sharesSection(valuation: Valuation): Section {
  const { nav } = valuation;
  return {
    title: 'NAV by class and series',
    note: "As priced, before the day's side pockets, year end and dealing. A class's price is that of its lead series.",
    startsPage: true,
    blocks: [classesOf(valuation), seriesOf(valuation), registerOf(nav)],
  };
}

/** The row, unless its amount is 0. */
function ifAny(amount: Decimal, row: Row): Row[] {
  return Number(amount) === 0 ? [] : [row];
}

const UNOWNED = 'Held by no series';

function classesOf({ nav, snapshot }: Valuation): Table {
  const rows = nav.classes.map(({ id, price }): Row => {
    const series = nav.series.filter((candidate) => candidate.class === id);
    const inPool = (isMain: boolean): Decimal =>
      sumOf(series, ({ pool, netAssets }) =>
        (pool === MAIN_POOL) === isMain ? netAssets : '0',
      ).toFixed();
    const netAssets = sumOf(series, (each) => each.netAssets).toFixed();
    return {
      ...snapshot.inForce('classes', id, nav.date),
      price,
      main: inPool(true),
      pockets: inPool(false),
      netAssets,
    };
  });
  const unowned = { class: UNOWNED, main: nav.unowned, netAssets: nav.unowned };
  return {
    kind: 'table',
    title: 'Classes',
    columns: [
      { key: 'class', header: 'Class' },
      { key: 'managementFee', header: 'Management fee', format: PERCENT },
      { key: 'performanceFee', header: 'Performance fee', format: PERCENT },
      { key: 'price', header: 'Share price', format: PRICE },
      summed('main', 'Main pool', nav.currency),
      summed('pockets', 'Side pockets', nav.currency),
      summed('netAssets', 'Net assets', nav.currency, '{main}+{pockets}'),
    ],
    rows: [...rows, ...ifAny(nav.unowned, unowned)],
    totalLabel: 'Net assets before dealing',
  };
}

function seriesOf({ nav, snapshot }: Valuation): Table {
  const { series, unowned, currency } = nav;
  const hasMark = (id: string): boolean =>
    Number(snapshot.inForce('classes', id, nav.date)?.performanceFee) > 0;
  const byPool = [...groupBy(series, ({ pool }) => pool).values()];
  const inOrder = byPool.flatMap((inPool) =>
    inPool.toSorted((a, b) => a.class.localeCompare(b.class, 'en')),
  );
  return {
    kind: 'table',
    title: 'Series',
    columns: [
      { key: 'name', header: 'Series' },
      { key: 'class', header: 'Class' },
      { key: 'pool', header: 'Pool' },
      ...onSheets({ key: 'issued', header: 'Issued', format: DAY }),
      { key: 'shares', header: 'Shares', format: PRICE },
      { key: 'highWaterMark', header: 'High-water mark', format: PRICE },
      { key: 'price', header: 'Price', format: PRICE, formula: 'ROUND({netAssets}/{shares},4)' },
      ...onSheets(summed('managementFee', 'Management fee charged', currency)),
      summed('capital', 'Gross capital', currency),
      summed('performanceFeeAccrued', 'Less performance fee', currency),
      summed('netAssets', 'Net assets', currency, '{capital}-{performanceFeeAccrued}'),
    ],
    rows: [
      ...inOrder.map((each) => ({
        ...each,
        pool: poolName(each.pool),
        highWaterMark: hasMark(each.class) ? each.highWaterMark : null,
      })),
      ...ifAny(unowned, { name: UNOWNED, capital: unowned, netAssets: unowned }),
    ],
    totalLabel: 'Net assets before dealing',
    whenEmpty: "No shares were in issue before the day's dealing.",
  };
}

function registerOf(nav: Nav): Table {
  return {
    kind: 'table',
    title: 'Register',
    note: 'After dealing. The total differs from the net assets by the rounding of prices to 4 decimals.',
    only: 'sheet',
    columns: [
      { key: 'investor', header: 'Investor' },
      { key: 'class', header: 'Class' },
      { key: 'series', header: 'Series' },
      { key: 'pool', header: 'Pool' },
      { key: 'shares', header: 'Shares', format: PRICE },
      { key: 'price', header: 'Price', format: PRICE },
      summed('value', 'Value', nav.currency, 'ROUND({shares}*{price},{places})'),
    ],
    rows: holdingsOf(nav).map((holding) => ({ ...holding, pool: poolName(holding.pool) })),
  };
}

export function dealingSection({ nav }: Valuation): Section {
  const rounding = feeRoundingOf(nav);
  const rows = [
    { type: 'Net assets before dealing', amount: nav.netAssets },
    ...nav.deals.map(dealRow),
    ...ifAny(rounding, { type: 'Rounding of the performance fee', amount: rounding }),
  ];
  const [deal, ...figures] = dealColumns(nav.currency);
  const table: Table = {
    kind: 'table',
    columns: [deal, { key: 'investor', header: 'Investor' }, ...figures],
    rows: rows.length > 1 ? rows : [],
    totalLabel: 'Net assets after dealing',
    whenEmpty: 'There was no dealing on this date.',
  };
  return { title: 'Dealing', blocks: [table] };
}
