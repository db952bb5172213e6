// A table of figures, described once. The window, the terminal, the PDF and the workbook each draw it.
import { big, type Decimal, fromNumber, sumOf } from './decimal';
import { formatDay, formatNumber, formatPercent } from './format';
import { type Currency, placesOf, SHARE_PLACES } from './money';

/** Text, a `Day`, a `Decimal` or a float, as its format says. Nothing leaves the cell blank. */
export type Cell = string | Decimal | number | null | undefined;

export type Row = Record<string, Cell>;

export type Format =
  | { type: 'text' }
  | { type: 'day' }
  /** With no currency, it is in the one that its row holds under `currencyIn`, or `currency`. */
  | { type: 'money'; currency?: Currency; currencyIn?: string }
  /** With no places, it is shown as it is. */
  | { type: 'number'; places?: number }
  /** A fraction, shown to two places unless given. */
  | { type: 'percent'; places?: number };

/** A screen, a terminal and a PDF have pages. A workbook or a CSV file has sheets. */
export type Medium = 'page' | 'sheet';

export interface Column {
  /** The row's field. */
  key: string;
  label: string;
  /** Text unless given. */
  format?: Format;
  /** Explains the label when the pointer rests on it. */
  hint?: string;
  total?: boolean;
  /**
   * A spreadsheet formula over the same row, such as `{held}-{price}`. `{total:held}` is a column's
   * total, and `{places}` is the cell's own count of decimals. The row still holds the value,
   * which a workbook stores as the result.
   */
  formula?: string;
  /** The least width that it asks for in a PDF, so that stacked tables can line up. */
  ems?: number;
  /** For text that holds figures of several formats, which a page aligns as figures. */
  readsAsFigure?: boolean;
  /** Left out of a page where it is blank or 0 in every row. */
  isOptional?: boolean;
  only?: Medium;
}

export const DAY: Format = { type: 'day' };
export const PERCENT: Format = { type: 'percent' };
/** A count of shares, a share price or a bond price. */
export const PRICE: Format = { type: 'number', places: SHARE_PLACES };
/** A count, or money where the cents would be noise. */
export const WHOLE: Format = { type: 'number', places: 0 };

export function money(currency?: Currency): Format {
  return { type: 'money', currency };
}

export function decimals(places?: number): Format {
  return { type: 'number', places };
}

export function percent(places: number): Format {
  return { type: 'percent', places };
}

/** A column of money with a total. */
export function summed(key: string, label: string, currency: Currency, formula?: string): Column {
  return { key, label, format: money(currency), total: true, formula };
}

/** For columns that a page has no room for. */
export function onSheets(...columns: Column[]): Column[] {
  return columns.map((column) => ({ ...column, only: 'sheet' }));
}

export function isBlank(cell: Cell): cell is null | undefined | '' {
  return cell === null || cell === undefined || cell === '';
}

export function isFigure(format?: Format): boolean {
  return format !== undefined && format.type !== 'text' && format.type !== 'day';
}

/** Never in exponent form, which small floats would otherwise take. */
export function plainDecimal(cell: string | number): Decimal {
  return typeof cell === 'number' ? fromNumber(cell).toFixed() : cell;
}

/** Blank for what is not money. */
export function currencyIn(format: Format | undefined, row: Row): Currency {
  if (format?.type !== 'money') return '';
  return format.currency ?? String(row[format.currencyIn ?? 'currency']);
}

/** The decimals that a figure is shown with, if its format fixes them. */
export function placesIn(format: Format, row: Row = {}): number | undefined {
  if (format.type === 'money') return placesOf(currencyIn(format, row));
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

/** The exact sum of each column that has a total, or nothing if the table needs no such row. */
export function totalsOf({
  columns,
  rows,
}: {
  columns: readonly Column[];
  rows: readonly Row[];
}): Row | undefined {
  const summing = columns.filter((column) => column.total);
  if (summing.length === 0 || rows.length === 0) return undefined;
  const totals = summing.map(({ key }) => {
    const total = sumOf(rows, (row) => big(plainDecimal(row[key] || 0)));
    return [key, total.toFixed()] as const;
  });
  return Object.fromEntries(totals);
}

export function usedColumns(columns: readonly Column[], rows: readonly Row[]): Column[] {
  const hasFigure = (key: string): boolean => rows.some((row) => Number(row[key] ?? 0) !== 0);
  return columns.filter(({ key, isOptional }) => !isOptional || hasFigure(key));
}

/** Leaves out a column `name` that says nothing beyond the column `id` in any row. */
export function withoutRepeatedName<Keyed extends { key: string }, Item>(
  columns: readonly Keyed[],
  rows: readonly Item[],
  cellOf: (column: Keyed, row: Item) => Cell,
): readonly Keyed[] {
  const [id, name] = ['id', 'name'].map((wanted) => columns.find(({ key }) => key === wanted));
  if (!id || !name || rows.length === 0) return columns;
  const repeats = (row: Item): boolean =>
    isBlank(cellOf(name, row)) || cellOf(name, row) === cellOf(id, row);
  return rows.every(repeats) ? columns.filter((column) => column !== name) : columns;
}
