// A file says nothing of a column that it lacks, so a row that it corrects keeps what the book has there.
import { canonical, keyOf } from '@domain/facts/identity';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowKind } from '@domain/facts/types';
import { rowTextOf } from '../cells/write-cell';
import { columnOf, SPECS } from '../columns';
import type { ImportField } from '../columns/column';
import { factOf, type TypedRow } from '../typed-row';
import type { GradedRow } from './graded';

type Values = TypedRow['values'];

function isSame({ field }: ImportField, one: Values, other: Values): boolean {
  return JSON.stringify(one[field]) === JSON.stringify(other[field]);
}

/** Another limit may be the fund's part of the layer, and another coupon may have the index in it. */
function changedBeside(row: GradedRow, column: ImportField, old: Values): ImportField | undefined {
  return column.mayBeWithin
    ?.map((name) => columnOf(row.kind, name))
    .find((other) => !row.unsaid?.includes(other) && !isSame(other, row.values, old));
}

function keepTerms(row: GradedRow, fact: object): void {
  const old = fact as Values;
  for (const column of row.unsaid ?? []) {
    if (old[column.field] === undefined || isSame(column, row.values, old)) continue;
    const changed = changedBeside(row, column, old);
    if (!changed) {
      row.values[column.field] = old[column.field];
      continue;
    }
    const known = rowTextOf(row.kind, factOf({ values: old, errors: [] }))[column.name];
    const cause = `The file changes "${changed.name}", and does not say whether the book's "${column.name}" of ${known} still applies.`;
    const remedy = `Give "${column.name}" for this row, or one value for all rows (--set ${column.name}=VALUE).`;
    row.errors = [...row.errors, { field: column.name, cause, remedy }];
  }
}

/** For rows that have a key. It comes first, since a file's losses are read by its contracts' shares. */
export function keepKnownTerms(kind: RowKind, rows: readonly GradedRow[], book: Snapshot): void {
  if (!SPECS[kind].keepsTerms) return;
  const known = new Map(book.all(kind).map((fact) => [keyOf(kind, fact), fact]));
  known.delete(null);
  for (const row of rows.filter(({ status }) => status !== 'skipped')) {
    const old = known.get(keyOf(kind, factOf(row)));
    if (old) keepTerms(row, old);
  }
}

/** For an order or a payment, once its reference has named the entry that it corrects. */
export function keepEntrysTerms(row: GradedRow, old: object): void {
  keepTerms(row, old);
  if (canonical(row.values) === canonical(old)) row.status = 'unchanged';
}
