// What every writer needs to know about a document's cells.
import { plainDecimal, withoutRepeatedName } from '@domain/basics/cells';
import { big, sumOf } from '@domain/basics/decimal';
import type { Block, Column, Format, Medium, Row, Stamp, Table } from '../document';

export const STAMP_TEXT: Record<Stamp, string> = {
  draft: 'DRAFT: not struck',
  sample: 'SAMPLE: an invented fund',
  superseded: 'SUPERSEDED by a later version',
  withdrawn: 'WITHDRAWN',
};

export function isFigure(format?: Format): boolean {
  return format !== undefined && format.type !== 'text' && format.type !== 'day';
}

/** Scripts read a sheet, so it has the same columns and headers whatever its rows hold. */
export function columnsIn(medium: Medium, table: Table): Column[] {
  const columns = table.columns.filter(({ only = medium }) => only === medium);
  if (medium === 'sheet') return columns;
  const headed = columns.map((column) => ({ ...column, header: column.onPage ?? column.header }));
  return [...withoutRepeatedName(headed, table.rows, ({ key }, row) => row[key])];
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
