import { isOfNote } from '@domain/accounts/fee-credits';
import { holdingsOf } from '@domain/accounts/investor-view';
import { groupBy } from '@domain/basics/collections';
import { big, type Decimal, sumOf } from '@domain/basics/decimal';
import { formatRate } from '@domain/basics/format';
import {
  type Column,
  DAY,
  decimals,
  money,
  onSheets,
  PERCENT,
  PRICE,
  type Row,
  summed,
} from '@domain/basics/table';
import { type ClassTerms, termsOn } from '@domain/capital/terms';
import { MAIN_POOL } from '@domain/holdings/mark';
import type { Nav } from '@domain/nav/types';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { poolName } from './net-assets';

export function sharesSection(valuation: Valuation): Section {
  const { nav } = valuation;
  const currencies = nav.classes.some(({ currency }) => currency)
    ? ` Prices and marks are in the class's currency, and its capital, fees and net assets in ${nav.currency}.`
    : '';
  return {
    title: 'NAV by class and series',
    note:
      "As priced, before the day's side pockets, year end and dealing. A class's price is that of its lead series." +
      currencies,
    startsPage: true,
    blocks: [
      classesOf(valuation),
      seriesOf(valuation),
      ...hedgesOf(nav),
      ...creditsOf(nav),
      registerOf(nav),
    ],
  };
}

/** The row, unless its amount is 0. */
export function ifAny(amount: Decimal, row: Row): Row[] {
  return Number(amount) === 0 ? [] : [row];
}

const UNOWNED = 'Held by no series';
const CREDITS = 'Fee credits';

function creditedIn({ credits = [] }: Nav): Decimal {
  return sumOf(credits, ({ amount }) => amount).toFixed();
}

/** For prices and marks, where some class is not in the base currency. */
function currencyColumns({ classes }: Nav, ...more: Column[]): Column[] {
  return classes.some(({ currency }) => currency)
    ? [{ key: 'currency', label: 'Ccy' }, ...more]
    : [];
}

const FX_RATE: Column = { key: 'fxRate', label: 'Rate', format: decimals() };

/** Blank for a fee by series on all gains, which is the usual. */
function describeFee({ method, hurdle, trigger, hurdleIndex, pocketFee }: ClassTerms): string {
  const rateOf = (name: string, rate?: Decimal): string[] =>
    rate === undefined
      ? []
      : [`${name} ${hurdleIndex ? `${hurdleIndex} + ` : ''}${formatRate(rate)}`];
  const onePrice = method === 'class' ? ['One price'] : [];
  const separate = pocketFee === 'separate' ? ['Each pool alone'] : [];
  return [
    ...onePrice,
    ...rateOf('Hurdle', hurdle),
    ...rateOf('Trigger', trigger),
    ...separate,
  ].join('. ');
}

function classesOf({ nav, snapshot }: Valuation): Table {
  const rows = nav.classes.map(({ id, price }): Row => {
    const series = nav.series.filter((candidate) => candidate.class === id);
    const inPool = (isMain: boolean): Decimal =>
      sumOf(series, ({ pool, netAssets }) =>
        (pool === MAIN_POOL) === isMain ? netAssets : '0',
      ).toFixed();
    const netAssets = sumOf(series, (each) => each.netAssets).toFixed();
    const terms = termsOn(snapshot, id, nav.date);
    return {
      ...terms,
      feeTerms: describeFee(terms),
      price,
      main: inPool(true),
      pockets: inPool(false),
      netAssets,
    };
  });
  const unit = currencyColumns(nav).length > 0 ? `, ${nav.currency}` : '';
  const credited = creditedIn(nav);
  const unowned = { class: UNOWNED, main: nav.unowned, netAssets: nav.unowned };
  return {
    kind: 'table',
    title: 'Classes',
    columns: [
      { key: 'class', label: 'Class' },
      { key: 'managementFee', label: 'Management fee', format: PERCENT },
      { key: 'performanceFee', label: 'Performance fee', format: PERCENT },
      ...(rows.some(({ feeTerms }) => feeTerms) ? [{ key: 'feeTerms', label: 'Its terms' }] : []),
      ...currencyColumns(nav),
      { key: 'price', label: 'Share price', format: PRICE },
      summed('main', `Main pool${unit}`, nav.currency),
      summed('pockets', `Side pockets${unit}`, nav.currency),
      summed('netAssets', `Net assets${unit}`, nav.currency, '{main}+{pockets}'),
    ],
    rows: [
      ...rows,
      ...ifAny(nav.unowned, unowned),
      ...ifAny(credited, { class: CREDITS, main: credited, netAssets: credited }),
    ],
    totalLabel: 'Net assets before dealing',
  };
}

