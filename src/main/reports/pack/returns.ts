import { pocketGrowthOf, pocketResults } from '@domain/accounts/pocket-returns';
import {
  linkedPrices,
  type PricePoint,
  returnsByMonth,
  skipsMonths,
} from '@domain/accounts/returns';
import { formatClass, MONTH_NAMES } from '@domain/basics/format';
import { lastMonthOf, type Period } from '@domain/nav/period';
import {
  DAY,
  money,
  PERCENT,
  PRICE,
  type Row,
  type Section,
  summed,
  type Table,
} from '../document';
import type { Valuation } from '../valuation';

const MAIN = 'Main pool';
const GAP_NOTE =
  'A blank month has no price, so the next figure covers all the months since the last.';

export function returnsSection(valuation: Valuation): Section {
  const results = resultsOf(valuation);
  const pockets =
    ' A side pocket\'s return is on the class\'s shares in it, and "With side pockets" weighs the pools by ' +
    "their net assets. Both cover only this NAV's fund year.";
  return {
    title: 'Returns by month',
    note:
      "Total returns after fees, in each class's currency, on its lead series in the main pool. " +
      `A month runs to its last NAV.${results.length > 0 ? pockets : ''}`,
    blocks: [returnsOf(valuation), ...results, historyOf(valuation)],
  };
}

function rowsOf(id: string, pool: string, prices: readonly PricePoint[]): Row[] {
  return returnsByMonth(prices).map(({ year, months, total }) => {
    const byName = MONTH_NAMES.map((name, index) => [name, months[index]] as const);
    return { id, pool, year: String(year), total, ...Object.fromEntries(byName) };
  });
}

function pocketRows(year: Period, id: string): Row[] {
  const growth = pocketGrowthOf(year, id);
  if (!growth) return [];
  const pockets = [...growth.pockets].flatMap(([name, prices]) => rowsOf(id, name, prices));
  return [...pockets, ...rowsOf(id, 'With side pockets', growth.together)];
}

function resultsOf({ nav, year }: Valuation): Table[] {
  const inMonth = pocketResults(lastMonthOf(year));
  const rows = [...pocketResults(year)].map(([name, result]) => ({
    name,
    month: inMonth.get(name),
    year: result,
  }));
  const table: Table = {
    kind: 'table',
    title: "Side pockets' results",
    note: `In ${nav.currency}, after fees, from the day that each opened to the day of its release.`,
    columns: [
      { key: 'name', header: 'Side pocket' },
      summed('month', 'This month', nav.currency),
      summed('year', "The fund's year to date", nav.currency),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

export function returnsOf(valuation: Valuation, { withPockets = true } = {}): Table {
  const { nav, headlines, snapshot, year } = valuation;
  const rows = nav.classes.flatMap(({ id }) => [
    ...rowsOf(id, MAIN, linkedPrices(headlines, id, snapshot)),
    ...(withPockets ? pocketRows(year, id) : []),
  ]);
  const hasPockets = rows.some(({ pool }) => pool !== MAIN);
  const hasGaps = nav.classes.some(({ id }) => skipsMonths(linkedPrices(headlines, id, snapshot)));
  const compounded = `${MONTH_NAMES.map((name) => `(1+{${name}})`).join('*')}-1`;
  return {
    kind: 'table',
    note: hasGaps ? GAP_NOTE : undefined,
    columns: [
      { key: 'id', header: 'Class' },
      ...(hasPockets ? [{ key: 'pool', header: 'Pool' }] : []),
      { key: 'year', header: 'Year' },
      ...MONTH_NAMES.map((name) => ({ key: name, header: name, format: PERCENT })),
      { key: 'total', header: 'Total', format: PERCENT, formula: compounded },
    ],
    rows,
    whenEmpty: 'A return needs two NAVs.',
  };
}

function historyOf({ nav, headlines }: Valuation): Table {
  return {
    kind: 'table',
    title: 'NAV history',
    note: 'Returns are ratios of the linked price, which runs on when a class distributes or changes its lead series.',
    only: 'sheet',
    columns: [
      { key: 'date', header: 'Date', format: DAY },
      { key: 'netAssets', header: 'Net assets before dealing', format: money(nav.currency) },
      { key: 'after', header: 'Net assets after dealing', format: money(nav.currency) },
      ...nav.classes.flatMap(({ id }, index) => [
        { key: `price${index}`, header: `${formatClass(id)} price`, format: PRICE },
        { key: `linked${index}`, header: `${formatClass(id)} linked price`, format: PRICE },
      ]),
    ],
    rows: headlines.map(({ date, netAssets, netAssetsAfterDealing, classes }) => {
      const row: Row = { date, netAssets, after: netAssetsAfterDealing };
      nav.classes.forEach(({ id }, index) => {
        const priced = classes.find((candidate) => candidate.id === id);
        row[`price${index}`] = priced?.price;
        row[`linked${index}`] = priced?.linkedPrice;
      });
      return row;
    }),
  };
}
