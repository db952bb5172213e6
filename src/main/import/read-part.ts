// One sheet, with its layout known, read as typed rows.
import { unique } from '@domain/basics/collections';
import { formatDay } from '@domain/basics/format';
import type { Fault } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import { datesIn } from '../sheets/cells/date';
import { readDay } from '../sheets/cells/day';
import { unitInProse } from '../sheets/layout/headings';
import { filledTexts, type Sheet, textOf } from '../sheets/sheet';
import type { CellStyle } from './cells/read-cell';
import type { Column } from './columns/column';
import { type Body, bodyOf } from './layout/body';
import type { Layout } from './layout/header';
import { styleOf } from './layout/style';
import { notesOn } from './notes';
import type { ImportOptions } from './options';
import { ask, type Question } from './question';
import { companionsOf, type FileRow, readRecords } from './read-records';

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

export function readPart(sheet: Sheet, layout: Layout, options: ImportOptions): Part {
  const { header, match } = layout;
  const body = bodyOf(layout);
  const companions = companionsOf(layout, body.records);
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
    notes: notesOn(layout, body, companions),
  };
  const date = options.date ?? dateInTitle(titleDates, styleUnder(), part);
  const given: Record<string, string | undefined> = { date, broker: options.broker };
  const missing = match.missing.filter(({ name }) => !given[name]);
  for (const column of missing) reportMissing(column, part);
  if (part.faults.length > 0 || missing.length > 0) return part;

  const reader = { layout, companions, separator: sheet.separator, styleUnder, given };
  return { ...part, rows: readRecords(body.records, reader) };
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
    remedy: 'Add one, or say which column holds it.',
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