function seriesOf({ nav, snapshot }: Valuation): Table {
  const { series, unowned, currency } = nav;
  const credited = creditedIn(nav);
  const hasMark = (id: string): boolean =>
    Number(snapshot.inForce('classes', id, nav.date)?.performanceFee) > 0;
  const foreign = currencyColumns(nav, FX_RATE);
  const inOwn = foreign.length > 0 ? '/{fxRate}' : '';
  const byPool = [...groupBy(series, ({ pool }) => pool).values()];
  const inOrder = byPool.flatMap((inPool) =>
    inPool.toSorted((a, b) => a.class.localeCompare(b.class, 'en')),
  );
  return {
    kind: 'table',
    title: 'Series',
    columns: [
      { key: 'name', label: 'Series' },
      { key: 'class', label: 'Class' },
      { key: 'pool', label: 'Pool' },
      ...onSheets({ key: 'issued', label: 'Issued', format: DAY }),
      { key: 'shares', label: 'Shares', format: PRICE },
      ...foreign,
      { key: 'highWaterMark', label: 'High-water mark', format: PRICE },
      {
        key: 'price',
        label: 'Price',
        format: PRICE,
        formula: `ROUND({netAssets}${inOwn}/{shares},4)`,
      },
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
      ...ifAny(credited, {
        name: CREDITS,
        performanceFeeAccrued: big(credited).neg().toFixed(),
        netAssets: credited,
      }),
    ],
    totalLabel: 'Net assets before dealing',
    whenEmpty: "No shares were in issue before the day's dealing.",
  };
}

function hedgesOf({ classes, currency: base }: Nav): Table[] {
  const rows = classes.flatMap(({ id, currency, hedge }): Row[] => {
    if (!hedge) return [];
    return [currency ? { id, currency, ...hedge } : { id, currency: base, result: hedge.result }];
  });
  const table: Table = {
    kind: 'table',
    title: 'Class hedges',
    note: "After dealing. A class's forwards are its own, and their result reaches no other class.",
    columns: [
      { key: 'id', label: 'Class' },
      { key: 'currency', label: 'Ccy' },
      { key: 'netAssets', label: 'Net assets hedged', format: money() },
      { key: 'bought', label: 'Bought forward', format: money() },
      { key: 'ratio', label: 'Hedge ratio', format: PERCENT },
      { key: 'toBuy', label: 'To buy for 100%', format: money() },
      summed('result', `Result to date, ${base}`, base),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

function creditsOf({ netted = [], currency }: Nav): Table[] {
  const rows = netted.filter(isOfNote).map((credit) => ({ ...credit }));
  const table: Table = {
    kind: 'table',
    title: 'Fee credits',
    note:
      "After the day's refunds and dealing. Each is the lower of the fee accrued on an investor's shares and their shortfall " +
      'with what is carried, so that they pay one fee over all pools. The main pool holds them.',
    columns: [
      { key: 'investor', label: 'Investor' },
      { key: 'class', label: 'Class' },
      summed('accrued', `Fee accrued, ${currency}`, currency),
      summed('shortfall', `Shortfall, ${currency}`, currency),
      { key: 'carried', label: 'Carried', format: money() },
      { key: 'currency', label: 'Carried in' },
      ...onSheets(FX_RATE),
      summed(
        'amount',
        `Fee credit, ${currency}`,
        currency,
        'ROUND(MIN({accrued},{shortfall}+{carried}*{fxRate}),{places})',
      ),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

function registerOf(nav: Nav): Table {
  const foreign = currencyColumns(nav, FX_RATE);
  const inBase = foreign.length > 0 ? '*{fxRate}' : '';
  return {
    kind: 'table',
    title: 'Register',
    note: 'After dealing. The total differs from the net assets by any fee credits, and by the rounding of prices to 4 decimals.',
    only: 'sheet',
    columns: [
      { key: 'investor', label: 'Investor' },
      { key: 'class', label: 'Class' },
      { key: 'series', label: 'Series' },
      { key: 'pool', label: 'Pool' },
      { key: 'shares', label: 'Shares', format: PRICE },
      { key: 'price', label: 'Price', format: PRICE },
      ...foreign,
      summed('value', 'Value', nav.currency, `ROUND({shares}*{price}${inBase},{places})`),
    ],
    rows: holdingsOf(nav).map((holding) => ({ ...holding, pool: poolName(holding.pool) })),
  };
}
