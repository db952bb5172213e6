// Which sheets of a file hold rows, and of which kinds.
import { unique } from '@domain/basics/collections';
import { Refusal } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { type Header, possibleHeaders } from '../sheets/layout/header';
import { Unsettled } from '../sheets/question';
import { signatureOf } from '../sheets/recipe/match';
import { filledTexts, type Sheet } from '../sheets/sheet';
import { isComplete, isNamedFor, layoutFor } from './layout/header';
import { kindsOf, kindsShownBy } from './layout/look-alikes';
import { matchColumns } from './layout/match';
import { type Memory, NOTHING_REMEMBERED, type Remembered } from './memory';
import type { ImportOptions } from './options';
import { ask } from './question';
import type { ColumnMatch } from './recipe/proposal';

export interface FoundTable {
  sheet: Sheet;
  header: Header;
  kinds: RowKind[];
  /** The kinds that its headings show signs of, whether or not they are read. */
  shown: RowKind[];
  remembered: Remembered;
}

interface Search {
  fileName: string;
  options: ImportOptions;
  memory: Memory;
}

/** A sheet whose kind is not known, with those that fit it equally. */
export interface OpenSheet {
  sheet: Sheet;
  rivals?: RowKind[];
  /** That of its headings, if it has any. */
  signature?: string;
  /** The user has said to leave it out, now or of an earlier sheet with these headings. */
  isLeftOut?: boolean;
}

export function findTables(
  sheets: Sheet[],
  search: Search,
): { tables: FoundTable[]; open: OpenSheet[] } {
  const { kind, also = [] } = search.options;
  const results = sheetsAskedFor(sheets, search.options).map((sheet) => findTable(sheet, search));
  const all = results.filter((each) => 'header' in each);
  if (all.length === 0 && kind) {
    throw new Refusal({
      cause: 'The file has no row of headings.',
      remedy: `Put the names of the columns above the rows, as in the template for ${kind}.`,
    });
  }
  const stated = all.filter(({ sheet }) => kindsStatedFor(sheet, search.options));
  const found = kind ? unique([...allForKind(all, kind), ...stated]) : all;
  const tables = found.map((table) => {
    const more = also.filter((each) => found.length === 1 || table.shown.includes(each));
    return { ...table, kinds: unique([...table.kinds, ...more]) };
  });
  return { tables, open: results.filter((each) => !('header' in each)) };
}

function isCalled(sheet: Sheet, name: string): boolean {
  return sheet.name.trim().toLowerCase() === name.trim().toLowerCase();
}

function sheetsAskedFor(sheets: Sheet[], { sheet: name, kinds = {} }: ImportOptions): Sheet[] {
  if (sheets.length === 0) {
    throw new Refusal({ cause: 'The file is empty.', remedy: 'Save or export it again.' });
  }
  if (!sheets[0].name) return sheets;
  const names = name === undefined ? Object.keys(kinds) : [name];
  const unknown = names.find((each) => !sheets.some((sheet) => isCalled(sheet, each)));
  if (unknown !== undefined) {
    throw whichSheet(`The workbook has no sheet "${unknown}" with anything on it.`, sheets);
  }
  const isNamed = (sheet: Sheet): boolean => names.some((each) => isCalled(sheet, each));
  return sheets.filter((sheet) => isNamed(sheet) || (name === undefined && !sheet.isHidden));
}

function whichSheet(cause: string, sheets: Sheet[]): Unsettled {
  const choices = sheets.map(({ name }) => ({ value: name, label: name }));
  return new Unsettled(ask('sheet', cause, choices));
}

export function kindsStatedFor(sheet: Sheet, { kinds = {} }: ImportOptions): RowKind[] | undefined {
  return Object.entries(kinds).find(([name]) => isCalled(sheet, name))?.[1];
}

function findTable(sheet: Sheet, { options, memory, fileName }: Search): FoundTable | OpenSheet {
  const headers = possibleHeaders(sheet);
  if (headers.length === 0) return { sheet, isLeftOut: !!kindsStatedFor(sheet, options) };
  const known = headers.find(({ headings }) => Object.hasOwn(memory, signatureOf(headings)));
  const remembered =
    known && !options.forget ? memory[signatureOf(known.headings)] : NOTHING_REMEMBERED;
  const stated = kindsStatedFor(sheet, options) ?? (options.kind && [options.kind]);
  const given = stated ?? remembered.kinds;
  const hasBroker = !!options.choices?.some(
    (each) => each.type === 'setting' && each.setting === 'broker',
  );
  const { kinds, rivals } = given
    ? { kinds: given, rivals: undefined }
    : kindsOf(headers, sheet.name || fileName, hasBroker);
  if (kinds.length === 0) {
    const widest =
      known ??
      headers.reduce((a, b) => (filledTexts(b.row).length > filledTexts(a.row).length ? b : a));
    return { sheet, rivals, signature: signatureOf(widest.headings), isLeftOut: !!given };
  }
  const header = known ?? layoutFor(kinds[0], headers).header;
  const shown = kindsShownBy(header, kinds);
  return { sheet, header, kinds, shown, remembered };
}

function allForKind(found: FoundTable[], kind: RowKind): FoundTable[] {
  const classes = found.filter(({ sheet }) => sheet.isOneClass);
  return kind === 'past-prices' && classes.length > 0 ? classes : [bestForKind(found, kind)];
}

function bestForKind(found: FoundTable[], kind: RowKind): FoundTable {
  const named = found.find(({ sheet }) => isNamedFor(kind, sheet.name));
  if (named) return named;
  const matchOf = ({ header }: FoundTable): ColumnMatch => matchColumns(kind, header.headings);
  const complete = found.filter(
    (table) => table.remembered.kinds?.includes(kind) || isComplete(matchOf(table)),
  );
  if (complete.length > 1) {
    throw whichSheet(
      `More than one sheet could hold the ${kind}.`,
      complete.map(({ sheet }) => sheet),
    );
  }
  return (
    complete.at(0) ??
    found.reduce((a, b) => (matchOf(b).sources.size > matchOf(a).sources.size ? b : a))
  );
}
