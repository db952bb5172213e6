import { big, sum } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import {
  type Cell,
  type Column,
  currencyIn,
  formatCell,
  isBlank,
  money,
  type Row,
} from '@domain/basics/table';

/** A column with what only a screen can use. Its `key` also names its slot. */
export interface GridColumn<Item> extends Omit<Column, 'total'> {
  /** What is sorted, totalled and copied, where that is not the field `key`. */
  value?: (row: Item) => Cell;
  /** What is shown, where no format will do. */
  text?: (row: Item) => string;
  /** For money whose currency is no field of its row. */
  currencyOf?: (row: Item) => Currency;
  /** True adds the column up exactly, if it is in one currency. A function gives any other total. */
  total?: boolean | ((rows: readonly Item[]) => Cell);
  /** Offers the column in "Group by". */
  groupable?: boolean;
  /** Left out where the table would otherwise have to scroll sideways. */
  isMinor?: boolean;
  /** Text that takes spare width first, and the room of minor columns, sooner than wrap. */
  staysOnOneLine?: boolean;
  /** Its slot draws it, and it has no cells to copy. */
  isDrawing?: boolean;
  /** In pixels. It fits the content unless given. */
  width?: number;
}

export function cellValue<Item>(column: GridColumn<Item>, row: Item): Cell {
  return column.value ? column.value(row) : (row as Row)[column.key];
}

function currencyOf<Item>(column: GridColumn<Item>, row: Item): Currency {
  return column.currencyOf?.(row) ?? currencyIn(column.format, row as Row);
}

function formatValue<Item>(column: GridColumn<Item>, value: Cell, row: Item): string {
  const isMoney = column.format?.type === 'money';
  return formatCell(value, isMoney ? money(currencyOf(column, row)) : column.format);
}

export function cellText<Item>(column: GridColumn<Item>, row: Item): string {
  return column.text ? column.text(row) : formatValue(column, cellValue(column, row), row);
}

export function totalText<Item>(column: GridColumn<Item>, rows: readonly Item[]): string {
  if (!column.total || rows.length === 0) return '';
  if (column.total !== true) return formatValue(column, column.total(rows), rows[0]);

  const filled = rows.filter((row) => !isBlank(cellValue(column, row)));
  if (new Set(filled.map((row) => currencyOf(column, row))).size !== 1) return '';
  const total = sum(filled.map((row) => big(String(cellValue(column, row)))));
  return formatValue(column, total.toFixed(), filled[0]);
}

export function isText<Item>({ format }: GridColumn<Item>): boolean {
  return format === undefined || format.type === 'text';
}
