import { snakeCase, titled } from '@domain/basics/spelling';
import type { ColumnType, ScheduleColumn } from '@domain/holdings/display';
import type { HoldingKind } from '@domain/holdings/kind';
import { figuresOf, type Mark } from '@domain/holdings/mark';
import { headingFor, HOLDING_KINDS, kindOf, ofKind } from '@domain/holdings/registry';
import type { Nav } from '@domain/nav/types';
import {
  type Block,
  type Column,
  DAY,
  decimals,
  type Format,
  money,
  onSheets,
  PERCENT,
  PRICE,
  type ReportDocument,
  type Row,
  type Section,
  summed,
  type Table,
} from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { poolName } from './net-assets';
import { overridesOf } from './overrides';

const FORMATS: Record<ColumnType, Format | undefined> = {
  text: undefined,
  day: DAY,
  money: money(),
  price: PRICE,
  factor: decimals(4),
  percent: PERCENT,
  multiple: decimals(2),
  count: decimals(0),
};

/** A table for each kind that the fund holds, with the columns that the kind declares. */
export function positionsSection({ nav }: Valuation): Section {
  const kinds = HOLDING_KINDS.filter(
    (kind) => kind.schedule.isAlwaysInWorkbook || ofKind(nav.positions, kind).length > 0,
  );
  const none: Block = { kind: 'text', text: 'The fund holds no positions.' };
  return {
    title: 'Schedule of positions',
    startsPage: true,
    blocks: [
      ...(nav.positions.length === 0 ? [none] : []),
      ...kinds.map((kind) => scheduleOf(kind, nav)),
      ...overridesOf(nav),
      ...kinds.flatMap((kind) => inputsOf(kind, nav)),
    ],
  };
}

function rowOf(mark: Mark, schedule = kindOf(mark).schedule): Row {
  return { ...figuresOf(mark), ...schedule.cellsOf(mark) };
}

function columnOf(column: ScheduleColumn): Column {
  const { key, label, onPage, type, currencyIn, formula, onSheetsOnly } = column;
  const format = currencyIn ? decimals(2) : FORMATS[type];
  return { key, header: label, onPage, format, formula, only: onSheetsOnly ? 'sheet' : undefined };
}

function idColumn({ one }: HoldingKind): Column {
  return { key: 'id', header: titled(one) };
}

function scheduleOf(kind: HoldingKind, { positions, currency }: Nav): Table {
  const marks = ofKind(positions, kind);
  const schedule = kind.scheduleFor?.(marks) ?? kind.schedule;
  const { note, columns, formula } = schedule;
  return {
    kind: 'table',
    title: headingFor(kind, marks),
    note,
    only: marks.length === 0 ? 'sheet' : undefined,
    columns: [
      idColumn(kind),
      { key: 'name', header: 'Name' },
      ...onSheets({ key: 'pool', header: 'Pool' }),
      { key: 'currency', header: 'Ccy' },
      ...columns.map(columnOf),
      { key: 'value', header: 'V', onPage: 'Value (V)', format: money(), formula },
      ...onSheets({ key: 'fxRate', header: `${currency} for one unit`, format: decimals() }),
      {
        ...summed('baseValue', `V in ${currency}`, currency, 'ROUND({value}*{fxRate},{places})'),
        onPage: `Value in ${currency}`,
      },
    ],
    rows: marks.map((mark) => ({ ...rowOf(mark, schedule), pool: poolName(mark.pool) })),
    whenEmpty: `The fund holds no ${kind.many.toLowerCase()}.`,
  };
}

function inputsOf(kind: HoldingKind, { positions }: Nav): Table[] {
  const { inputs } = kind.schedule;
  if (!inputs) return [];
  const rows = ofKind(positions, kind).flatMap((mark) =>
    inputs.rowsOf(mark).map((row) => ({ id: mark.id, ...row })),
  );
  const columns = [idColumn(kind), ...inputs.columns.map(columnOf)];
  const { title, note } = inputs;
  return [
    { kind: 'table', title, note, only: 'sheet', columns, rows, whenEmpty: 'There are none.' },
  ];
}

const SCHEDULE_TEXT = [
  'date',
  'status',
  'version',
  'id',
  'name',
  'kind',
  'pool',
  'currency',
  'level',
  'source',
];
const SCHEDULE_FIGURES = [
  'collateral',
  'p1',
  'p2',
  'm',
  'riskCharge',
  'released',
  'el',
  'trapped',
  'releasable',
  'face',
  'factor',
  'price',
  'accrued',
  'value',
  'fxRate',
  'baseValue',
  'units',
  'cost',
];

/** Every kind in one table, each row saying which NAV it is from: the form for CSV. */
export function scheduleOfPositions(valuation: Valuation): ReportDocument {
  const { nav, status, strike } = valuation;

  const columns = [
    ...SCHEDULE_TEXT.map((key) => ({ key, header: snakeCase(key) })),
    ...SCHEDULE_FIGURES.map((key) => ({ key, header: snakeCase(key), format: decimals() })),
  ];
  const ofNav = { date: nav.date, status, version: strike?.version };
  const rows = nav.positions.map((mark) => ({ ...rowOf(mark), ...ofNav }));
  const title = 'Schedule of positions';
  return {
    ...headingOf(title, valuation),
    sections: [{ title, blocks: [{ kind: 'table', columns, rows }] }],
  };
}
