// A sheet's records, each read as a typed row.
import { groupBy } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import { withoutExplained } from '../sheets/cells/footnote';
import type { Heading } from '../sheets/layout/headings';
import { filledTexts, type SheetRow, textOf, tidy } from '../sheets/sheet';
import type { CellStyle } from './cells/read-cell';
import type { ChoiceOf, RowPlace } from './choices';
import type { ImportField } from './columns/column';
import type { Cells, Qualifier, Sources, QualifiedTable } from './qualifiers/qualifier';
import { styleOfField } from './layout/style';
import { type CellSource, type TypedRow, typeRow } from './typed-row';

export interface FileRow extends TypedRow, RowPlace {
  /** It has one text and nothing else, as the heading of a section has. */
  isLone?: boolean;
  /** What else the row calls its bond, where a broker gives several identifiers. */
  otherIds?: string[];
}

export interface Reader {
  table: QualifiedTable;
  qualifiers: Qualifier[];
  otherIds: Heading[];
  /** The marks that the sheet's footnotes explain. */
  footnotes: string[];
  /** The count of headings. */
  width: number;
  separator?: string;
  styleOf(column: ImportField, heading?: Heading): CellStyle;
  /** For blank cells, by column name. */
  given: Record<string, string | undefined>;
}

const SPLIT_NUMBER = /(^|,)\D?\d{1,3},\d+(\.\d+)?(,|$)/;
const NO_FIGURE = /^([-–—.]*|#?n[/.]?a\.?( n\/a)?|nd)$/i;
const SHIFTED: Message = {
  cause: 'The row has more cells than there are headings, so some may be in the wrong column.',
  remedy: 'Put quotation marks around any cell that holds the separator, such as "1,000".',
};

export function readRecords(reader: Reader): FileRow[] {
  const { table, qualifiers } = reader;
  const { kind, columns, records, choices } = table;
  const corrections = groupBy(choices.ofType('cell'), ({ line }) => line);
  const finders = columns.map((column) => [column.name, sourceFinder(column, reader)] as const);

  const readRow = (record: SheetRow, across?: Heading): FileRow => {
    const cells = { ...cellsOf(record, reader), across };
    const letter = across && columnLetter(across.index);
    const otherIds = reader.otherIds.map(cells.textUnder).filter(Boolean);
    const sources: Sources = {};
    for (const [name, find] of finders) sources[name] = find(cells, otherIds);
    for (const { column: name, value, letter: own } of corrections.get(record.line) ?? []) {
      const column = columns.find((each) => each.name === name);
      if (column && (own ?? letter) === letter) sources[name] = typed(value, column, 'cell');
    }
    const through = (index: number, each: Sources): TypedRow =>
      index < qualifiers.length
        ? qualifiers[index].read(each, (altered) => through(index + 1, altered), cells)
        : typeRow(kind, ({ name }) => each[name]);

    const row = through(0, sources);
    if (isShifted(record, reader)) row.errors = [SHIFTED];
    return Object.assign(row, {
      line: record.line,
      letter,
      otherIds: otherIds.length > 0 ? otherIds : undefined,
      isLone: kind === 'prices' && filledTexts(record).length === 1,
    });
  };
  const across = qualifiers.find((qualifier) => qualifier.across)?.across;
  const rows = records.flatMap((record) =>
    across
      ? filledOf(across, record, table).map((heading) => readRow(record, heading))
      : readRow(record),
  );
  for (const qualifier of qualifiers) qualifier.finish?.();
  return rows;
}

/** A history has gaps, where a currency had no rate that day. */
function filledOf(
  across: Heading[],
  { line, cells }: SheetRow,
  { choices }: QualifiedTable,
): Heading[] {
  const omitted = choices.ofType('omit').flatMap((each) => (each.line === line ? each.letter : []));
  return across.filter(
    ({ index }) => !NO_FIGURE.test(textOf(cells[index])) && !omitted.includes(columnLetter(index)),
  );
}

function cellsOf(record: SheetRow, reader: Reader): Cells {
  const textUnder = (heading?: Heading): string => textOf(heading && record.cells[heading.index]);
  return {
    textUnder,
    sourceUnder: (column, heading) => ({
      cell: record.cells[heading.index],
      style: reader.styleOf(column, heading),
      currency: textUnder(reader.table.currencyHeading) || heading.currency,
    }),
  };
}

/** What the user typed is read as a form's field is, whatever the file's style. */
function typed(text: string, column: ImportField, stated: CellSource['stated']): CellSource {
  const cell = tidy(text);
  return { cell, style: styleOfField(cell, column), stated };
}

function sourceFinder(
  column: ImportField,
  reader: Reader,
): (cells: Cells, otherIds: string[]) => CellSource {
  const { choices, sources } = reader.table;
  const value = choices.valueFor(column.name);
  if (value !== undefined) return () => typed(value, column, 'value');
  const heading = sources.get(column);
  const words = choices.ofType('word').filter((word) => word.column === column.name);

  return (cells, otherIds) => {
    const source = heading ? cells.sourceUnder(column, heading) : { style: reader.styleOf(column) };
    const isNamed = column.name === 'bond' || column.name === 'position';
    source.cell ||= isNamed ? otherIds.at(0) : reader.given[column.name];
    if (words.length === 0) return source;
    const text = textOf(source.cell);
    const meaning =
      translated(text, words, column) ??
      translated(withoutExplained(text, reader.footnotes), words, column);
    return meaning === undefined ? source : { ...source, ...typed(meaning, column, 'word') };
  };
}

function translated(
  text: string,
  words: ChoiceOf<'word'>[],
  { type }: ImportField,
): string | undefined {
  const meaningOf = (part: string): string | undefined =>
    words.find(({ written }) => written.toLowerCase() === part.trim().toLowerCase())?.value;
  const whole = meaningOf(text);
  if (whole !== undefined || (type !== 'perils' && type !== 'list')) return whole;
  const byParts = text.replace(/[^:;,]+/g, (part) => meaningOf(part) ?? part);
  return byParts === text ? undefined : byParts;
}

/** An unquoted `1,000` in a CSV file pushes the rest of its row to the right. */
function isShifted({ cells }: SheetRow, { separator, width }: Reader): boolean {
  if (!separator || cells.length <= width) return false;
  const hasSplitNumber = separator === ',' && SPLIT_NUMBER.test(cells.map(textOf).join());
  return hasSplitNumber || cells.slice(width).some(Boolean);
}
