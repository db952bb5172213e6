// Which sheets of a file hold rows, and of which kinds.
import { unique } from '@domain/basics/collections';
import { Refusal } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import { type Header, possibleHeaders } from '../sheets/layout/header';
import { Unsettled } from '../sheets/question';
import type { Sheet } from '../sheets/sheet';
import { ROW_KINDS, SPECS } from './columns';
import {
  isComplete,
  isNamedFor,
  layoutFor,
  likeliestLayouts,
  partOfTypesKnown,
} from './layout/header';
import { type ColumnMatch, matchColumns } from './layout/match';
import { type Memory, NOTHING_REMEMBERED, type Remembered, signatureOf } from './memory';
import type { ImportOptions } from './options';
import { ask } from './question';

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

const DAY_OF_TRADE = /trade|purchase|bought|acqui|settle|value/i;

function headingOf({ sources }: ColumnMatch, name: string): string | undefined {
  return [...sources].find(([column]) => column.name === name)?.[1].title;
}

/** The kinds that may share a sheet, each with what shows it to be there. */
const SHOWN_BY: Partial<Record<RowKind, (match: ColumnMatch) => boolean>> = {
  bonds: (match) => ['maturity', 'spread'].every((name) => headingOf(match, name)),
  trades: (match) => headingOf(match, 'face') !== undefined,
  prices: (match) => /bid/i.test(headingOf(match, 'bid') ?? ''),
};

export function findTables(sheets: Sheet[], search: Search): FoundTable[] {
  const { kind, also = [] } = search.options;
  const all = sheetsAskedFor(sheets, search.options).flatMap(
    (sheet) => findTable(sheet, search) ?? [],
  );
  if (all.length === 0) {
    if (!kind) throw whichKind('The headings do not show what kind of file this is.', ROW_KINDS);
    throw new Refusal({
      cause: 'The file has no row of headings.',
      remedy: `Put the names of the columns above the rows, as in the template for ${kind}.`,
    });
  }
  const stated = all.filter(({ sheet }) => kindsStatedFor(sheet, search.options));
  const found = kind ? unique([...allForKind(all, kind), ...stated]) : all;
  return found.map((table) => {
    const more = also.filter((each) => found.length === 1 || table.shown.includes(each));
    return { ...table, kinds: unique([...table.kinds, ...more]) };
  });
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

function whichKind(cause: string, kinds: RowKind[], sheet?: string): Unsettled {
  const choices = kinds.map((value) => ({ value, label: SPECS[value].label }));
  const question = { ...ask('kind', cause, choices), sheet };
  if (sheet) question.remedy += ` To read the other sheets too, say --sheet-as "${sheet}=KIND".`;
  return new Unsettled(question);
}

export function kindsStatedFor(sheet: Sheet, { kinds = {} }: ImportOptions): RowKind[] | undefined {
  return Object.entries(kinds).find(([name]) => isCalled(sheet, name))?.[1];
}

function findTable(sheet: Sheet, search: Search): FoundTable | undefined {
  const { options, memory } = search;
  const headers = possibleHeaders(sheet);
  if (headers.length === 0) return undefined;
  const known = headers.find(({ headings }) => Object.hasOwn(memory, signatureOf(headings)));
  const remembered =
    known && !options.forget ? memory[signatureOf(known.headings)] : NOTHING_REMEMBERED;
  const stated = kindsStatedFor(sheet, options) ?? (options.kind && [options.kind]);
  const kinds = stated ?? remembered.kinds ?? likeliestKinds(sheet, headers, search);
  if (kinds.length === 0) return undefined;
  const header = known ?? layoutFor(kinds[0], headers).header;
  const shown = kinds.some((kind) => kind in SHOWN_BY) ? kindsShownBy(header) : [];
  return { sheet, header, kinds, shown, remembered };
}

function kindsShownBy({ headings }: Header): RowKind[] {
  return ROW_KINDS.filter((kind) => SHOWN_BY[kind]?.(matchColumns(kind, headings)));
}

function likeliestKinds(sheet: Sheet, headers: Header[], { fileName, options }: Search): RowKind[] {
  const name = sheet.name || fileName;
  const layouts = likeliestLayouts(headers, name);
  const kinds = layouts.map(({ match }) => match.kind);
  if (kinds.some((kind) => kind in SHOWN_BY)) {
    const shared = kindsOfBondSheet(layouts[0].header, name);
    if (shared) return shared;
  }
  if (layouts.length > 0 && listsSecuritiesBought(layouts[0].header, name))
    return ['securities', 'trades'];
  if (kinds.includes('prices') && options.broker) return ['prices'];
  if (kinds.length <= 1) return kinds;
  const what = sheet.name ? `The sheet "${sheet.name}"` : 'The file';
  throw whichKind(`${what} could be of more than one kind.`, kinds, sheet.name);
}

/** A statement "as at" a day, at that day's prices, would buy everything again each week. */
function listsTrades(trades: ColumnMatch): boolean {
  return isComplete(trades) && DAY_OF_TRADE.test(headingOf(trades, 'date') ?? '');
}

/** A blotter's "Type" says buy or sell, so it is the cells that show a list of bills and funds. */
function listsSecuritiesBought(header: Header, name: string): boolean {
  const match = matchColumns('securities', header.headings);
  if (!isComplete(match) || isNamedFor('trades', name)) return false;
  return (
    partOfTypesKnown({ header, match }) === 1 &&
    listsTrades(matchColumns('trades', header.headings))
  );
}

/** Holdings and brokers' sheets both list the terms of bonds, so a count of columns misleads. */
function kindsOfBondSheet(header: Header, name: string): RowKind[] | undefined {
  const shown = kindsShownBy(header);
  const [bonds, trades, prices] = (['bonds', 'trades', 'prices'] as const).map((kind) =>
    matchColumns(kind, header.headings),
  );
  const hasTrades = listsTrades(trades);
  if (hasTrades && shown.includes('bonds')) {
    const listsBonds = isComplete(bonds) || headingOf(bonds, 'issue_date') !== undefined;
    return listsBonds && !isNamedFor('trades', name) ? ['bonds', 'trades'] : ['trades'];
  }
  const isOwnList = isComplete(bonds) && isNamedFor('bonds', name);
  return shown.includes('prices') && isComplete(prices) && !hasTrades && !isOwnList
    ? ['prices']
    : undefined;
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
