import { holdingsOf } from '@domain/accounts/investor-view';
import {
  assetsAndLiabilities,
  changesInNetAssets,
  inStatementOrder,
  type StatementLine,
} from '@domain/accounts/statements';
import { groupBy, unique } from '@domain/basics/collections';
import { big, type Decimal, isZero, sumOf } from '@domain/basics/decimal';
import { formatDay } from '@domain/basics/format';
import { type Column, PRICE, summed } from '@domain/basics/table';
import { closingOf, type Period, startsAtTakeOn } from '@domain/nav/period';
import type { Deal, Nav } from '@domain/nav/types';
import type { Link, Section, Table } from '../document';
import { amountTable } from './amounts';
import { RESULT } from './operations';

function totalOf(lines: readonly StatementLine[]): Decimal {
  return sumOf(lines, ({ amount }) => amount).toFixed();
}

function linkTo(table: string, row: number, key: string): Link {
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
    const names = unique([...lines, ...earlier].toSorted(inStatementOrder).map(({ name }) => name));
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
    blocks: [
      sideOf('assets', 'Assets'),
      sideOf('liabilities', 'Liabilities'),
      netAssets,
      ...handedOver(period),
    ],
  };
}

/** Ties a comparative of the opening date to the NAV that the last administrator reported. */
function handedOver({ opening }: Period): Table[] {
  if (!opening?.takeOn) return [];
  const { assets, liabilities } = assetsAndLiabilities(opening);
  const ours = big(totalOf(assets)).minus(totalOf(liabilities));
  const lines = [
    { name: `Net assets on ${formatDay(opening.date)}, as above`, amount: ours },
    {
      name: 'Take-on difference, their values less ours',
      amount: big(opening.takeOn.netAssets).minus(ours),
    },
  ];
  return [
    amountTable('The NAV handed over', opening.currency, lines, {
      note: "The comparative is at this book's values, and the NAV handed over at the register's prices.",
      totalLabel: 'Net assets handed over',
    }),
  ];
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

/** Ties the investors' statements, which value shares at their prices, to the net assets. */
function owners(nav: Nav): Table {
  const held = sumOf(holdingsOf(nav), ({ value }) => value);
  const credits = sumOf(nav.netted ?? [], ({ amount }) => amount);
  // A pool with no holders, or a pocket that owes more than it has.
  const unowned = sumOf(nav.pools, ({ capital }) => capital).minus(
    sumOf(nav.register, ({ capital }) => capital),
  );
  const rounding = big(nav.netAssetsAfterDealing).minus(held).minus(credits).minus(unowned);
  const lines = [
    { name: "Investors' shares, at their prices", amount: held },
    ...[
      { name: "Investors' fee credits", amount: credits },
      { name: 'Capital or deficit that belongs to no shares', amount: unowned },
      { name: 'Rounding of prices to four decimals', amount: rounding },
    ].filter(({ amount }) => !isZero(amount)),
  ];
  const totalLabel = `Net assets on ${formatDay(nav.date)}`;
  return amountTable("Investors' statements, in total", nav.currency, lines, { totalLabel });
}

export function changesSection(period: Period): Section {
  const { currency, date } = closingOf(period);
  const { opening, result, capital } = changesInNetAssets(period);
  const start = period.opening ? `on ${formatDay(period.opening.date)}` : 'at the start';
  const whose = startsAtTakeOn(period) ? "The register's net assets, taken" : 'Net assets';
  const lines = [
    { name: `${whose} ${start}`, amount: big(opening) },
    { name: 'From operations', amount: big(result), from: RESULT },
    ...capital.map(({ name, amount }) => ({ name, amount: big(amount) })),
  ];
  const totalLabel = `Net assets on ${formatDay(date)}`;
  const changes = amountTable('Changes in net assets', currency, lines, { totalLabel });
  return {
    title: 'Statement of changes in net assets',
    startsPage: true,
    blocks: [changes, sharesDealt(period), owners(closingOf(period))],
  };
}
