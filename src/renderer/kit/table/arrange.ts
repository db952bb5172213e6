// Which rows a table shows, and in what order.
import { isBlank } from '@domain/basics/cells';
import { groupBy } from '@domain/basics/collections';
import { cellText, cellValue, type Column, isFigure, totalText } from './columns';

export interface Sort {
  key: string;
  descending?: boolean;
}

export type GridLine<Row> =
  { type: 'row'; row: Row } | { type: 'group'; name: string; count: number; totals: string[] };

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

/** The rows that have every word of `query` in their text or their days. */
export function filterRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  query: string,
): readonly Row[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return rows;
  const searched = columns.filter((column) => !isFigure(column));
  return rows.filter((row) => {
    const texts = searched.flatMap((column) => [cellText(column, row), cellValue(column, row)]);
    const text = texts.join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
}

/** Blanks come last in either direction. */
export function sortRows<Row>(
  rows: readonly Row[],
  column: Column<Row>,
  descending = false,
): Row[] {
  const cells = rows.map((row) => ({ row, value: cellValue(column, row) }));
  const direction = descending ? -1 : 1;
  const filled = cells.filter(({ value }) => !isBlank(value));
  filled.sort((a, b) => {
    if (isFigure(column)) return direction * (Number(a.value) - Number(b.value));
    return direction * collator.compare(String(a.value), String(b.value));
  });
  return [...filled, ...cells.filter(({ value }) => isBlank(value))].map(({ row }) => row);
}

export function rowLines<Row>(rows: readonly Row[]): GridLine<Row>[] {
  return rows.map((row) => ({ type: 'row', row }));
}

/** Each group's heading with its subtotals, and then its rows. */
export function groupRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  by: Column<Row>,
): { heading: GridLine<Row> & { type: 'group' }; members: Row[] }[] {
  const groups = groupBy(rows, (row) => cellText(by, row));
  const firsts = [...groups.values()].map(([first]) => first);
  return sortRows(firsts, by).map((first) => {
    const name = cellText(by, first);
    const members = groups.get(name) ?? [];
    const totals = columns.map((column) => totalText(column, members));
    return { heading: { type: 'group', name, count: members.length, totals }, members };
  });
}
