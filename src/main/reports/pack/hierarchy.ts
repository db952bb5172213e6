import {
  type ByKind,
  costOfDearerRisk,
  costOfLowerPrices,
  level3RollForward,
  valueAtLevel,
} from '@domain/accounts/hierarchy';
import { LOSS_RISE, type Reserve } from '@domain/accounts/reserves';
import { unique } from '@domain/basics/collections';
import { type InputRange, unobservableInputs } from '@domain/accounts/unobservable-inputs';
import { isZero, sum, sumOf } from '@domain/basics/decimal';
import { formatDay, formatNumber, formatPercent, formatRate } from '@domain/basics/format';
import { type Column, decimals, money, PERCENT, type Row, summed } from '@domain/basics/table';
import type { HoldingKind } from '@domain/holdings/kind';
import { headingFor, HOLDING_KINDS, ofKind } from '@domain/holdings/registry';
import type { Nav } from '@domain/nav/types';
import type { Section, Table } from '../document';
import type { Valuation } from '../valuation';
import { shareOf } from './net-assets';

const TITLE = 'Fair-value hierarchy';
const PRICE_RISE = 0.1;
const PRICE_FALL = '0.1';

export function hierarchySection(
  valuation: Pick<Valuation, 'nav' | 'year'>,
  reserves: readonly Reserve[],
): Section {
  const { nav, year } = valuation;
  const kinds = HOLDING_KINDS.filter((kind) =>
    [year.opening, ...year.navs].some((each) => ofKind(each?.accounts ?? [], kind).length > 0),
  );
  if (kinds.length === 0) {
    return { title: TITLE, blocks: [{ kind: 'text', text: 'The fund has held no positions.' }] };
  }
  return {
    title: TITLE,
    blocks: [
      levelsOf(nav, kinds),
      rollForwardOf(valuation, kinds),
      ...rangesOf(nav),
      ...sensitivityOf(nav, reserves),
    ],
  };
}

function columnsOf(label: string, kinds: HoldingKind[], navs: Nav[]): Column[] {
  const { currency } = navs[0];
  const marks = navs.flatMap(({ positions }) => positions);
  return [
    { key: 'item', label },
    ...kinds.map((kind) => summed(kind.name, headingFor(kind, marks), currency)),
    summed('total', 'Total', currency, kinds.map(({ name }) => `{${name}}`).join('+')),
  ];
}

function rowOf(item: string, values: ByKind): Row {
  const cells = Object.entries(values).map(([kind, value]) => [kind, value.toFixed()]);
  return { item, ...Object.fromEntries(cells), total: sum(Object.values(values)).toFixed() };
}

function levelsOf(nav: Nav, kinds: HoldingKind[]): Table {
  const hasQuoted = nav.positions.some(({ level }) => level === 1);
  return {
    kind: 'table',
    title: 'Fair value by level',
    note: hasQuoted
      ? undefined
      : 'No position has a quoted price in an active market, so none is at level 1.',
    columns: columnsOf('Level', kinds, [nav]),
    rows: [
      ...(hasQuoted ? [rowOf('Level 1: a quoted price', valueAtLevel(nav, 1))] : []),
      rowOf("Level 2: brokers' recent bids, or market rates", valueAtLevel(nav, 2)),
      rowOf('Level 3: a model, a held price, or a price set by hand', valueAtLevel(nav, 3)),
    ],
  };
}

function rollForwardOf(
  { nav, year }: Pick<Valuation, 'nav' | 'year'>,
  kinds: HoldingKind[],
): Table {
  const lines = level3RollForward(year);
  const opening = year.opening ? `on ${formatDay(year.opening.date)}` : "at the fund's beginning";
  const isCorrected = Object.values(lines.takeOn).some((amount) => !amount.eq('0'));
  const hasNetCash = year.navs.some(({ entries }) => entries === undefined);
  return {
    kind: 'table',
    title: 'Level 3 roll-forward',
    note:
      'A position is transferred at its value in the NAV before its ' +
      `level changed.${hasNetCash ? ' Under version 1 of the rules, its cash between two NAVs counts net.' : ''}`,
    columns: columnsOf('Movement', kinds, [nav, year.opening ?? nav, ...year.navs]),
    rows: [
      rowOf(`Level 3 ${opening}`, lines.opening),
      ...(isCorrected ? [rowOf('Corrections to what was taken on', lines.takeOn)] : []),
      rowOf('Collateral posted and purchases', lines.purchases),
      rowOf('Releases, premium, sales, coupons and repayments', lines.settlements),
      rowOf('Gains and losses, with currency', lines.gains),
      rowOf('Transfers in: bids went stale, or a price was set by hand', lines.transfersIn),
      rowOf('Transfers out: bids resumed', lines.transfersOut),
    ],
    totalLabel: `Level 3 on ${formatDay(nav.date)}`,
  };
}

function rangesOf(nav: Nav): Table[] {
  const text = (figure: number, { type }: InputRange): string =>
    type === 'percent' ? formatPercent(figure) : formatNumber(figure, 2);
  const rows = unobservableInputs(nav).map((input) => ({
    of: input.of,
    name: input.name,
    positions: input.positions,
    value: input.value.toFixed(),
    range: unique([input.lowest, input.highest].map((end) => text(end, input))).join(' to '),
    average: text(input.average, input),
  }));
  const columns: Column[] = [
    { key: 'of', label: 'Kind' },
    { key: 'name', label: 'Input' },
    { key: 'positions', label: 'Positions', format: decimals(0) },
    { key: 'value', label: 'Fair value', format: money(nav.currency) },
    { key: 'range', label: 'Range' },
    { key: 'average', label: 'Average, by fair value' },
  ];
  return rows.length > 0 ? [{ kind: 'table', title: 'Ranges of the inputs', columns, rows }] : [];
}

function sensitivityOf(nav: Nav, reserves: readonly Reserve[]): Table[] {
  const { currency, netAssetsAfterDealing } = nav;
  const rows = [
    {
      change: `Every reported loss and reserve ${formatRate(LOSS_RISE)} higher`,
      cost: sumOf(reserves, ({ costOfMore }) => costOfMore),
      isShown: reserves.some(({ isClosed }) => !isClosed),
    },
    {
      change: `The price of the risk left (P2 × M) ${formatPercent(PRICE_RISE, 0)} higher on every contract`,
      cost: costOfDearerRisk(nav, PRICE_RISE),
    },
    {
      change: `Every level 3 price of a bond, bill or fund ${formatRate(PRICE_FALL)} lower`,
      cost: costOfLowerPrices(nav, PRICE_FALL),
    },
  ]
    .filter(({ cost, isShown }) => isShown ?? !isZero(cost))
    .map(({ change, cost }) => {
      const amount = cost.neg().toFixed();
      return { change, amount, share: shareOf(amount, netAssetsAfterDealing) };
    });
  const columns: Column[] = [
    { key: 'change', label: 'Change in an input' },
    { key: 'amount', label: `Change in value, ${currency}`, format: money(currency) },
    { key: 'share', label: 'Of net assets', format: PERCENT },
  ];
  const note =
    'Level 3 values rest on reported losses, expected losses, seasonal curves or loss tables, ' +
    'and market multiples. Each change is taken alone, and before fees.';
  return rows.length > 0 ? [{ kind: 'table', title: 'Sensitivity', note, columns, rows }] : [];
}
