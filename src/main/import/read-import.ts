// The half of an import that needs no book, and so runs in a worker: bytes to typed rows.
import { parse } from 'node:path';
import type { Currency } from '@domain/basics/money';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { Reporter } from '../jobs/job';
import { readDelimited } from '../sheets/formats/delimited';
import { LIMITS, megabytes, tooLarge } from '../sheets/limits';
import { Unsettled } from '../sheets/question';
import { readFileBytes, readSheets } from '../sheets/read-sheets';
import type { Sheet } from '../sheets/sheet';
import { ROW_KINDS, SPECS } from './columns';
import { findTables } from './find-tables';
import { splitByClass } from './layout/class-columns';
import { type Memory, signatureOf } from './memory';
import { listed } from './notes';
import type { ImportOptions } from './options';
import type { ImportPart } from './part';
import type { Question } from './question';
import { readTable } from './read-table';
import { scoped } from './scopes';

export interface ReadRequest {
  source: { path: string } | { text: string };
  options: ImportOptions;
  memory: Memory;
  /** The fund's currency, against which rates are quoted. */
  base: Currency;
  /** The book's classes, which may head the columns of a history of prices. */
  classes: string[];
}

export interface FileReading {
  sheets: string[];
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
      .flatMap((sheet) => splitByClass(sheet, request.classes));
    reading.sheets = sheets.map(({ name }) => name).filter(Boolean);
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
  const tables = findTables(sheets, { fileName, options, memory });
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
  reading.parts.sort((a, b) => ROW_KINDS.indexOf(a.kind) - ROW_KINDS.indexOf(b.kind));
  reading.errors = errors;
  const unread = reading.sheets.filter((name) => !tables.some(({ sheet }) => sheet.name === name));
  reading.notes = listed('Sheets not read', unread);
}
