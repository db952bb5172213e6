// The half of an import that needs no book, and so runs in a worker: bytes to typed rows.
import { parse } from 'node:path';
import { type Fault, Refusal } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { Reporter } from '../jobs/job';
import { readDelimited } from '../sheets/formats/delimited';
import { LIMITS, megabytes, tooLarge } from '../sheets/limits';
import { Unsettled } from '../sheets/question';
import { readFileBytes, readSheets } from '../sheets/read-sheets';
import type { Sheet } from '../sheets/sheet';
import { ROW_KINDS, SPECS } from './columns';
import {
  type Header,
  isComplete,
  isNamedFor,
  type Layout,
  layoutFor,
  likeliestLayouts,
  possibleHeaders,
} from './layout/header';
import { matchColumns } from './layout/match';
import { type RememberedMapping, signatureOf } from './mappings';
import { listed } from './notes';
import type { ImportOptions, Mapping } from './options';
import { ask, type Question } from './question';
import { type Part, readPart } from './read-part';

export interface ReadRequest {
  source: { path: string } | { text: string };
  options: ImportOptions;
  /** By the signature of their headings. */
  remembered: Record<string, RememberedMapping>;
}

export interface Reading {
  sheets: string[];
  /** In the order in which they are imported. */
  parts: Part[];
  faults: Fault[];
  questions: Question[];
  notes: string[];
}

interface Found extends Layout {
  sheet: Sheet;
  remembered?: Mapping;
}

export async function readImport(request: ReadRequest, report: Reporter): Promise<Reading> {
  const reading: Reading = { sheets: [], parts: [], faults: [], questions: [], notes: [] };
  try {
    report({ label: 'Reading the file', done: 0 });
    const sheets = (await sheetsOf(request)).filter(({ rows }) => rows.length > 0);
    reading.sheets = sheets.map(({ name }) => name).filter(Boolean);
    const found = findTables(sheetsAskedFor(sheets, request.options.sheet), request);
    reading.parts = found.map((table, index) => {
      report({
        label: `Reading ${SPECS[table.match.kind].label.toLowerCase()}`,
        done: (index + 1) / (found.length + 1),
      });
      return readTable(
        table,
        found.length === 1 ? request.options : { ...request.options, mapping: undefined },
      );
    });
    const unread = reading.sheets.filter((name) => !found.some(({ sheet }) => sheet.name === name));
    reading.notes = listed('Sheets not read', unread);
  } catch (error) {
    if (error instanceof Unsettled) reading.questions.push(error.question);
    else if (error instanceof Refusal) reading.faults = error.faults;
    else throw error;
  }
  return reading;
}

async function sheetsOf({ source, options }: ReadRequest): Promise<Sheet[]> {
  if ('path' in source) return readSheets(await readFileBytes(source.path), options.encoding);
  if (source.text.length <= LIMITS.fileBytes) return [readDelimited(source.text)];
  throw tooLarge(`The text is longer than ${megabytes(LIMITS.fileBytes)}.`);
}

function sheetsAskedFor(sheets: Sheet[], name: string | undefined): Sheet[] {
  if (sheets.length === 0) {
    throw new Refusal({ cause: 'The file is empty.', remedy: 'Save or export it again.' });
  }
  if (name === undefined || !sheets[0].name) return sheets.filter(({ isHidden }) => !isHidden);
  const named = sheets.filter(
    (sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase(),
  );
  if (named.length > 0) return named;
  throw whichSheet(`The workbook has no sheet "${name}" with anything on it.`, sheets);
}

function whichSheet(cause: string, sheets: Sheet[]): Unsettled {
  const choices = sheets.map(({ name }) => ({ value: name, label: name }));
  return new Unsettled(ask('sheet', cause, choices));
}

function whichKind(cause: string, kinds: RowKind[]): Unsettled {
  const choices = kinds.map((value) => ({ value, label: SPECS[value].label }));
  return new Unsettled(ask('kind', cause, choices));
}

function findTables(sheets: Sheet[], request: ReadRequest): Found[] {
  const { kind } = request.options;
  const found = sheets.flatMap((sheet) => findTable(sheet, request) ?? []);
  if (found.length > 0 && kind) return [bestForKind(found, kind)];
  const order = ({ match }: Found): number => ROW_KINDS.indexOf(match.kind);
  if (found.length > 0) return found.sort((a, b) => order(a) - order(b));
  if (!kind) throw whichKind('The headings do not show what kind of file this is.', ROW_KINDS);
  throw new Refusal({
    cause: 'The file has no row of headings.',
    remedy: `Put the names of the columns above the rows, as in the template for ${kind}.`,
  });
}

function findTable(sheet: Sheet, { source, options, remembered }: ReadRequest): Found | undefined {
  const headers = possibleHeaders(sheet);
  if (headers.length === 0) return undefined;
  const known = rememberedLayout(headers, remembered, options.kind);
  if (known) return { ...known, sheet };
  if (options.kind) return { ...layoutFor(options.kind, headers), sheet };

  const fileName = 'path' in source ? parse(source.path).name : '';
  const layouts = likeliestLayouts(headers, sheet.name || fileName);
  if (layouts.length === 0) return undefined;
  if (layouts.length === 1) return { ...layouts[0], sheet };
  const what = sheet.name ? `The sheet "${sheet.name}"` : 'The file';
  throw whichKind(
    `${what} could be of more than one kind.`,
    layouts.map(({ match }) => match.kind),
  );
}

function rememberedLayout(
  headers: Header[],
  remembered: ReadRequest['remembered'],
  wanted?: RowKind,
): Omit<Found, 'sheet'> | undefined {
  const header = headers.find(({ headings }) => Object.hasOwn(remembered, signatureOf(headings)));
  if (!header) return undefined;
  const { kind, mapping } = remembered[signatureOf(header.headings)];
  if (wanted && wanted !== kind) return undefined;
  return { header, match: matchColumns(kind, header.headings, mapping), remembered: mapping };
}

function bestForKind(found: Found[], kind: RowKind): Found {
  const named = found.find(({ sheet }) => isNamedFor(kind, sheet.name));
  if (named) return named;
  const complete = found.filter(({ match }) => isComplete(match));
  if (complete.length > 1) {
    throw whichSheet(
      `More than one sheet could hold the ${kind}.`,
      complete.map(({ sheet }) => sheet),
    );
  }
  return (
    complete.at(0) ?? found.reduce((a, b) => (b.match.sources.size > a.match.sources.size ? b : a))
  );
}

function readTable({ sheet, header, match, remembered }: Found, options: ImportOptions): Part {
  const mapping = { ...remembered, ...options.mapping };
  const chosen = matchColumns(match.kind, header.headings, mapping);
  const part = readPart(sheet, { header, match: chosen }, options);
  if (Object.keys(remembered ?? {}).length > 0) {
    part.notes.unshift('The columns are matched as you chose for these headings before.');
  }
  return part;
}
