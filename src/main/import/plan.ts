// Sets a file's rows against a book: which are new, unchanged, changed or wrong.
import { groupBy, remembered } from '@domain/basics/collections';
import { canonical, identityOf, keyOf } from '@domain/facts/identity';
import type { RowFacts, RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { Edit, Standing } from '../book/fact-log';
import { markUnknownNames, questionsBeside } from './book-questions';
import { checkAgainstBook, noteDoubts } from './check-rows';
import { type GradedPart, type GradedRow, isEdit } from './graded';
import { Names } from './names';
import type { Part } from './part';
import { factOf } from './typed-row';

export function gradeParts(book: Book, parts: Part[]): GradedPart[] {
  const snapshot = book.snapshot();
  const [names, namesBefore] = [new Names(snapshot), new Names(snapshot)];
  const comparers = new Map<RowKind, Comparer>();
  const graded = parts.map((part) => {
    const { kind } = part;
    const comparer = remembered(
      comparers,
      kind,
      () => new Comparer(kind, book.facts.standing(kind)),
    );
    const rows = part.rows.map((fileRow): GradedRow => {
      const row: GradedRow = { ...fileRow, kind, status: 'wrong' };
      if (part.addsOnly && isKnownBond(row, namesBefore)) return skipped(row);
      names.respell(kind, row.values, row.otherIds);
      const { bond } = row.values;
      if (kind === 'prices' && typeof bond === 'string' && !names.bond([bond])) return skipped(row);
      if (kind === 'fx' && isBaseAtPar(row, snapshot.settings.currency)) return skipped(row);
      if (row.faults.length === 0) comparer.grade(row);
      return row;
    });
    return { ...part, rows };
  });

  const rows = graded.flatMap((part) => part.rows);
  checkAgainstBook(snapshot, rows);
  for (const row of rows) if (row.status === 'wrong') markUnknownNames(row, names);
  noteDoubts(snapshot, rows);
  return graded.map((part) => {
    // Where every bond is in the book already, the columns that the sheet lacks are not needed.
    const isMoot =
      part.addsOnly &&
      part.rows.length > 0 &&
      part.rows.every(({ status }) => status === 'skipped');
    const questions = [...part.questions, ...questionsBeside(snapshot, part)];
    return { ...part, questions, faults: isMoot ? [] : part.faults };
  });
}

function skipped(row: GradedRow): GradedRow {
  return { ...row, status: 'skipped', faults: [] };
}

function isKnownBond({ values: { id, isin, cusip } }: GradedRow, names: Names): boolean {
  return names.bond([id, isin, cusip].filter((code) => typeof code === 'string')) !== undefined;
}

function isBaseAtPar({ values }: GradedRow, base: string): boolean {
  return values.currency === base && values.rate === '1';
}

export function editsOf(parts: GradedPart[]): Edit[] {
  return parts
    .flatMap(({ rows }) => rows.filter(isEdit))
    .map((row) => ({ kind: row.kind, fact: factOf(row), replaces: row.old?.id }));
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
