// What every writer needs to know about a document's cells.
import { type Column, type Medium, usedColumns, withoutRepeatedName } from '@domain/basics/table';
import type { Block, Stamp, Table } from '../document';

export const STAMP_TEXT: Record<Stamp, string> = {
  draft: 'DRAFT: not struck',
  sample: 'SAMPLE: an invented fund',
  superseded: 'SUPERSEDED by a later version',
  withdrawn: 'WITHDRAWN',
};

/** Scripts read a sheet, so it has the same columns and headers whatever its rows hold. */
export function columnsIn(medium: Medium, table: Table): Column[] {
  const columns = table.columns.filter(({ only = medium }) => only === medium);
  if (medium === 'sheet') return columns;
  return [
    ...withoutRepeatedName(
      usedColumns(columns, table.rows),
      table.rows,
      ({ key }, row) => row[key],
    ),
  ];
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
