import { linkedPrices, returnsByMonth } from '@domain/accounts/returns';
import { formatClass, MONTH_NAMES } from '@domain/basics/format';
import { DAY, money, PERCENT, PRICE, type Row, type Section, type Table } from '../document';
import type { Valuation } from '../valuation';

export function returnsSection(valuation: Valuation): Section {
  return {
    title: 'Returns by month',
    note:
      "After fees, on each class's lead series in the main pool, so without what happens inside " +
      'side pockets. A month runs to its last NAV.',
    blocks: [returnsOf(valuation), historyOf(valuation)],
  };
}

function returnsOf({ nav, headlines, snapshot }: Valuation): Table {
  const rows = nav.classes.flatMap(({ id }) =>
    returnsByMonth(linkedPrices(headlines, id, snapshot)).map(({ year, months, total }): Row => {
      const byName = MONTH_NAMES.map((name, index) => [name, months[index]] as const);
      return { id, year: String(year), total, ...Object.fromEntries(byName) };
    }),
  );
  const compounded = `${MONTH_NAMES.map((name) => `(1+{${name}})`).join('*')}-1`;
  return {
    kind: 'table',
    columns: [
      { key: 'id', header: 'Class' },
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
    note: 'Returns are ratios of the linked price, which runs on when a class changes its lead series.',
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
