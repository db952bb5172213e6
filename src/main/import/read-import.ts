// The half of an import that needs no book, and so runs in a worker: bytes to typed rows.
import { parse } from 'node:path';
import { unique } from '@domain/basics/collections';
import type { Currency } from '@domain/basics/money';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { Reporter } from '../jobs/job';
import { readDelimited } from '../sheets/formats/delimited';
import { possibleHeaders } from '../sheets/layout/header';
import { isValue } from '../sheets/layout/values';
import { LIMITS, megabytes, tooLarge } from '../sheets/limits';
import { ENCODINGS } from '../sheets/options';
import { choicesOf, Unsettled } from '../sheets/question';
import { readFileBytes, readSheets } from '../sheets/read-sheets';
import { signatureOf } from '../sheets/recipe/match';
import { filledTexts, type Sheet, type SheetRow } from '../sheets/sheet';
import { ROW_KINDS, SPECS } from './columns';
import { findTables, type FoundTable, kindsStatedFor, type OpenSheet } from './find-tables';
import { type KnownNames, type UnreadSheet, unreadSheet } from './layout/likeliest';
import { splitByClass } from './layout/class-columns';
import { kindsOf } from './layout/look-alikes';
import { type Memory, NOTHING_REMEMBERED } from './memory';
import { listed } from './notes';
import type { ImportOptions } from './options';
import type { ImportPart } from './part';
import { ask, type Question } from './question';
import { readTable } from './read-table';
import { scoped } from './scopes';

const MOST_WORDS_SHOWN = 200;

export interface ReadRequest {
  source: { path: string } | { text: string };
  options: ImportOptions;
  memory: Memory;
  /** The fund's currency, against which rates are quoted. */
  base: Currency;
  /** Some of the book's names, which show what a sheet is about. */
  names: KnownNames;
}

export interface FileReading {
  sheets: string[];
  /** The sheets that are not read, with what each is likeliest to hold. */
  unread: UnreadSheet[];
  /** For text that is not Unicode: what it was read as, and its first words that are not ASCII. */
  encoding?: { name: string; words: string[]; choices: Question['choices'] };
  /** In the order in which they are imported. */
  parts: ImportPart[];
  errors: Message[];
  questions: Question[];
  notes: string[];
  /** What the book should remember once the file is imported. */
  memory: Memory;
}

export async function readImport(request: ReadRequest, report: Reporter): Promise<FileReading> {
  const reading: FileReading = {
    sheets: [],
    unread: [],
    parts: [],
    errors: [],
    questions: [],
    notes: [],
    memory: {},
  };
  try {
    report({ label: 'Reading the file', done: 0 });
    const sheets = (await sheetsOf(request))
      .filter(({ rows }) => rows.length > 0)
      .flatMap((sheet) => splitByClass(sheet, request.names.classes ?? []));
    reading.sheets = sheets.map(({ name }) => name).filter(Boolean);
    reading.encoding = encodingOf(sheets);
    readTables(sheets, request, reading, report);
  } catch (error) {
    if (error instanceof Unsettled) reading.questions.push(error.question);
    else if (error instanceof Refusal) reading.errors = error.errors;
    else throw error;
  }
  return reading;
}

async function sheetsOf({ source, options }: ReadRequest): Promise<Sheet[]> {
  if ('path' in source) return readSheets(await readFileBytes(source.path), options.encoding);
  if (source.text.length <= LIMITS.fileBytes) return [readDelimited(source.text)];
  throw tooLarge(`The text is longer than ${megabytes(LIMITS.fileBytes)}.`);
}

