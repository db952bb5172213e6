// A table's cell as a reader sees it, on a screen or in a report.
import { type Decimal, fromNumber } from './decimal';
import { formatDay, formatNumber, formatPercent } from './format';
import { type Currency, placesOf } from './money';

/** Text, a `Day`, a `Decimal` or a float, as its format says. Nothing leaves the cell blank. */
export type Cell = string | Decimal | number | null | undefined;

export type Format =
  | { type: 'text' }
  | { type: 'day' }
  /** With no currency, it is in the one that its row holds under the key `currency`. */
  | { type: 'money'; currency?: Currency }
  /** With no places, it is shown as it is. */
  | { type: 'number'; places?: number }
  /** A fraction, shown to two places unless given. */
  | { type: 'percent'; places?: number };

type Row = Record<string, Cell>;

export function isBlank(cell: Cell): cell is null | undefined | '' {
  return cell === null || cell === undefined || cell === '';
}

/** Never in exponent form, which small floats would otherwise take. */
export function plainDecimal(cell: string | number): Decimal {
  return typeof cell === 'number' ? fromNumber(cell).toFixed() : cell;
}

/** The decimals that a figure is shown with, if its format fixes them. */
export function placesIn(format: Format, row: Row = {}): number | undefined {
  if (format.type === 'money') return placesOf(format.currency ?? String(row.currency));
  if (format.type === 'percent') return format.places ?? 2;
  return format.type === 'number' ? format.places : undefined;
}

export function formatCell(cell: Cell, format?: Format, row?: Row): string {
  if (isBlank(cell)) return '';
  if (!format || format.type === 'text') return String(cell);
  if (format.type === 'day') return formatDay(String(cell));
  const places = placesIn(format, row);
  if (format.type === 'percent') return formatPercent(cell, places);
  return formatNumber(cell, places ?? plainDecimal(cell).split('.').at(1)?.length ?? 0);
}

/** Leaves out a column `name` that says nothing beyond the column `id` in any row. */
export function withoutRepeatedName<Column extends { key: string }, Row>(
  columns: readonly Column[],
  rows: readonly Row[],
  cellOf: (column: Column, row: Row) => Cell,
): readonly Column[] {
  const [id, name] = ['id', 'name'].map((wanted) => columns.find(({ key }) => key === wanted));
  if (!id || !name || rows.length === 0) return columns;
  const repeats = (row: Row): boolean =>
    isBlank(cellOf(name, row)) || cellOf(name, row) === cellOf(id, row);
  return rows.every(repeats) ? columns.filter((column) => column !== name) : columns;
}
