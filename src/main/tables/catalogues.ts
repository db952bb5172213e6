import { setImmediate } from 'node:timers/promises';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import { checkCatalogue } from '@domain/checks/risk-terms';
import type { LossTable } from '@domain/facts/types';
import { overlaps } from '@domain/risk/tables/catalogue';
import type { TableColumns } from '@domain/risk/tables/columns';
import type { Book } from '../book/book';
import { writeChecked } from '../book/checked-write';
import type { Context } from '../session/context';
import { tableOn, versionsOf } from './table-changes';

/** Weights are printed to a few digits. */
const SAME_WEIGHT = 1e-3;

export interface Cataloguing {
  /** Blank takes a table out of its catalogue. What is not given stays as it was. */
  catalogue?: string;
  industry?: boolean;
}

export function catalogued(book: Book, table: LossTable, given: Cataloguing): LossTable {
  const { catalogue: _catalogue, industry: _industry, ...plain } = table;
  const snapshot = book.snapshot();
  const before = snapshot.about('loss-tables', table.name).at(-1);
  const { catalogue: typed = before?.catalogue, industry = before?.industry } = given;
  const known = snapshot
    .all('loss-tables')
    .find((each) => each.catalogue?.toLowerCase() === typed?.toLowerCase());
  const catalogue = known?.catalogue ?? typed;
  return { ...plain, ...(catalogue && { catalogue }), ...(industry && { industry }) };
}

function weightsDiffer(a: TableColumns, b: TableColumns): boolean {
  if (a.layout === 'event' || b.layout === 'event') return false;
  const [ours, theirs] = [a.weight, b.weight];
  if (!ours || !theirs) return ours !== theirs;
  // A year with no loss has no row to give its weight.
  const isListed = (year: number): boolean =>
    [a, b].every(({ firstRow }) => firstRow[year + 1] > firstRow[year]);
  return ours.some(
    (weight, year) => isListed(year) && Math.abs(weight - theirs[year]) > SAME_WEIGHT * weight,
  );
}

/** Refuses a table whose years are not those of `others` in its catalogue. */
export function checkSameYears(
  book: Book,
  table: LossTable,
  columns: TableColumns,
  others = book.snapshot().all('loss-tables'),
): void {
  if (table.catalogue === undefined) return;
  const rest = others.filter(({ name }) => name !== table.name);
  refuseAny(checkCatalogue(table, book.snapshot().with({ 'loss-tables': [...rest, table] })));
  const other = rest.find(({ catalogue }) => catalogue === table.catalogue);
  if (!other || !weightsDiffer(columns, book.tables.columns(other))) return;
  throw new Refusal({
    field: 'catalogue',
    cause: `"${table.name}" and "${other.name}" give their years different weights.`,
    remedy: 'Export both with the same period weights, or name another catalogue.',
  });
}

export function setCatalogue({ session }: Context, names: string[], given: Cataloguing): number {
  const { book } = session;
  const versions = names.flatMap((name) => versionsOf(book, tableOn(book, name).name));
  const amendments = versions.map(({ id, fact }) => {
    const after = catalogued(book, fact, given);
    return { kind: 'loss-tables' as const, before: fact, after, replaces: id };
  });
  const tables = book.snapshot().with({ 'loss-tables': amendments.map(({ after }) => after) });
  for (const { after } of amendments) {
    checkSameYears(book, after, book.tables.columns(after), tables.all('loss-tables'));
  }
  return writeChecked(book, session.change(`Set the catalogue of ${names.join(', ')}`), amendments);
}

/** The tables outside a table's catalogue that seem to hold the same events. */
export async function overlappingTables(context: Context, name: string): Promise<LossTable[]> {
  const { book } = context.session;
  const table = tableOn(book, name);
  const outside = book
    .snapshot()
    .all('loss-tables')
    .filter(
      (other) =>
        other === tableOn(book, other.name) && other.name !== name && other.years === table.years,
    )
    .filter(({ catalogue }) => catalogue === undefined || catalogue !== table.catalogue);
  const found: LossTable[] = [];
  for (const other of outside) {
    // Lets the window draw between large tables.
    await setImmediate();
    if (overlaps(book.tables.columns(table), book.tables.columns(other))) found.push(other);
  }
  return found;
}
