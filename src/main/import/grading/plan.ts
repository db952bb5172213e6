// Sets a file's rows against a book: which are new, unchanged, changed or wrong.
import { groupBy, unique } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import { subjectOf } from '@domain/facts/identity';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Book } from '../../book/book';
import type { Edit } from '../../book/fact-log';
import { Names } from '../names';
import { listed } from '../notes';
import type { ImportPart } from '../part';
import { factOf, type FileRow } from '../typed-row';
import { markUnknownNames, questionsBeside } from './book-questions';
import { addNotices, checkAgainstBook, withTermsOf } from './check-rows';
import { Comparer } from './comparer';
import { type GradedPart, type GradedRow, isEdit } from './graded';
import { keepKnownDetails, withInvestorDetails } from './investor-details';
import { keepKnownTerms } from './kept-terms';
import { withLotsAdded } from './lots';
import { dropExplainedMarks } from './marked-names';
import { GRADING_RULES } from './rules';
import { Shares } from './shares';

export function gradeParts(book: Book, parts: ImportPart[]): GradedPart[] {
  const snapshot = book.snapshot();
  const [names, namesBefore] = [new Names(snapshot), new Names(snapshot)];
  const shares = new Shares(snapshot);
  const named = parts.map((part) => {
    const spelt = withNames(part, snapshot, names, namesBefore);
    keepKnownTerms(part.kind, spelt.rows, snapshot);
    return { ...spelt, notes: [...shares.restate(spelt.rows), ...spelt.notes] };
  });
  keepKnownDetails(named, names.investors);
  const isReadable = ({ status, errors }: GradedRow): boolean =>
    status !== 'skipped' && errors.length === 0;
  const withTerms = withTermsOf(
    snapshot,
    named.flatMap((part) => part.rows.filter(isReadable)),
  );
  const graded = named.map((part) => {
    const ofValues = GRADING_RULES[part.kind]?.differences?.(part, withTerms) ?? [];
    return withLotsAdded({ ...part, differences: [...part.differences, ...ofValues] });
  });

  const rows = graded.flatMap((part) => part.rows);
  for (const [kind, ofKind] of groupBy(rows.filter(isReadable), (row) => row.kind)) {
    const grade = GRADING_RULES[kind]?.grade;
    if (grade) grade(ofKind, book);
    else new Comparer(kind, book.facts.standing(kind)).gradeAll(ofKind);
  }
  checkAgainstBook(snapshot, rows);
  for (const part of graded) {
    for (const row of part.rows) if (row.status === 'wrong') markUnknownNames(row, part, names);
  }
  addNotices(snapshot, rows);
  return withInvestorDetails(graded, book, names.investors).map((part) =>
    withFindings(part, snapshot),
  );
}

function withFindings(part: GradedPart, book: Snapshot): GradedPart {
  const { errors, questions, cautions } = GRADING_RULES[part.kind] ?? {};
  // Where every bond is in the book already, nothing that is open about their terms matters.
  const isMoot =
    part.addsOnly && part.rows.length > 0 && part.rows.every(({ status }) => status === 'skipped');
  if (isMoot)
    return {
      ...part,
      errors: [],
      questions: part.questions.filter(({ option }) => option !== 'coupon'),
    };
  return {
    ...part,
    errors: [...part.errors, ...(errors?.(part) ?? [])],
    questions: [
      ...part.questions,
      ...questionsBeside(book, part),
      ...(questions?.(part, book) ?? []),
    ],
    cautions: [...part.cautions, ...(cautions?.(part.rows, book) ?? [])],
  };
}

/** Gives a sheet's names the book's spelling, and skips the rows that are not the book's affair. */
function withNames(part: ImportPart, book: Snapshot, names: Names, namesBefore: Names): GradedPart {
  const { kind } = part;
  const rules = GRADING_RULES[kind];
  for (const row of part.rows) dropExplainedMarks(row, part, names);
  const cautions = rules?.rename?.(part.rows, names) ?? [];
  const known = {
    what: 'bond',
    why: 'that the book has already',
    test: (row: FileRow) => isKnownBond(row, namesBefore),
  };
  const skips = part.addsOnly ? known : rules?.skips;
  const rows = part.rows.map((row): GradedRow => {
    if (skips?.test(row, names, book))
      return Object.assign(row, { kind, status: 'skipped' as const, errors: [] });
    const unknown = names.identifyInvestors(kind, row.values, row.checks);
    if (unknown.length > 0) row.errors = [...row.errors, ...unknown];
    names.respell(kind, row.values, row.otherIds);
    return Object.assign(row, { kind, status: 'wrong' as const });
  });

  // Only the book can tell a section's heading from a bond that has no price.
  const skipped = rows.filter(({ status }) => status === 'skipped');
  const [sections, others] = [true, false].map((isSection) =>
    unique(
      skipped
        .filter(({ isLone = false }) => isLone === isSection)
        .map((row) => subjectOf(kind, factOf(row))),
    ),
  );
  return {
    ...part,
    rows: rows.filter(({ status, isLone }) => !isLone || status !== 'skipped'),
    cautions: [...part.cautions, ...cautions],
    notes: [
      ...part.notes,
      ...listed('Left out as headings', sections),
      ...listed(
        `Skipped ${formatCount(others.length, skips?.what ?? 'row')} ${skips?.why}`,
        others,
      ),
    ],
  };
}

function isKnownBond({ values: { id, isin, cusip } }: FileRow, names: Names): boolean {
  return names.bond([id, isin, cusip].filter((code) => typeof code === 'string')) !== undefined;
}

export function editsOf(parts: GradedPart[]): Edit[] {
  const ofRows = parts
    .flatMap(({ rows }) => rows.filter(isEdit))
    .map((row): Edit => ({ kind: row.kind, fact: factOf(row), replaces: row.old?.id }));
  return ofRows.concat(parts.flatMap(({ details = [] }) => details));
}
