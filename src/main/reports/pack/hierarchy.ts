import {
  type ByKind,
  costOfDearerRisk,
  level3RollForward,
  valueAtLevel,
} from '@domain/accounts/hierarchy';
import { unique } from '@domain/basics/collections';
import { type InputRange, unobservableInputs } from '@domain/accounts/unobservable-inputs';
import { sum, ZERO } from '@domain/basics/decimal';
import { formatDay, formatMoney, formatNumber, formatPercent } from '@domain/basics/format';
import { type Column, decimals, money, type Row, summed } from '@domain/basics/table';
import type { HoldingKind } from '@domain/holdings/kind';
import { headingFor, HOLDING_KINDS, ofKind } from '@domain/holdings/registry';
import type { Nav } from '@domain/nav/types';
import type { Paragraph, Section, Table } from '../document';
import type { Valuation } from '../valuation';

const TITLE = 'Fair-value hierarchy';
const SENSITIVITY = 0.1;

export function hierarchySection(valuation: Pick<Valuation, 'nav' | 'year'>): Section {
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
      inputsOf(nav),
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
      rowOf('Collateral released, sales, coupons and repayments', lines.settlements),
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

function inputsOf(nav: Nav): Paragraph {
  const cost = costOfDearerRisk(nav, SENSITIVITY);
  const move = `${formatMoney(cost.abs().toFixed(), nav.currency)} ${cost.lt(ZERO) ? 'higher' : 'lower'}`;
  return {
    kind: 'text',
    title: 'Unobservable inputs',
    text:
      'Level 3 values rest on reported losses, expected losses, seasonal curves or loss tables, and ' +
      'market multiples. If the price of the risk left (P2 × M) were ' +
      `${formatPercent(SENSITIVITY, 0)} higher on every contract, their value would be ${move}.`,
  };
}
