// The book's own checks and doubts, on rows that are not in it yet.
import { groupBy } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import { checkRevisions, type Revision } from '@domain/checks';
import { noticesAbout } from '@domain/unlikely';
import { FLAT } from '@domain/facts/perils';
import type { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, RowKind } from '@domain/facts/types';
import type { Value } from '../cells/read-cell';
import { SPECS } from '../columns';
import type { ImportField, ColumnType } from '../columns/column';
import { wrongCurrencySigns } from '../currency-signs';
import { type GradedRow, isEdit } from './graded';
import { factOf } from '../typed-row';

/** Beyond this many, the user has enough to put right, and a second pass only costs time. */
const MOST_PATCHED = 2000;
const TERMS: RowKind[] = ['contracts', 'participations', 'bonds', 'securities', 'classes'];
const NO_SEASON = [{ curve: FLAT, weight: '1' }];

/** Two far-apart values for a cell that could not be read. */
const STAND_INS: Partial<Record<ColumnType, [Value, Value]>> = {
  date: ['1990-01-01', '2090-12-31'],
  amount: ['0.01', '1000000000000000'],
  number: ['0.01', '1000000'],
  count: [0, 1],
  rate: ['0.001', '0.9'],
  price: ['1', '100'],
  weight: ['0', '1'],
  'yes-no': [false, true],
  perils: [NO_SEASON, NO_SEASON],
  list: [['?'], ['??']],
};

function standIns({ type, choices }: ImportField, base: string): Value[] {
  if (type === 'currency') return [base, base];
  const names = Object.keys(choices ?? {});
  return STAND_INS[type] ?? [names.at(0) ?? '?', names.at(-1) ?? '??'];
}

function faultyColumns({ kind, errors, unread = {} }: GradedRow): ImportField[] {
  return SPECS[kind].columns.filter(
    ({ name }) => name in unread || errors.some(({ field }) => field === name),
  );
}

function revisionOf(row: GradedRow, trial: number, base: string): Revision {
  if (isEdit(row)) return { kind: row.kind, before: row.old?.fact, after: factOf(row) };
  const patches = faultyColumns(row).map(
    (column) => [column.field, standIns(column, base)[trial]] as const,
  );
  const values = { ...Object.fromEntries(patches), ...row.values };
  return { kind: row.kind, after: factOf({ ...row, values }) };
}

function factsOf(rows: GradedRow[]): FactSet {
  const byKind = [...groupBy(rows, ({ kind }) => kind)];
  return Object.fromEntries(
    byKind.map(([kind, ofKind]) => [kind, ofKind.map((row) => factOf(row))]),
  );
}

/** An amount takes its currency from a position or a class, which this same file may bring. */
export function withTermsOf(book: Snapshot, rows: GradedRow[]): Snapshot {
  return book.with(factsOf(rows.filter(({ kind }) => TERMS.includes(kind))));
}

/**
 * A row with an unreadable cell is checked twice, with two stand-ins for that cell. The faults
 * that both give do not depend on it, so they are shown now, and not in a second round.
 */
export function checkAgainstBook(book: Snapshot, rows: GradedRow[]): void {
  const hasOnlyCellErrors = ({ status, errors }: GradedRow): boolean =>
    status === 'wrong' && errors.every(({ field }) => field);
  const partial = rows.filter(hasOnlyCellErrors).slice(0, MOST_PATCHED);
  const edited = rows.filter(isEdit);
  const checked = [...edited, ...partial];
  const trial = (index: number): Message[][] =>
    checkRevisions(
      book,
      checked.map((row) => revisionOf(row, index, book.settings.currency)),
    );
  const first = trial(0);
  const second = partial.length > 0 ? trial(1) : first;
  const withTerms = withTermsOf(book, edited);

  for (const [index, row] of checked.entries()) {
    if (first[index].length === 0 && !row.currencies) continue;
    const unread = isEdit(row) ? [] : faultyColumns(row).map(({ name }) => name);
    const sure = first[index].filter(
      ({ field = '', cause }) =>
        !unread.includes(field) && second[index].some((other) => other.cause === cause),
    );
    const signs = unread.includes('currency') ? [] : wrongCurrencySigns(row, withTerms);
    row.errors = [...row.errors, ...signs, ...sure];
    if (row.errors.length > 0) row.status = 'wrong';
  }
}

export function addNotices(book: Snapshot, rows: GradedRow[]): void {
  const edited = rows.filter(isEdit);
  const facts = factsOf(edited);
  const notices = groupBy(noticesAbout(book.with(facts), facts), ({ fact }) => fact);
  if (notices.size === 0) return;
  for (const row of edited) {
    row.notices = notices
      .get(factOf(row))
      ?.map(({ field, cause, remedy }) => ({ field, cause, remedy }));
  }
}
