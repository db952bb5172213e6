// Sets a file's rows against a book: which are new, unchanged, changed or wrong.
import { groupBy, remembered } from '@domain/basics/collections';
import { checkRevisions, type Revision } from '@domain/facts/checks';
import { canonical, identityOf, keyOf } from '@domain/facts/identity';
import type { RowFacts, RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { Edit, Standing } from '../book/fact-log';
import { wrongCurrencySigns } from './currency-signs';
import { Names } from './names';
import type { Part } from './read-part';
import type { FileRow } from './read-records';
import { factOf } from './typed-row';

export type RowStatus = 'new' | 'changed' | 'unchanged' | 'skipped' | 'wrong';

export interface GradedRow extends FileRow {
  kind: RowKind;
  status: RowStatus;
  /** What it corrects. */
  old?: Standing<RowKind>;
}

export interface GradedPart extends Part {
  rows: GradedRow[];
}

export function gradeParts(book: Book, parts: Part[]): GradedPart[] {
  const names = new Names(book.snapshot());
  const comparers = new Map<RowKind, Comparer>();
  const graded = parts.map((part) => {
    const { kind } = part;
    const comparer = remembered(
      comparers,
      kind,
      () => new Comparer(kind, book.facts.standing(kind)),
    );
    const rows = part.rows.map((fileRow) => {
      const row: GradedRow = { ...fileRow, kind, status: 'wrong' };
      names.respell(kind, row.values, row.otherIds);
      const { bond } = row.values;
      if (kind === 'prices' && typeof bond === 'string' && !names.bond([bond])) {
        return { ...row, status: 'skipped' as const, faults: [] };
      }
      if (row.faults.length === 0) comparer.grade(row);
      return row;
    });
    return { ...part, rows };
  });
  checkAgainstBook(
    book,
    graded.flatMap(({ rows }) => rows),
  );
  return graded;
}

export function editsOf(parts: GradedPart[]): Edit[] {
  return parts
    .flatMap(({ rows }) => rows.filter(isEdit))
    .map((row) => ({ kind: row.kind, fact: factOf(row), replaces: row.old?.id }));
}

function isEdit({ status }: GradedRow): boolean {
  return status === 'new' || status === 'changed';
}

function checkAgainstBook(book: Book, rows: GradedRow[]): void {
  const edited = rows.filter(isEdit);
  const revisions = edited.map((row): Revision => ({
    kind: row.kind,
    before: row.old?.fact,
    after: factOf(row),
  }));
  const faults = checkRevisions(book.snapshot(), revisions);
  const added = <K extends RowKind>(kind: K): RowFacts[K][] =>
    edited.filter((row) => row.kind === kind).map((row) => factOf<K>(row));
  const withPositions = book
    .snapshot()
    .with({ contracts: added('contracts'), bonds: added('bonds') });
  for (const [index, row] of edited.entries()) {
    row.faults = [...wrongCurrencySigns(row, withPositions), ...faults[index]];
    if (row.faults.length > 0) row.status = 'wrong';
  }
}

/** Compares rows of one kind with the book's, and with those before them in the file. */
class Comparer {
  private readonly byDate: Map<string, Standing<RowKind>[]>;
  /** Built for a date when first needed, so that a week of prices does not index years of them. */
  private readonly indexes = new Map<string, Map<string, Standing<RowKind>[]>>();
  private readonly earlier = new Map<string, GradedRow>();

  constructor(
    private readonly kind: RowKind,
    standing: Standing<RowKind>[],
  ) {
    this.byDate = groupBy(standing, ({ fact }) => this.shelfOf(fact));
  }

  grade(row: GradedRow): void {
    const fact = factOf(row);
    const key = keyOf(this.kind, fact);
    const matches = this.matchesOf(fact);
    if (key === null) {
      // Each entry in the book answers for one equal row, so a second equal row is a new entry.
      row.status = matches.pop() ? 'unchanged' : 'new';
      return;
    }
    const twin = this.earlier.get(key);
    if (twin) return this.gradeRepeat(row, twin);
    this.earlier.set(key, row);
    const old = matches.at(0);
    if (!old) row.status = 'new';
    else if (canonical(old.fact) === canonical(fact)) row.status = 'unchanged';
    else Object.assign(row, { status: 'changed', old });
  }

  private gradeRepeat(row: GradedRow, twin: GradedRow): void {
    if (canonical(row.values) === canonical(twin.values)) row.status = 'unchanged';
    else {
      const cause = `Row ${twin.line} is about the same thing, and has other values.`;
      row.faults = [{ cause, remedy: 'Keep one of the two rows.' }];
    }
  }

  private matchesOf(fact: RowFacts[RowKind]): Standing<RowKind>[] {
    const shelf = this.shelfOf(fact);
    const index = remembered(this.indexes, shelf, () =>
      groupBy(this.byDate.get(shelf) ?? [], (standing) => identityOf(this.kind, standing.fact)),
    );
    return index.get(identityOf(this.kind, fact)) ?? [];
  }

  private shelfOf(fact: RowFacts[RowKind]): string {
    return 'broker' in fact ? fact.date : '';
  }
}
