// Sets a file's rows against a book: which are new, unchanged, changed or wrong.
import { groupBy, unique } from '@domain/basics/collections';
import type { Currency } from '@domain/basics/money';
import type { RowKind } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { Edit, CurrentRow } from '../book/fact-log';
import { gradeBankLines } from './bank/overlap';
import { markUnknownNames, questionsBeside } from './book-questions';
import { checkAgainstBook, addNotices } from './check-rows';
import { Comparer } from './comparer';
import { type GradedPart, type GradedRow, isEdit } from './graded';
import { dropExplainedMarks, dropOtherMarks } from './marked-names';
import { Names } from './names';
import { listed } from './notes';
import type { ImportPart } from './part';
import { Shares } from './shares';
import { factOf } from './typed-row';
import { cautionsOnPrices } from './unpriced';

export function gradeParts(book: Book, parts: ImportPart[]): GradedPart[] {
  const snapshot = book.snapshot();
  const [names, namesBefore] = [new Names(snapshot), new Names(snapshot)];
  const shares = new Shares(snapshot);
  const graded = parts.map((part) => {
    const named = withNames(part, { names, namesBefore, base: snapshot.settings.currency });
    return { ...named, notes: [...shares.restate(named.rows), ...named.notes] };
  });
  const rows = graded.flatMap((part) => part.rows);

  const readable = rows.filter(({ status, errors }) => status !== 'skipped' && errors.length === 0);
  for (const [kind, ofKind] of groupBy(readable, (row) => row.kind)) {
    if (kind === 'bank-lines') gradeBankLines(ofKind, snapshot.all(kind));
    else new Comparer(kind, standingBeside(book, kind, ofKind)).gradeAll(ofKind);
  }

  checkAgainstBook(snapshot, rows);
  for (const row of rows) if (row.status === 'wrong') markUnknownNames(row, names);
  addNotices(snapshot, rows);
  return graded.map((part) => {
    // Where every bond is in the book already, the columns that the sheet lacks are not needed.
    const isMoot =
      part.addsOnly &&
      part.rows.length > 0 &&
      part.rows.every(({ status }) => status === 'skipped');
    const questions = [...part.questions, ...questionsBeside(snapshot, part)];
    const ofPrices = part.kind === 'prices' ? cautionsOnPrices(snapshot, part.rows) : [];
    const cautions = [...part.cautions, ...ofPrices];
    return { ...part, questions, cautions, errors: isMoot ? [] : part.errors };
  });
}

function standingBeside(book: Book, kind: RowKind, rows: GradedRow[]): CurrentRow<RowKind>[] {
  if (kind !== 'prices') return book.facts.standing(kind);
  const quotes = rows.map((row) => factOf<'prices'>(row));
  const days = unique(quotes.map(({ date }) => date)).sort();
  const bonds = unique(quotes.map(({ bond }) => bond));
  return book.facts.standingQuotes(bonds, days[0], days[days.length - 1]);
}

interface Naming {
  names: Names;
  /** The book's alone, without those that the file brings. */
  namesBefore: Names;
  base: Currency;
}

/** Gives a sheet's names the book's spelling, and skips the rows that are not the book's affair. */
function withNames(part: ImportPart, { names, namesBefore, base }: Naming): GradedPart {
  const { kind } = part;
  for (const row of part.rows) dropExplainedMarks(row, part, names);
  const marked = kind === 'prices' ? dropOtherMarks(part.rows, names) : [];
  const rows = part.rows.map((fileRow): GradedRow => {
    const row: GradedRow = { ...fileRow, kind, status: 'wrong' };
    if (part.addsOnly && isKnownBond(row, namesBefore)) return skipped(row);
    names.respell(kind, row.values, row.otherIds);
    const { bond } = row.values;
    if (kind === 'prices' && typeof bond === 'string' && !names.bond([bond])) return skipped(row);
    return kind === 'fx' && isBaseAtPar(row, base) ? skipped(row) : row;
  });

  // Only the book can tell a section's heading from a bond that has no price.
  const isSection = ({ status, isLone }: GradedRow): boolean => status === 'skipped' && !!isLone;
  const sections = rows.filter(isSection).map((row) => factOf<'prices'>(row).bond);
  return {
    ...part,
    rows: rows.filter((row) => !isSection(row)),
    cautions: [...part.cautions, ...marked],
    notes: [...part.notes, ...listed('Left out as headings', sections)],
  };
}

function skipped(row: GradedRow): GradedRow {
  return { ...row, status: 'skipped', errors: [] };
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
