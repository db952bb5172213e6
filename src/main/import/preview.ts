// What the user is shown before an import, and told after it.
import { groupBy } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import { type Message, placeOf } from '@domain/basics/refusal';
import { subjectOf } from '@domain/facts/identity';
import type { RowKind } from '@domain/facts/types';
import type { Edit } from '../book/fact-log';
import { digestOf } from '../book/hash';
import { type RowText, rowTextOf } from './cells/write-cell';
import {
  type ColumnUnit,
  isBasis,
  placeOfRow,
  type RowPlace,
  UNIT_LABELS,
  unitsOf,
} from './choices';
import { readColumnsOf } from './columns';
import type { Basis } from './columns/column';
import type { GradedPart, GradedRow, RowStatus } from './grading/graded';
import type { ImportPart } from './part';
import { ask, choiceFor, type Question } from './question';
import type { FileReading } from './read-import';
import type { FieldRecipe } from './recipe/recipe';
import { type CellError, factOf } from './typed-row';

export interface PreviewRow extends RowPlace {
  status: RowStatus;
  cells: RowText;
  /** What the book has now, for the cells that would change. */
  was: RowText;
  errors: Message[];
  notices: Message[];
}

/** A word of the file that means nothing to the book. */
export interface UnknownWord {
  column: string;
  written: string;
  count: number;
  /** What is wrong with the meaning that the user gave it. */
  fault?: string;
}

export interface PreviewPart extends Pick<
  ImportPart,
  'kind' | 'sheet' | 'headings' | 'units' | 'choices' | 'offers' | 'notes'
> {
  /** By column name: the position of the file's column that feeds it, or the value of every row. */
  mapping: Record<string, number>;
  values: Record<string, string>;
  /** The share at which the file gives each amount on a contract, by column name. */
  bases: Record<string, Basis | undefined>;
  /** The columns that have no heading, or more than one. */
  unmatched: string[];
  unknowns: UnknownWord[];
  /** It names what the book does not have, and another file may bring. */
  waitsForNames: boolean;
  /** The units that can be chosen, by column name. */
  unitChoices: Record<string, { value: ColumnUnit; label: string }[]>;
  /** Whether anything in it stops the import. */
  needsAttention: boolean;
  counts: Record<RowStatus, number>;
  /** The first rows of each status, those that need attention first. */
  rows: PreviewRow[];
}

export interface Preview extends Pick<FileReading, 'sheets' | 'unread' | 'encoding'> {
  /** The file's name. */
  source: string;
  parts: PreviewPart[];
  questions: Question[];
  /** The first of them, where there are very many. Their places are within the file. */
  errors: PlacedError[];
  errorCount: number;
  /** What is unlikely, and is imported all the same. */
  notices: Message[];
  /** What may have been misread, each with its sheet if several are read. */
  cautions: string[];
  notes: string[];
  /** Stands for exactly what would be written. */
  fingerprint: string;
}

type PlacedError = Message & Pick<CellError, 'written'>;

const STATUSES: RowStatus[] = ['wrong', 'changed', 'new', 'skipped', 'unchanged'];
const MOST_ROWS_OF_A_STATUS = 500;
const EDITS_AT_ONCE = 500;
const MOST_ERRORS = 1000;
/** These are settled for a whole sheet, and the others for a table's column or word. */
const OF_SHEET: Question['option'][] = ['dateOrder', 'decimal', 'amounts', 'pence', 'columns'];
const MOST_DIFFERENCES = 5;

export function previewOf(
  source: string,
  reading: FileReading,
  parts: GradedPart[],
  edits: Edit[],
): Preview {
  const errors = [...reading.errors, ...parts.flatMap(errorsOf)];
  const questions = [...reading.questions, ...parts.flatMap(questionsOf)];
  // A difference may only follow from a column or a cell that is not yet read as it should be.
  if (errors.length + questions.length === 0) questions.push(...parts.flatMap(askAboutDifferences));
  const notices = parts.flatMap((part) =>
    part.rows.flatMap(
      (row) => row.notices?.map((notice) => ({ ...notice, place: placeIn(part, row) })) ?? [],
    ),
  );
  return {
    source,
    sheets: reading.sheets,
    unread: reading.unread,
    encoding: reading.encoding,
    parts: parts.map(previewPart),
    questions: [...groupBy(questions, pointOf).values()].map(([first]) => first),
    errors: errors.slice(0, MOST_ERRORS),
    errorCount: errors.length,
    notices: notices.slice(0, MOST_ERRORS),
    cautions: parts.flatMap(({ sheet, cautions }) => {
      const isOnlySheet = parts.every((part) => part.sheet === sheet);
      return cautions.map((caution) => (isOnlySheet ? caution : `${sheet}: ${caution}`));
    }),
    notes: reading.notes,
    fingerprint: fingerprintOf(edits),
  };
}

