// What every writer needs to know about a document's cells.
import { big, type Decimal, fromNumber, sumOf } from '@domain/basics/decimal';
import { formatDay, formatNumber, formatPercent } from '@domain/basics/format';
import { placesOf } from '@domain/basics/money';
import type { Block, Cell, Column, Format, Medium, Row, Stamp, Table } from '../document';

export const STAMP_TEXT: Record<Stamp, string> = {
  draft: 'DRAFT: not struck',
  sample: 'SAMPLE: an invented fund',
  superseded: 'SUPERSEDED by a later version',
  withdrawn: 'WITHDRAWN',
};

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

/** The decimals that a figure is shown with, if its format fixes them. */
export function placesIn(format: Format, row: Row = {}): number | undefined {
  if (format.type === 'money') return placesOf(format.currency ?? String(row.currency));
  if (format.type === 'percent') return format.places ?? 2;
  return format.type === 'number' ? format.places : undefined;
}

/** A cell as a reader sees it. */
export function cellText(cell: Cell, format?: Format, row?: Row): string {
  if (isBlank(cell)) return '';
  if (!format || format.type === 'text') return String(cell);
  if (format.type === 'day') return formatDay(String(cell));
  const places = placesIn(format, row);
  if (format.type === 'percent') return formatPercent(cell, places);
  return formatNumber(cell, places ?? plainDecimal(cell).split('.').at(1)?.length ?? 0);
}

export function columnsIn(medium: Medium, table: Table): Column[] {
  return table.columns.filter(({ only = medium }) => only === medium);
}

export function blocksIn(medium: Medium, blocks: readonly Block[]): Block[] {
  return blocks.filter((block) => {
    if (block.kind === 'chart') return medium === 'page';
    return block.kind !== 'table' || (block.only ?? medium) === medium;
  });
}

export function isTable(block: Block): block is Table {
  return block.kind === 'table';
}

/** The exact sum of each column that has a total, or nothing if the table needs no such row. */
export function totalsOf(table: Table): Row | undefined {
  const summed = table.columns.filter((column) => column.total);
  if (summed.length === 0 || table.rows.length === 0) return undefined;
  const totals = summed.map(({ key }) => {
    const total = sumOf(table.rows, (row) => big(plainDecimal(row[key] || 0)));
    return [key, total.toFixed()] as const;
  });
  return Object.fromEntries(totals);
}