function readTables(
  sheets: Sheet[],
  request: ReadRequest,
  reading: FileReading,
  report: Reporter,
): void {
  const { source, options, memory, base } = request;
  const fileName = 'path' in source ? parse(source.path).name : '';
  const { tables, open } = findTables(sheets, { fileName, options, memory });
  const unread = sheets.filter((sheet) => !tables.some((table) => table.sheet === sheet));
  const isTakingOn = options.openingDate !== undefined;
  reading.unread = unread.map((sheet) => {
    const rivals = open.find((each) => each.sheet === sheet)?.rivals;
    return unreadSheet(sheet, { fileName, names: request.names, isTakingOn, rivals });
  });
  const asked = sheetInQuestion(open, tables, options);
  if (asked) throw new Unsettled(whichKind(asked, reading.unread));
  const { choices, errors } = scoped(options.choices ?? [], tables);
  const isOnlySheet = tables.length === 1;

  for (const [index, table] of tables.entries()) {
    const label = `Reading ${SPECS[table.kinds[0]].label.toLowerCase()}`;
    report({ label, done: (index + 1) / (tables.length + 1) });
    const { parts, toRemember } = readTable(table, {
      choices,
      options,
      base,
      fileName,
      isOnlySheet,
    });
    reading.parts.push(...parts);
    reading.memory[signatureOf(table.header.headings)] = toRemember;
  }
  for (const { sheet, signature } of open) {
    if (signature === undefined || !kindsStatedFor(sheet, options)) continue;
    // A sheet that is left out only this once may be of a kind that the book has a recipe for.
    const isKnown =
      Object.hasOwn(memory, signature) ||
      kindsOf(possibleHeaders(sheet), sheet.name, false).kinds.length > 0;
    if (!isKnown)
      reading.memory[signature] ??= {
        ...NOTHING_REMEMBERED,
        source: `${fileName}, ${sheet.name}`,
        kinds: [],
      };
  }
  reading.parts.sort((a, b) => ROW_KINDS.indexOf(a.kind) - ROW_KINDS.indexOf(b.kind));
  reading.errors = errors;
  reading.notes = listed(
    'Sheets not read',
    unread.map(({ name }) => name),
  );
}

/** Beside rows that book something, no other sheet of figures is passed over unasked. */
function sheetInQuestion(
  open: OpenSheet[],
  tables: FoundTable[],
  { choices = [] }: ImportOptions,
): OpenSheet | undefined {
  const undecided = open.filter(({ isLeftOut }) => !isLeftOut);
  const doubtful = undecided.find(({ rivals }) => rivals);
  if (doubtful || tables.length === 0) return doubtful ?? undecided.at(0) ?? open.at(0);
  const ignoresOthers = choices.some(
    (each) => each.type === 'ignore' && each.heading === undefined,
  );
  if (ignoresOthers || tables.every(({ kinds }) => kinds.every((kind) => SPECS[kind].isMarketData)))
    return undefined;
  const isRecord = (row: SheetRow): boolean =>
    row.cells.filter(isValue).length >= 2 && filledTexts(row).length >= 3;
  return undecided.find(
    ({ sheet, signature }) => signature !== undefined && sheet.rows.some(isRecord),
  );
}

function whichKind({ sheet: { name }, rivals }: OpenSheet, unread: UnreadSheet[]): Question {
  const likeliest = unread.find((each) => each.name === name)?.likeliest ?? [];
  const cause = rivals
    ? `${name ? `The sheet "${name}"` : 'The file'} could be of more than one kind.`
    : `The headings do not show what kind of ${name ? `sheet "${name}"` : 'file this'} is.`;
  const question = ask(
    'kind',
    cause,
    likeliest.map((value) => ({ value, label: SPECS[value].label })),
  );
  const ofOthers =
    name &&
    ` To read the other sheets too, say --sheet-as "${name}=KIND", or with no kind to leave it out.`;
  const likely =
    likeliest.length > 0 ? `The likeliest are ${likeliest.join(', ')}, and` : 'The option';
  return {
    ...question,
    sheet: name,
    remedy: `Choose with --as. ${likely} --help lists them all.${ofOthers}`,
  };
}

function encodingOf(sheets: Sheet[]): FileReading['encoding'] {
  const { encoding: name, rows = [] } =
    sheets.find(({ encoding }) => encoding && !/^utf/i.test(encoding)) ?? {};
  const words = unique(
    rows.flatMap((row) => filledTexts(row).filter((text) => /[^ -~]/.test(text))),
  );
  if (!name) return undefined;
  const choices = choicesOf({ [name]: name, ...ENCODINGS });
  return { name, words: words.slice(0, MOST_WORDS_SHOWN), choices };
}
