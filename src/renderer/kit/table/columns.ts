import { type Cell, type Format, formatCell, isBlank } from '@domain/basics/cells';
import { big, sum } from '@domain/basics/decimal';
import { type Currency, SHARE_PLACES } from '@domain/basics/money';

export interface Column<Row> {
  /** Names the column's slot, and the row's field unless `value` is given. */
  key: string;
  label: string;
  /** Text unless given. A figure is a decimal string or a number, and a percent is a fraction. */
  type?: 'text' | 'day' | 'amount' | 'price' | 'percent' | 'number';
  /** What is sorted, totalled and copied. */
  value?: (row: Row) => Cell;
  /** What is shown, where the type's own format will not do. */
  format?: (row: Row) => string;
  /** The currency of an amount. Amounts in different currencies get no total. */
  currency?: Currency | ((row: Row) => Currency);
  /** The decimals of a number or a percent. */
  places?: number;
  /** True adds the column up exactly. A function gives any other total. */
  total?: boolean | ((rows: readonly Row[]) => Cell);
  /** Offers the column in "Group by". */
  groupable?: boolean;
  /** Left out where the table would otherwise have to scroll sideways. */
  isMinor?: boolean;
  /** In pixels. It fits the content unless given. */
  width?: number;
  /** Explains the heading when the pointer rests on it. */
  hint?: string;
}

/** For a column of amounts, each in the currency of its row. */
export const IN_OWN_CURRENCY = {
  type: 'amount',
  currency: (row: { currency: Currency }): Currency => row.currency,
} as const;

export function isFigure<Row>({ type = 'text' }: Column<Row>): boolean {
  return type !== 'text' && type !== 'day';
}

export function cellValue<Row>(column: Column<Row>, row: Row): Cell {
  return column.value ? column.value(row) : (row as Record<string, Cell>)[column.key];
}

function currencyOf<Row>({ currency }: Column<Row>, row: Row): Currency {
  return (typeof currency === 'function' ? currency(row) : currency) ?? '';
}

function formatOf<Row>(column: Column<Row>, row: Row): Format {
  const { type = 'text', places } = column;
  if (type === 'amount') return { type: 'money', currency: currencyOf(column, row) };
  if (type === 'price') return { type: 'number', places: SHARE_PLACES };
  if (type === 'number') return { type, places: places ?? 0 };
  return type === 'percent' ? { type, places } : { type };
}

function formatValue<Row>(column: Column<Row>, value: Cell, row: Row): string {
  return formatCell(value, formatOf(column, row));
}

export function cellText<Row>(column: Column<Row>, row: Row): string {
  return column.format ? column.format(row) : formatValue(column, cellValue(column, row), row);
}

export function totalText<Row>(column: Column<Row>, rows: readonly Row[]): string {
  if (!column.total || rows.length === 0) return '';
  if (column.total !== true) return formatValue(column, column.total(rows), rows[0]);

  const filled = rows.filter((row) => !isBlank(cellValue(column, row)));
  if (new Set(filled.map((row) => currencyOf(column, row))).size !== 1) return '';
  const total = sum(filled.map((row) => big(String(cellValue(column, row)))));
  return formatValue(column, total.toFixed(), filled[0]);
}

export function isText<Row>({ type = 'text' }: Column<Row>): boolean {
  return type === 'text';
}
