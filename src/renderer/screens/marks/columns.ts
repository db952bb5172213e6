import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import { type Column, currencyIn, DAY, money, usedColumns } from '@domain/basics/table';
import type { MarkFigures } from '@domain/holdings/mark';
import type { ListedKind, ListedPosition as Row } from '@domain/holdings/position-on-day';
import type { GridColumn } from '@renderer/kit';
import { isPocketed, perilsOf } from '@renderer/positions/labels';

/** All that are held, those of one kind, or those that are not held. */
export type MarksView = 'held' | ListedKind['name'] | 'others';

export function isInView(view: MarksView): (row: Row) => boolean {
  return ({ isHeld, kind }) =>
    view === 'others' ? !isHeld : isHeld && [kind, 'held'].includes(view);
}

export function statusOf(row: Row, day: Day): string {
  if (row.errors.length > 0) return row.mark ? 'No exchange rate' : 'Not valued';
  if (day < row.start) return 'Not started';
  if (!row.isHeld) return !row.end || day < row.end ? 'Not held' : 'Closed';
  if (row.mark?.override) return 'Override';
  if (isPocketed(row)) return 'Side pocket';
  if (row.isHit) return 'Loss';
  if (row.end && day >= row.end) return 'Expired';
  return perilsOf(row) ? 'On risk' : 'Held';
}

const ID: GridColumn<Row> = { key: 'id', label: 'ID' };
const NAME: GridColumn<Row> = { key: 'name', label: 'Name' };
const CURRENCY: GridColumn<Row> = { key: 'currency', label: 'Ccy', groupable: true };
const PERILS: GridColumn<Row> = {
  key: 'perils',
  label: 'Perils',
  value: perilsOf,
  groupable: true,
  isMinor: true,
};
const TYPE: GridColumn<Row> = { key: 'type', label: 'Type', groupable: true, isMinor: true };

function ownColumn(column: Column, hasTotals: boolean): GridColumn<Row> {
  const { key, format } = column;
  const figures = ({ currency, mark }: Row): MarkFigures => ({ currency, ...mark?.figures });
  return {
    ...column,
    value: ({ mark }) => mark?.figures[key],
    currencyOf: (row) => currencyIn(format, figures(row)),
    total: hasTotals && format?.type === 'money',
    groupable: format === undefined,
  };
}

/** A sum that leaves a position out would pass for the whole. */
function hasTotal(rows: readonly Row[]): boolean {
  return rows.every(({ errors }) => errors.length === 0);
}

function ownColumns(columns: readonly Column[], rows: readonly Row[]): GridColumn<Row>[] {
  const used = usedColumns(
    columns,
    rows.map(({ mark }) => mark?.figures ?? {}),
  );
  return used.map((column) => ownColumn(column, hasTotal(rows)));
}

export function secondColumns(columns: readonly Column[], rows: readonly Row[]): GridColumn<Row>[] {
  return [ID, CURRENCY, ...ownColumns(columns, rows)];
}

export function columnsOf(
  view: MarksView,
  kinds: readonly ListedKind[],
  { day, base, rows }: { day: Day; base: Currency; rows: Row[] },
): GridColumn<Row>[] {
  const total = hasTotal(rows);
  const amount = { format: money(), total };
  const value: GridColumn<Row> = {
    ...amount,
    key: 'value',
    label: 'Value',
    value: (row) => row.mark?.value,
  };
  const inBase: GridColumn<Row> = {
    ...amount,
    key: 'baseValue',
    label: `In ${base}`,
    format: money(base),
  };
  const status: GridColumn<Row> = {
    key: 'status',
    label: 'Status',
    value: (row) => statusOf(row, day),
    groupable: true,
    width: total ? 104 : 134,
  };
  const described = [ID, NAME, TYPE, PERILS, status, CURRENCY];
  if (view === 'held') return [...described, value, inBase];
  if (view === 'others') {
    return [
      ...described,
      { key: 'start', label: 'Start', format: DAY },
      { key: 'end', label: 'End', format: DAY },
    ];
  }
  const own = kinds.find(({ name }) => name === view)?.columns ?? [];
  const hasForeign = rows.some(({ currency }) => currency !== base);
  return [ID, CURRENCY, ...ownColumns(own, rows), value, ...(hasForeign ? [inBase] : [])];
}
