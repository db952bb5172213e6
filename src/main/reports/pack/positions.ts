import { snakeCase, titled } from '@domain/basics/spelling';
import { type Column, decimals, money, onSheets, type Row, summed } from '@domain/basics/table';
import type { HoldingKind } from '@domain/holdings/kind';
import { figuresOf, type Mark } from '@domain/holdings/mark';
import { headingFor, HOLDING_KINDS, kindOf, ofKind } from '@domain/holdings/registry';
import type { Nav } from '@domain/nav/types';
import type { Block, ReportDocument, Section, Table } from '../document';
import { headingOf } from '../heading';
import type { Valuation } from '../valuation';
import { poolName } from './net-assets';
import { overridesOf } from './overrides';

/** A table for each kind that the fund holds, with the columns that the kind declares. */
export function positionsSection({ nav }: Valuation): Section {
  const kinds = HOLDING_KINDS.filter((kind) => ofKind(nav.positions, kind).length > 0);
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

function idColumn({ one }: HoldingKind): Column {
  return { key: 'id', label: titled(one) };
}

function scheduleOf(kind: HoldingKind, { positions, currency }: Nav): Table {
  const marks = ofKind(positions, kind);
  const schedule = kind.scheduleFor?.(marks) ?? kind.schedule;
  const { note, columns, formula } = schedule;
  return {
    kind: 'table',
    title: headingFor(kind, marks),
    note,
    columns: [
      idColumn(kind),
      { key: 'name', label: 'Name' },
      ...onSheets({ key: 'pool', label: 'Pool' }),
      { key: 'currency', label: 'Ccy' },
      ...columns,
      { key: 'value', label: 'Value (V)', format: money(), formula },
      ...onSheets({ key: 'fxRate', label: `${currency} for one unit`, format: decimals() }),
      summed('baseValue', `Value in ${currency}`, currency, 'ROUND({value}*{fxRate},{places})'),
    ],
    rows: marks.map((mark) => ({ ...rowOf(mark, schedule), pool: poolName(mark.pool) })),
  };
}

function inputsOf(kind: HoldingKind, { positions }: Nav): Table[] {
  const { inputs } = kind.schedule;
  if (!inputs) return [];
  const rows = ofKind(positions, kind).flatMap((mark) =>
    inputs.rowsOf(mark).map((row) => ({ id: mark.id, ...row })),
  );
  const columns = [idColumn(kind), ...inputs.columns];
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
    ...SCHEDULE_TEXT.map((key) => ({ key, label: snakeCase(key) })),
    ...SCHEDULE_FIGURES.map((key) => ({ key, label: snakeCase(key), format: decimals() })),
  ];
  const ofNav = { date: nav.date, status, version: strike?.version };
  const rows = nav.positions.map((mark) => ({ ...rowOf(mark), ...ofNav }));
  const title = 'Schedule of positions';
  return {
    ...headingOf(title, valuation),
    sections: [{ title, blocks: [{ kind: 'table', columns, rows }] }],
  };
}