/** In pieces, since the text of all of a large file's rows at once would double the memory. */
function fingerprintOf(edits: Edit[]): string {
  let digest = '';
  for (let start = 0; start < edits.length; start += EDITS_AT_ONCE)
    digest = digestOf(digest + JSON.stringify(edits.slice(start, start + EDITS_AT_ONCE)));
  return digest;
}

function pointOf({ option, sheet, kind, field, written }: Question): string {
  return JSON.stringify(
    OF_SHEET.includes(option) ? [option, sheet] : [option, sheet, kind, field, written],
  );
}

/** Everything that stops the import, as the command line reports it. */
export function obstaclesOf({ source, parts, questions, errors, errorCount }: Preview): Message[] {
  const obstacles = [...questions, ...errors].map(({ place, field, cause, remedy }): Message => ({
    place: placeOf(source, place),
    field,
    cause,
    remedy,
  }));
  if (errorCount > errors.length) {
    const cause = `The list leaves out ${formatCount(errorCount - errors.length, 'more error')}.`;
    obstacles.push({ cause, remedy: 'Correct those above, and import again.' });
  }
  const [column] = parts.flatMap(({ unmatched }) => unmatched);
  if (column) {
    const remedy = `Name each by its heading or letter, as in --column ${column}=C, or give it a value with --set ${column}=VALUE.`;
    obstacles.push({ cause: 'Not every column is matched.', remedy });
  }
  const [offer] = parts.flatMap(({ offers }) => offers);
  if (offer && obstacles.some(({ field }) => field === 'bond')) {
    obstacles.push({ cause: `The sheet could give ${offer} too.`, remedy: `Say --also ${offer}.` });
  }
  const [word] = parts.flatMap(({ unknowns }) => unknowns);
  if (word) {
    const remedy = `Say what each stands for, as in --map "${word.column}:${word.written}=VALUE".`;
    obstacles.push({ cause: 'Not every word is known.', remedy });
  }
  return obstacles;
}

function placeIn({ sheet }: ImportPart, row?: GradedRow): string {
  const subject = row && subjectOf(row.kind, factOf(row));
  const line = row && (subject ? `${placeOfRow(row)} (${subject})` : placeOfRow(row));
  return placeOf(sheet && `sheet "${sheet}"`, line);
}

/** A column that is missing is said once for the sheet, and not again on each row. */
function ownErrors(part: GradedPart, { errors }: GradedRow): CellError[] {
  const isMissing = (field?: string): boolean =>
    part.errors.some((error) => error.field === field) ||
    (!!field &&
      part.recipe.fields[field]?.column === undefined &&
      part.questions.some(({ option }) => option === field));
  return errors.filter(({ field }) => !isMissing(field));
}

function errorsOf(part: GradedPart): PlacedError[] {
  const ofRows = part.rows.flatMap((row) =>
    ownErrors(part, row)
      .filter(({ option }) => !option)
      .map(({ field, cause, remedy, written }) => ({
        field,
        cause,
        remedy,
        written,
        place: placeIn(part, row),
      })),
  );
  return [...part.errors.map((error) => ({ ...error, place: placeIn(part) })), ...ofRows];
}

function questionsOf(part: GradedPart): Question[] {
  const ofCells = part.rows.flatMap((row) =>
    row.errors.flatMap(({ option, choices, ...error }): Question[] => {
      if (!option) return [];
      const question = choices
        ? { ...error, option, choices }
        : { ...ask(option, error.cause), field: error.field };
      return [{ ...question, place: placeIn(part, row) }];
    }),
  );
  const ofSheet = part.questions.map((question) => ({ ...question, place: placeIn(part) }));
  const asked = [...groupBy([...ofSheet, ...ofCells], pointOf).values()].map(([first]) => first);
  return asked.map((question) => withAnswers(question, part));
}

/** Gives each answer the choice that it stands for, and both the table that they are about. */
function withAnswers(question: Question, { sheet, kind }: ImportPart): Question {
  const choices = question.choices.map(({ value, label, choice = choiceFor(question, value) }) => ({
    value,
    label,
    choice: choice && { ...choice, sheet, kind },
  }));
  return { ...question, choices, sheet, kind };
}

