// Sets a file's rows against a book: which are new, unchanged, changed or wrong.
import { groupBy } from '@domain/basics/collections';
import type { Book } from '../book/book';
import type { Edit } from '../book/fact-log';
import { gradeBankLines } from './bank/overlap';
import { markUnknownNames, questionsBeside } from './book-questions';
import { checkAgainstBook, noteDoubts } from './check-rows';
import { Comparer } from './comparer';
import { type GradedPart, type GradedRow, isEdit } from './graded';
import { Names } from './names';
import type { Part } from './part';
import { factOf } from './typed-row';

export function gradeParts(book: Book, parts: Part[]): GradedPart[] {
  const snapshot = book.snapshot();
  const [names, namesBefore] = [new Names(snapshot), new Names(snapshot)];
  const readable: GradedRow[] = [];
  const graded = parts.map((part) => {
    const { kind } = part;
    const rows = part.rows.map((fileRow): GradedRow => {
      const row: GradedRow = { ...fileRow, kind, status: 'wrong' };
      if (part.addsOnly && isKnownBond(row, namesBefore)) return skipped(row);
      names.respell(kind, row.values, row.otherIds);
      const { bond } = row.values;
      if (kind === 'prices' && typeof bond === 'string' && !names.bond([bond])) return skipped(row);
      if (kind === 'fx' && isBaseAtPar(row, snapshot.settings.currency)) return skipped(row);
      if (row.faults.length === 0) readable.push(row);
      return row;
    });
    return { ...part, rows };
  });

  for (const [kind, ofKind] of groupBy(readable, (row) => row.kind)) {
    if (kind === 'bank-lines') gradeBankLines(ofKind, snapshot.all(kind));
    else new Comparer(kind, book.facts.standing(kind)).gradeAll(ofKind);
  }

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
