import { z } from 'zod';
import { formatDay } from '@domain/basics/format';
import { type Message, Refusal } from '@domain/basics/refusal';
import { noticesAbout } from '@domain/unlikely';
import { canonical, dateOf, subjectFieldOf, subjectOf } from '@domain/facts/identity';
import type { RowFacts, RowKind } from '@domain/facts/types';
import { compareDays } from '@domain/basics/day';
import type { Book } from '../book/book';
import { writeChecked } from '../book/checked-write';
import type { CurrentRow } from '../book/fact-log';
import { rowTextOf } from '../import/cells/write-cell';
import { ROW_KINDS, SPECS } from '../import/columns';
import type { NameList } from '../import/columns/column';
import { exportDocument } from '../reports/rows';
import { readForm } from '../import/form-row';
import type { ListedRow } from '../import/listed-row';
import { namesIn } from '../import/names';
import { saveDocuments } from '../reports/save';
import { fileTypeOf } from '../reports/target';
import { command, filePath, filledText, noInput } from './command';
import { rowKind } from './import-choices';

const MOST_LISTED = 10_000;

function standingRow(book: Book, kind: RowKind, id: number): CurrentRow<RowKind> {
  const row = book.facts.standing(kind).find((standing) => standing.id === id);
  if (row) return row;
  throw new Refusal({
    cause: 'This row has been corrected or removed since it was shown.',
    remedy: 'Open it again from the list.',
  });
}

/** `Added loss report FLORIDA, 19 Sep 2025` */
function summaryOf(verb: string, kind: RowKind, fact: RowFacts[RowKind]): string {
  const date = 'id' in fact ? '' : dateOf(kind, fact);
  const about = [subjectOf(kind, fact), date && formatDay(date)].filter(Boolean).join(', ');
  return `${verb} ${SPECS[kind].one} ${about}`.trim();
}

function noticesAboutSaved(book: Book, kind: RowKind, saved: RowFacts[RowKind]): Message[] {
  const snapshot = book.snapshot();
  // Doubts are about the very object that the snapshot holds.
  const held = snapshot.about(kind, subjectOf(kind, saved));
  const fact = held.findLast((each) => canonical(each) === canonical(saved));
  const notices = fact ? noticesAbout(snapshot, { [kind]: [fact] }) : [];
  return notices.map(({ field, cause, remedy }) => ({ field, cause, remedy }));
}

export const rowCommands = {
  'rows.kinds': command(noInput, ({ session }) =>
    ROW_KINDS.map((kind) => ({
      kind,
      ...SPECS[kind],
      count: session.book.facts.count(kind),
    })),
  ),

  /** A kind's fields, and the names in the book that they can pick from. */
  'rows.form': command(z.strictObject({ kind: rowKind }), ({ session }, { kind }) => {
    const lists = SPECS[kind].columns.flatMap(({ names }) => names ?? []);
    const names: Partial<Record<NameList, string[]>> = {};
    for (const list of lists) names[list] = namesIn(session.book.snapshot(), list).sort();
    return { spec: SPECS[kind], names };
  }),

  /** In date order. Of very many rows it gives the latest, and `search` reaches the others. */
  'rows.list': command(
    z.strictObject({
      kind: rowKind,
      subject: z.string().optional(),
      search: z.string().optional(),
    }),
    ({ session }, { kind, subject, search = '' }) => {
      const words = search.toLowerCase().split(' ').filter(Boolean);
      const isFound = (fact: object): boolean =>
        words.every((word) => Object.values(fact).join(' ').toLowerCase().includes(word));
      const found = session.book.facts
        .standing(kind)
        .filter(
          ({ fact }) =>
            (subject === undefined || subjectOf(kind, fact) === subject) && isFound(fact),
        )
        .sort((a, b) => compareDays(dateOf(kind, a.fact), dateOf(kind, b.fact)));
      const rows = found
        .slice(-MOST_LISTED)
        .map(({ id, fact }): ListedRow => ({ id, cells: rowTextOf(kind, fact) }));
      const subjectColumn = subjectFieldOf(kind) ?? '';
      return { kind, spec: SPECS[kind], subjectColumn, rows, total: found.length };
    },
  ),

  /** Adds a row, or corrects the one that it `replaces`. `values` is text, by column name. */
  'rows.save': command(
    z
      .strictObject({
        kind: rowKind,
        values: z.record(z.string(), z.string()),
        replaces: z.int().optional(),
        reason: filledText.optional(),
      })
      .refine(({ replaces, reason }) => replaces === undefined || reason !== undefined, {
        error: 'A correction needs a reason',
        path: ['reason'],
      }),
    ({ session }, { kind, values, replaces, reason }) => {
      const { book } = session;
      const before = replaces === undefined ? undefined : standingRow(book, kind, replaces).fact;
      const after = readForm(kind, values, book.snapshot());
      if (before && canonical(before) === canonical(after)) return { change: null, notices: [] };
      const made = session.change(summaryOf(before ? 'Corrected' : 'Added', kind, after), reason);
      const change = writeChecked(book, made, [{ kind, before, after, replaces }]);
      return { change, notices: noticesAboutSaved(book, kind, after) };
    },
  ),

  'rows.remove': command(
    z.strictObject({ kind: rowKind, id: z.int(), reason: filledText }),
    ({ session }, { kind, id, reason }) => {
      const before = standingRow(session.book, kind, id).fact;
      const made = session.change(summaryOf('Removed', kind, before), reason);
      return { change: writeChecked(session.book, made, [{ kind, before, replaces: id }]) };
    },
  ),

  /** One kind as CSV or xlsx, or with no kind, a workbook with a sheet for each. */
  'rows.export': command(
    z.strictObject({ file: filePath, kind: rowKind.optional(), blank: z.boolean().optional() }),
    async (context, { file, kind, blank }) => {
      const path = file.permitted(context);
      const isWorkbook = fileTypeOf(path, kind ? ['xlsx', 'csv'] : ['xlsx']) === 'xlsx';
      const book = blank ? undefined : context.session.book.snapshot();
      const filled = ROW_KINDS.filter((each) => !book || book.all(each).length > 0);
      const kinds = kind ? [kind] : filled;
      const document = exportDocument({ kinds, book, isWorkbook });
      await saveDocuments(context, [{ path, document, overwrites: true }]);
      return { path };
    },
  ),
};
