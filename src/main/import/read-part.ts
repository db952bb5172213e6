// One sheet, with its layout known, read as typed rows.
import { unique } from '@domain/basics/collections';
import { formatDay } from '@domain/basics/format';
import type { Fault } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { datesIn } from './cells/date';
import { type CellStyle, readDay } from './cells/read-cell';
import { SPECS } from './columns';
import type { Column } from './columns/column';
import { type Body, bodyOf } from './layout/body';
import type { Layout } from './layout/header';
import { unitInProse } from './layout/headings';
import { styleOf } from './layout/style';
import type { ImportOptions } from './options';
import { ask, type Question } from './question';
import { columnLetter, filledTexts, type Row, type Sheet, textOf } from './table/sheet';
import { type TypedRow, typeRow } from './typed-row';

export interface FileRow extends TypedRow {
  line: number;
  /** What else the row calls its bond, where a broker gives several identifiers. */
  otherIds?: string[];
}

/** The rows of one kind from one sheet. It knows nothing of any book. */
export interface Part {
  kind: RowKind;
  sheet: string;
  /** The file's columns, each with its first value. */
  headings: { letter: string; title: string; example: string }[];
  /** For each column's name, the position of the file's column that feeds it. */
  mapping: Record<string, number>;
  rows: FileRow[];
  /** Faults of the sheet as a whole. */
  faults: Fault[];
  questions: Question[];
  /** What was assumed or left out. */
  notes: string[];
}

const MOST_LISTED = 8;

export function readPart(sheet: Sheet, layout: Layout, options: ImportOptions): Part {
  const { header, match } = layout;
  const body = bodyOf(layout);
  const titles = header.above.flatMap(filledTexts);
  const needsDate = match.kind === 'prices' && match.missing.some(({ name }) => name === 'date');
  const titleDates = needsDate && !options.date ? unique(titles.flatMap(datesIn)) : [];
  const evidence = { sources: [...match.sources], records: body.records, titleDates };
  const styleUnder = styleOf({ ...evidence, separator: sheet.separator }, options);

  const part: Part = {
    kind: match.kind,
    sheet: sheet.name,
    headings: header.headings.map(({ title, index }) => {
      const first = body.records.slice(0, 100).find(({ cells }) => cells[index]);
      return { letter: columnLetter(index), title, example: textOf(first?.cells[index]) };
    }),
    mapping: Object.fromEntries([...match.sources].map(([{ name }, { index }]) => [name, index])),
    rows: [],
    faults: [...match.faults],
    questions: amountsQuestion(titles, body, layout, options),
    notes: notesOn(layout, body),
  };
  const date = options.date ?? dateInTitle(titleDates, styleUnder(), part);
  const given: Record<string, string | undefined> = { date, broker: options.broker };
  const missing = match.missing.filter(({ name }) => !given[name]);
  for (const column of missing) reportMissing(column, part);
  if (part.faults.length > 0 || missing.length > 0) return part;

  const sources = new Map(
    SPECS[match.kind].columns.map((column) => {
      const heading = match.sources.get(column);
      return [column, { heading, style: styleUnder(heading) }];
    }),
  );
  const bond = SPECS.prices.columns.find(({ name }) => name === 'bond');
  const otherIds = (match.kind === 'prices' && bond && match.rivals.get(bond)) || [];
  const isShifted = shiftTest(sheet, layout);
  part.rows = body.records.map((record) => {
    const ids = otherIds.map(({ index }) => textOf(record.cells[index])).filter(Boolean);
    const row = typeRow(match.kind, (column) => {
      const { heading, style = {} } = sources.get(column) ?? {};
      const standIn = column === bond ? ids[0] : given[column.name];
      const cell = (heading && record.cells[heading.index]) || standIn;
      return { cell, style, currency: heading?.currency };
    });
    if (isShifted(record)) row.faults = [SHIFTED];
    return { ...row, line: record.line, otherIds: ids.length > 0 ? ids : undefined };
  });
  return part;
}

const SHIFTED: Fault = {
  cause: 'The row has more cells than there are headings, so some may be in the wrong column.',
  remedy: 'Put quotation marks around any cell that holds the separator, such as "1,000".',
};

/** An unquoted `1,000` in a CSV file pushes the rest of its row to the right. */
function shiftTest({ separator }: Sheet, { header }: Layout): (row: Row) => boolean {
  const width = header.headings.length;
  return ({ cells }) => {
    if (!separator || cells.length <= width) return false;
    const hasSplitNumber =
      separator === ',' && /(^|,)\D?\d{1,3},\d+(\.\d+)?(,|$)/.test(cells.map(textOf).join());
    return hasSplitNumber || cells.slice(width).some(Boolean);
  };
}

function dateInTitle(written: string[], style: CellStyle, part: Part): string | undefined {
  const read = written.map((text) => readDay(text, style.dateOrder));
  const days = unique(read.filter((day) => typeof day === 'string'));
  const unsettled = read.find((day) => typeof day !== 'string');
  if (unsettled) part.questions.push(ask('date', `The title's date ${unsettled.cause}`));
  else if (days.length > 1) {
    part.questions.push(
      ask('date', `The title has several dates: ${days.map(formatDay).join(', ')}.`),
    );
  } else if (days.length === 1) {
    part.notes.unshift(`The date, ${formatDay(days[0])}, is taken from the title.`);
    return days[0];
  }
  return undefined;
}

function reportMissing({ name }: Column, part: Part): void {
  if (part.kind === 'prices' && (name === 'date' || name === 'broker')) {
    const isAsked = part.questions.some(({ option }) => option === name);
    if (!isAsked) part.questions.push(ask(name, `The file does not give its ${name}.`));
    return;
  }
  part.faults.push({
    field: name,
    cause: 'The file has no column for this.',
    remedy: `Add one, or choose it in the preview or with --column ${name}=HEADING.`,
  });
}

/** A title or footnote may scale every amount, or may be about something else. */
function amountsQuestion(
  titles: string[],
  { leftOut }: Body,
  { match }: Layout,
  options: ImportOptions,
): Question[] {
  const hasPlainAmounts = [...match.sources].some(
    ([{ type }, { unit }]) => type === 'amount' && !unit,
  );
  if (options.amounts || !hasPlainAmounts) return [];
  const notes = leftOut.filter(({ why }) => why === 'note').flatMap(({ row }) => filledTexts(row));
  const prose = [...titles, ...notes].find(unitInProse);
  if (!prose) return [];
  return [
    ask('amounts', `The file says "${prose}", so its amounts may be in ${unitInProse(prose)}.`),
  ];
}

function notesOn({ header, match }: Layout, { records, leftOut }: Body): string[] {
  const used = new Set(match.sources.values());
  const unused = header.headings.filter((heading) => heading.title && !used.has(heading));
  const scaled = [...match.sources].filter(([{ type }, { unit }]) => type === 'amount' && unit);
  const rows = leftOut.map(
    ({ row, why }) => `row ${row.line} (${why}: ${filledTexts(row)[0].slice(0, 40)})`,
  );
  return [
    ...(records.length === 0 ? [`There are no rows of ${match.kind} below the headings.`] : []),
    ...scaled.map(([, { title, unit }]) => `"${title}" is read in ${unit}.`),
    ...listed(
      'Columns not read',
      unused.map(({ title }) => title),
    ),
    ...listed('Left out', rows),
  ];
}

/** One line that names the first few of `items`, or no line if there are none. */
export function listed(label: string, items: string[]): string[] {
  if (items.length === 0) return [];
  const more = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  return [`${label}: ${items.slice(0, MOST_LISTED).join(', ')}${more}.`];
}
