import {
  assetsAndLiabilities,
  changesInNetAssets,
  type StatementLine,
} from '@domain/accounts/statements';
import { groupBy, unique } from '@domain/basics/collections';
import { big, type Decimal, sumOf } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import { type Column, PRICE, summed } from '@domain/basics/table';
import { isHoldingKind } from '@domain/holdings/registry';
import { closingOf, type Period, startsAtTakeOn } from '@domain/nav/period';
import type { Deal, Nav } from '@domain/nav/types';
import type { Link, Section, Table } from '../document';

function totalOf(lines: readonly StatementLine[]): Decimal {
  return sumOf(lines, ({ amount }) => amount).toFixed();
}

function linkTo(table: string, row: number, key = 'amount'): Link {
  return { row, key, total: { table, key } };
}

/** The period's end, and beside it its start if the fund had one. */
function datedColumns(period: Period, label: string): { columns: Column[]; navs: Nav[] } {
  const navs = [closingOf(period), ...(period.opening ? [period.opening] : [])];
  const amounts = navs.map(({ date, currency }, index) => ({
    ...summed(index === 0 ? 'amount' : 'before', formatDay(date), currency),
    ems: 14,
  }));
  return { columns: [{ key: 'item', label, ems: 40 }, ...amounts], navs };
}

export function positionSection(period: Period): Section {
  const { currency } = closingOf(period);
  const { columns, navs } = datedColumns(period, currency);
  const [now, before] = navs.map(assetsAndLiabilities);
  const sideOf = (side: 'assets' | 'liabilities', title: string): Table => {
    const [lines, earlier = []] = [now[side], before?.[side]];
    const amountIn = (all: StatementLine[], name: string): Decimal =>
      all.find((line) => line.name === name)?.amount ?? '0';
    const names = unique([...lines, ...earlier].toSorted(investmentsFirst).map(({ name }) => name));
    const rows = names.map((item) => ({
      item,
      amount: amountIn(lines, item),
      before: amountIn(earlier, item),
    }));
    const totalLabel = `Total ${side}`;
    return { kind: 'table', title, columns, rows, totalLabel, whenEmpty: `It has no ${side}.` };
  };
  const totals = (item: string, side: 'assets' | 'liabilities', sign: string) => ({
    item,
    amount: big(totalOf(now[side])).times(sign).toFixed(),
    before: big(totalOf(before?.[side] ?? []))
      .times(sign)
      .toFixed(),
  });
  const netAssets: Table = {
    kind: 'table',
    title: 'Net assets',
    columns,
    rows: [totals('Assets', 'assets', '1'), totals('Less liabilities', 'liabilities', '-1')],
    links: columns
      .slice(1)
      .flatMap(({ key }) => [
        linkTo('Assets', 0, key),
        { ...linkTo('Liabilities', 1, key), isNegated: true },
      ]),
    totalLabel: 'Net assets',
  };
  return {
    title: 'Statement of assets and liabilities',
    note: "After each day's dealing, over the main pool and any side pockets.",
    blocks: [sideOf('assets', 'Assets'), sideOf('liabilities', 'Liabilities'), netAssets],
  };
}

function investmentsFirst(a: StatementLine, b: StatementLine): number {
  return Number(isHoldingKind(b.account)) - Number(isHoldingKind(a.account));
}

function amountTable(
  title: string,
  currency: string,
  table: Partial<Table> & Pick<Table, 'rows'>,
): Table {
  const columns = [{ key: 'item', label: 'Item' }, summed('amount', currency, currency)];
  return { kind: 'table', title, columns, ...table };
}

function rowsOf(lines: readonly StatementLine[]): Table['rows'] {
  return lines.map(({ name: item, amount }) => ({ item, amount }));
}

const RESULT = 'Result of operations';

export function operationsSection(period: Period): Section {
  const { currency } = closingOf(period);
  const { income, expenses } = changesInNetAssets(period);
  const [earned, borne] = ['Income and gains', 'Expenses and fees'];
  const whenEmpty = 'There were none.';
  return {
    title: 'Statement of operations',
    note: 'The schedule of investments splits the gains into realised and unrealised.',
    startsPage: true,
    blocks: [
      amountTable(earned, currency, { rows: rowsOf(income), whenEmpty }),
      amountTable(borne, currency, { rows: rowsOf(expenses), whenEmpty }),
      amountTable(RESULT, currency, {
        rows: [
          { item: earned, amount: totalOf(income) },
          { item: borne, amount: totalOf(expenses) },
        ],
        links: [linkTo(earned, 0), linkTo(borne, 1)],
        totalLabel: 'Change in net assets from operations',
      }),
    ],
  };
}

function sharesDealt({ navs }: Period): Table {
  const byClass = groupBy(
    // A transfer changes the holder of a share, and neither issues nor redeems it.
    navs.flatMap(({ deals }) => deals.filter(({ cause }) => cause !== 'transfer')),
    (deal) => deal.class,
  );
  const sharesIn = (deals: Deal[], type: Deal['type']): Decimal =>
    sumOf(deals, (deal) => (deal.type === type ? deal.shares : '0')).toFixed();
  return {
    kind: 'table',
    title: 'Shares dealt',
    note: "Over all of a class's series. Shares that merged or moved to a side pocket are not counted.",
    columns: [
      { key: 'class', label: 'Class' },
      { key: 'issued', label: 'Issued', format: PRICE },
      { key: 'redeemed', label: 'Redeemed', format: PRICE },
    ],
    rows: [...byClass]
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
      .map(([id, deals]) => ({
        class: id,
        issued: sharesIn(deals, 'subscription'),
        redeemed: sharesIn(deals, 'redemption'),
      })),
    whenEmpty: 'Nobody dealt.',
  };
}

export function changesSection(period: Period): Section {
  const { currency, date } = closingOf(period);
  const { opening, result, capital } = changesInNetAssets(period);
  const start = period.opening ? `on ${formatDay(period.opening.date)}` : 'at the start';
  const whose = startsAtTakeOn(period) ? "The register's net assets, taken" : 'Net assets';
  const changes = amountTable('Changes in net assets', currency, {
    rows: [
      { item: `${whose} ${start}`, amount: opening },
      { item: 'From operations', amount: result },
      ...rowsOf(capital),
    ],
    links: [linkTo(RESULT, 1)],
    totalLabel: `Net assets on ${formatDay(date)}`,
  });
  return {
    title: 'Statement of changes in net assets',
    startsPage: true,
    blocks: [changes, sharesDealt(period)],
  };
}
