import type { Day } from '@domain/basics/day';
import type { Currency } from '@domain/basics/money';
import type { Column as KindColumn, ColumnType } from '@domain/holdings/display';
import type { ListedKind, ListedPosition as Row } from '@domain/holdings/position-on-day';
import { type Column, IN_OWN_CURRENCY } from '@renderer/kit';
import { isPocketed, perilsOf } from '@renderer/positions/labels';

/** All that are held, those of one kind, or those that are not held. */
export type MarksView = 'held' | ListedKind['name'] | 'others';

export function isInView(view: MarksView): (row: Row) => boolean {
  return ({ isHeld, kind }) =>
    view === 'others' ? !isHeld : isHeld && [kind, 'held'].includes(view);
}

export function statusOf(row: Row, day: Day): string {
  if (row.faults.length > 0) return row.mark ? 'No exchange rate' : 'Not valued';
  if (day < row.start) return 'Not started';
  if (!row.isHeld) return !row.end || day < row.end ? 'Not held' : 'Closed';
  if (row.mark?.override) return 'Override';
  if (isPocketed(row)) return 'Side pocket';
  if (row.isHit) return 'Loss';
  if (row.end && day >= row.end) return 'Expired';
  return perilsOf(row) ? 'On risk' : 'Held';
}

const ID: Column<Row> = { key: 'id', label: 'ID' };
const NAME: Column<Row> = { key: 'name', label: 'Name' };
const CURRENCY: Column<Row> = { key: 'currency', label: 'Ccy', groupable: true };
const PERILS: Column<Row> = {
  key: 'perils',
  label: 'Perils',
  value: perilsOf,
  groupable: true,
  isMinor: true,
};
const TYPE: Column<Row> = { key: 'type', label: 'Type', groupable: true, isMinor: true };

const FORMATS: Record<ColumnType, Partial<Column<Row>>> = {
  text: { groupable: true },
  day: { type: 'day' },
  money: IN_OWN_CURRENCY,
  price: { type: 'price' },
  factor: { type: 'price' },
  percent: { type: 'percent' },
  multiple: { type: 'number', places: 2 },
  count: { type: 'number' },
};

function ownColumn(
  { key, label, hint, type, currencyIn }: KindColumn,
  total: boolean,
): Column<Row> {
  const column: Column<Row> = { key, label, hint, value: ({ mark }) => mark?.figures[key] };
  const currency = currencyIn && { currency: (row: Row) => String(row.mark?.figures[currencyIn]) };
  return { ...column, ...FORMATS[type], ...currency, total: total && type === 'money' };
}

/** A sum that leaves a position out would pass for the whole. */
function hasTotal(rows: readonly Row[]): boolean {
  return rows.every(({ faults }) => faults.length === 0);
}

function ownColumns(columns: readonly KindColumn[], rows: readonly Row[]): Column<Row>[] {
  const isUsed = ({ key, isOptional }: KindColumn): boolean =>
    !isOptional || rows.some(({ mark }) => Number(mark?.figures[key] ?? 0) !== 0);
  return columns.filter(isUsed).map((column) => ownColumn(column, hasTotal(rows)));
}

export function secondColumns(columns: readonly KindColumn[], rows: readonly Row[]): Column<Row>[] {
  return [ID, CURRENCY, ...ownColumns(columns, rows)];
}

export function columnsOf(
  view: MarksView,
  kinds: readonly ListedKind[],
  { day, base, rows }: { day: Day; base: Currency; rows: Row[] },
): Column<Row>[] {
  const total = hasTotal(rows);
  const amount = { ...IN_OWN_CURRENCY, total };
  const value: Column<Row> = {
    ...amount,
    key: 'value',
    label: 'Value',
    value: (row) => row.mark?.value,
  };
  const inBase: Column<Row> = { ...amount, key: 'baseValue', label: `In ${base}`, currency: base };
  const status: Column<Row> = {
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
      { key: 'start', label: 'Start', type: 'day' },
      { key: 'end', label: 'End', type: 'day' },
    ];
  }
  const own = kinds.find(({ name }) => name === view)?.columns ?? [];
  const hasForeign = rows.some(({ currency }) => currency !== base);
  return [ID, CURRENCY, ...ownColumns(own, rows), value, ...(hasForeign ? [inBase] : [])];
}
