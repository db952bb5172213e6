// The tables of named amounts that the primary statements are made of.
import type { Line } from '@domain/accounts/operations';
import { type Big, sumOf } from '@domain/basics/decimal';
import { summed } from '@domain/basics/table';
import type { Link, Table } from '../document';

/** A line that carries another table's total, which a workbook then reads from that table. */
export interface Carried extends Line {
  from?: string;
  /** That table's column, if it has several. */
  key?: string;
}

export function totalOf(lines: readonly Line[]): Big {
  return sumOf(lines, ({ amount }) => amount);
}

export function amountTable(
  title: string,
  currency: string,
  lines: readonly Carried[],
  more: Pick<Table, 'totalLabel' | 'note' | 'isHalf'> = {},
): Table {
  const links = lines.flatMap(({ from: table, key = 'amount' }, row): Link[] =>
    table === undefined ? [] : [{ row, key: 'amount', total: { table, key } }],
  );
  return {
    kind: 'table',
    title,
    columns: [{ key: 'item', label: 'Item' }, summed('amount', currency, currency)],
    rows: lines.map(({ name: item, amount }) => ({ item, amount: amount.toFixed() })),
    links,
    whenEmpty: 'None.',
    ...more,
  };
}