function askAboutDifferences(part: GradedPart): Question[] {
  const { differences } = part;
  if (differences.length === 0 || part.acceptsDifferences) return [];
  const more = differences.length - MOST_DIFFERENCES;
  const causes = differences.slice(0, MOST_DIFFERENCES).map(({ cause }) => cause);
  const question: Question = {
    option: 'differences',
    place: placeIn(part),
    cause: [...causes, ...(more > 0 ? [`And ${more} more.`] : [])].join(' '),
    remedy: differences[0].remedy,
    choices: [
      { value: 'accept', label: 'Import the rows as they are', choice: { type: 'accept' } },
    ],
  };
  return [withAnswers(question, part)];
}

function unknownsOf({ rows, recipe }: GradedPart): UnknownWord[] {
  const errors = rows
    .flatMap((row) => row.errors)
    .filter(({ written, option }) => written && !option);
  const byWord = groupBy(errors, ({ field, written }) => `${field} ${written?.toLowerCase()}`);
  return [...byWord.values()].slice(0, MOST_ROWS_OF_A_STATUS).map((same) => {
    const [{ field = '', written = '', cause }] = same;
    const isAnswered = Object.hasOwn(recipe.fields[field].words ?? {}, written.toLowerCase());
    return { column: field, written, count: same.length, ...(isAnswered && { fault: cause }) };
  });
}

function unitChoicesOf(kind: RowKind): PreviewPart['unitChoices'] {
  const choices = readColumnsOf(kind).map((column) => {
    const units = unitsOf(column).filter((unit) => !isBasis(unit));
    return [column.name, units.map((value) => ({ value, label: UNIT_LABELS[value] }))] as const;
  });
  return Object.fromEntries(choices);
}

function lacksBonds({ rows, addsOnly }: GradedPart): boolean {
  return (
    !addsOnly &&
    rows.length > 0 &&
    rows.every(({ status, values }) => status === 'skipped' && values.bond)
  );
}

function previewPart(part: GradedPart): PreviewPart {
  const { kind, sheet, headings, units, choices, offers, recipe } = part;
  const ofFields = <Value>(
    pick: (field: FieldRecipe) => Value | undefined,
  ): Record<string, Value> =>
    Object.fromEntries(
      Object.entries(recipe.fields).flatMap(([name, field]) => {
        const value = pick(field);
        return value === undefined ? [] : [[name, value]];
      }),
    );
  const isOfUnknownName = ({ field, written }: CellError): boolean =>
    !!written &&
    readColumnsOf(kind).some(({ name, type }) => name === field && type === 'reference');
  const accepted = part.acceptsDifferences ? part.differences.slice(0, MOST_DIFFERENCES) : [];
  const byStatus = groupBy(part.rows, ({ status }) => status);
  const rowsThatAre = (status: RowStatus): GradedRow[] => byStatus.get(status) ?? [];
  const counts = Object.fromEntries(STATUSES.map((status) => [status, rowsThatAre(status).length]));
  return {
    kind,
    sheet,
    headings,
    mapping: ofFields(({ column }) => column),
    values: ofFields(({ value }) => value),
    units,
    bases: ofFields(({ asWritten }) =>
      asWritten?.basis === 'unclear' ? undefined : asWritten?.basis,
    ),
    choices,
    offers,
    unmatched: part.errors.flatMap(({ field }) => (field && !lacksBonds(part) ? field : [])),
    waitsForNames: lacksBonds(part) || part.rows.some(({ errors }) => errors.some(isOfUnknownName)),
    unknowns: unknownsOf(part),
    unitChoices: unitChoicesOf(kind),
    needsAttention:
      part.errors.length + part.questions.length + counts.wrong > 0 ||
      askAboutDifferences(part).length > 0,
    notes: [...part.notes, ...accepted.map(({ cause }) => `Accepted: ${cause}`)],
    counts: counts as PreviewPart['counts'],
    rows: STATUSES.flatMap((status) => rowsThatAre(status).slice(0, MOST_ROWS_OF_A_STATUS)).map(
      previewRow,
    ),
  };
}

function previewRow(row: GradedRow): PreviewRow {
  const { kind, line, letter, status, errors, old, notices = [] } = row;
  const cells = { ...rowTextOf(kind, factOf(row)), ...row.unread };
  // An order whose size is at fault must not be shown as one for "all".
  const isSizeUnread = ['amount', 'shares'].some(
    (name) => row.unread?.[name] !== undefined || errors.some(({ field }) => field === name),
  );
  if (cells.amount === 'all' && isSizeUnread) cells.amount = '';
  const before = old ? Object.entries(rowTextOf(kind, old.fact)) : [];
  const was = Object.fromEntries(before.filter(([name, text]) => cells[name] !== text));
  return { line, letter, status, cells, was, errors, notices };
}
