import { pocketGrowthOf, pocketResults } from '@domain/accounts/pocket-returns';
import {
  headlinePrices,
  linkedPrices,
  type PricePoint,
  returnsByMonth,
  returnsDiffer,
  skipsMonths,
} from '@domain/accounts/returns';
import { formatClass, MONTH_NAMES } from '@domain/basics/format';
import { DAY, money, PERCENT, PRICE, type Row, summed } from '@domain/basics/table';
import { lastMonthOf, type Period } from '@domain/nav/period';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';

const WHOLE = 'All pools';
const MAIN = 'Main pool';
const GAP_NOTE =
  'A blank month has no price, so the next figure covers all the months since the last.';

export function returnsSection(valuation: Valuation): Section {
  const results = resultsOf(valuation);
  const pockets =
    ` "${WHOLE}" is the class's return. A side pocket's own is on the class's shares in it, and ` +
    "covers only this NAV's fund year.";
  return {
    title: 'Returns by month',
    note:
      "Total returns after fees, in each class's currency, for an investor who has held its lead series throughout. " +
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

/** The main pool's row stands beside the class's in each year in which they differ. */
function withMainPool({ headlines, snapshot }: Valuation, id: string, whole: Row[]): Row[] {
  const main = rowsOf(id, MAIN, linkedPrices(headlines, id, snapshot));
  const figureOf = (row: Row, key: string): number | null => (row[key] ?? null) as number | null;
  return whole.flatMap((row) => {
    const other = main.find(({ year }) => year === row.year);
    const differs =
      other &&
      [...MONTH_NAMES, 'total'].some((key) =>
        returnsDiffer(figureOf(row, key), figureOf(other, key)),
      );
    return differs ? [row, other] : [row];
  });
}

function pocketRows(year: Period, id: string): Row[] {
  return [...pocketGrowthOf(year, id)].flatMap(([name, prices]) => rowsOf(id, name, prices));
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
      { key: 'name', label: 'Side pocket' },
      summed('month', 'This month', nav.currency),
      summed('year', "The fund's year to date", nav.currency),
    ],
    rows,
  };
  return rows.length > 0 ? [table] : [];
}

export function returnsOf(valuation: Valuation, { byPool = true } = {}): Table {
  const { nav, headlines, snapshot, year } = valuation;
  const rows = nav.classes.flatMap(({ id }) => {
    const whole = rowsOf(id, WHOLE, headlinePrices(headlines, id, snapshot));
    return byPool ? [...withMainPool(valuation, id, whole), ...pocketRows(year, id)] : whole;
  });
  const hasPockets = rows.some(({ pool }) => pool !== WHOLE);
  const hasGaps = nav.classes.some(({ id }) =>
    skipsMonths(headlinePrices(headlines, id, snapshot)),
  );
  const compounded = `${MONTH_NAMES.map((name) => `(1+{${name}})`).join('*')}-1`;
  return {
    kind: 'table',
    note: hasGaps ? GAP_NOTE : undefined,
    columns: [
      { key: 'id', label: 'Class' },
      ...(hasPockets ? [{ key: 'pool', label: 'Pool' }] : []),
      { key: 'year', label: 'Year' },
      ...MONTH_NAMES.map((name) => ({ key: name, label: name, format: PERCENT })),
      { key: 'total', label: 'Total', format: PERCENT, formula: compounded },
    ],
    rows,
    whenEmpty: 'A return needs two NAVs.',
  };
}

function historyOf({ nav, headlines, snapshot }: Valuation): Table {
  const overAllPools = nav.classes.map(({ id }) => {
    const hasParted = headlines.some(({ classes }) =>
      classes.some((each) => each.id === id && each.growth),
    );
    return hasParted ? headlinePrices(headlines, id, snapshot) : undefined;
  });
  return {
    kind: 'table',
    title: 'NAV history',
    note: 'Returns are ratios of the linked price, which runs on when a class distributes or changes its lead series. Over all pools, it has the side pockets and fee credit too.',
    only: 'sheet',
    columns: [
      { key: 'date', label: 'Date', format: DAY },
      { key: 'netAssets', label: 'Net assets before dealing', format: money(nav.currency) },
      { key: 'after', label: 'Net assets after dealing', format: money(nav.currency) },
      ...nav.classes.flatMap(({ id }, index) => [
        { key: `price${index}`, label: `${formatClass(id)} price`, format: PRICE },
        { key: `linked${index}`, label: `${formatClass(id)} linked price`, format: PRICE },
        ...(overAllPools[index]
          ? [{ key: `whole${index}`, label: `${formatClass(id)} over all pools`, format: PRICE }]
          : []),
      ]),
    ],
    rows: headlines.map(({ date, netAssets, netAssetsAfterDealing, classes }) => {
      const row: Row = { date, netAssets, after: netAssetsAfterDealing };
      nav.classes.forEach(({ id }, index) => {
        const priced = classes.find((candidate) => candidate.id === id);
        row[`price${index}`] = priced?.price;
        row[`linked${index}`] = priced?.linkedPrice;
        row[`whole${index}`] = overAllPools[index]?.find((point) => point.date === date)?.price;
      });
      return row;
    }),
  };
}
