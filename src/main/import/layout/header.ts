// Chooses among a sheet's possible headers, and finds the kind of row that they describe.
import { unique } from '@domain/basics/collections';
import type { RowKind } from '@domain/facts/types';
import { wordKey } from '../../sheets/cells/words';
import type { Header } from '../../sheets/layout/header';
import { filledTexts, textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { ROW_KINDS, SPECS } from '../columns';
import { type ColumnMatch, matchColumns } from './match';

export interface Layout {
  header: Header;
  match: ColumnMatch;
}

/** The header in which most of a kind's columns are found, or else the first of the widest. */
export function layoutFor(kind: RowKind, headers: Header[]): Layout {
  const layouts = headers.map((header) => ({ header, match: matchColumns(kind, header.headings) }));
  const best = layouts.reduce((a, b) => (b.match.sources.size > a.match.sources.size ? b : a));
  const width = ({ header }: Layout): number => filledTexts(header.row).length;
  const widest = layouts.reduce((a, b) => (width(b) > width(a) ? b : a));
  return best.match.sources.size > 1 || isComplete(best.match) ? best : widest;
}

const AS_OF_ONE_DAY: RowKind[] = ['their-values', 'register', 'balances', 'fx'];

/** What a kind's sheet may give in its title or its letterhead, and the user can be asked for. */
export function askedOf(kind: RowKind): string[] {
  if (kind === 'prices') return ['date', 'broker'];
  return AS_OF_ONE_DAY.includes(kind) ? ['date'] : [];
}

export function isComplete({ kind, missing }: ColumnMatch): boolean {
  return missing.every(({ name }) => askedOf(kind).includes(name));
}

export function isNamedFor(kind: RowKind, name: string): boolean {
  return [kind, SPECS[kind].label].some((word) => wordKey(word) === wordKey(name));
}

/** The kinds that fit a sheet best: none, one, or several that fit equally. */
export function likeliestLayouts(headers: Header[], name: string): Layout[] {
  if (headers.length === 0) return [];
  const layouts = ROW_KINDS.map((kind) => layoutFor(kind, headers));
  const named = layouts.find(({ match }) => isNamedFor(match.kind, name) && match.sources.size > 0);
  if (named && isComplete(named.match)) return [named];

  const lookAlike = layouts.some(listsBalances) ? 'cash' : 'balances';
  const scores = layouts.map(({ match }) => (match.kind === lookAlike ? 0 : fitOf(match)));
  const best = Math.max(...scores);
  if (best === 0) return named ? [named] : [];
  const likeliest = layouts.filter((_, index) => scores[index] === best);
  const whole = layouts.filter(({ match }, index) => scores[index] > 0 && isComplete(match));
  return statementOrCash(withoutRivalry(likeliest, whole), layouts);
}

/** A statement has all the columns of cash entries but a type, and a valuation all those of trades. */
function withoutRivalry(likeliest: Layout[], whole: Layout[]): Layout[] {
  const among = (layouts: Layout[], ...kinds: RowKind[]): Layout[] =>
    layouts.filter(({ match }) => kinds.includes(match.kind));
  const cash = among(whole, 'cash');
  if (among(likeliest, 'bank-lines').length > 0 && cash.length > 0) return cash;
  if (among(likeliest, 'their-values').length === 0) return likeliest;
  return unique([...likeliest, ...among(whole, 'trades', 'prices')]);
}

/** Opening balances have the headings of cash entries, so only their types tell them apart. */
function listsBalances(layout: Layout): boolean {
  return layout.match.kind === 'balances' && partOfTypesKnown(layout) >= 0.5;
}

/** One account's sheet has no column of currencies. Its types are the book's, or a bank's codes. */
function statementOrCash(likeliest: Layout[], all: Layout[]): Layout[] {
  const [cash, statement] = ['cash', 'bank-lines'].map(
    (kind) => all.filter(({ match }) => match.kind === kind)[0],
  );
  const lacksOnlyCurrency = ({ match }: Layout): boolean =>
    match.missing.length === 1 && match.missing[0].name === 'currency';
  const isEither = likeliest.every((layout) => layout === cash || layout === statement);
  if (!isEither || ![cash, statement].every(lacksOnlyCurrency)) return likeliest;
  const known = partOfTypesKnown(cash);
  if (known === 1) return [cash];
  return known === 0 ? [statement] : [cash, statement];
}

export function partOfTypesKnown({ header, match }: Layout): number {
  const source = [...match.sources].find(([{ name }]) => name === 'type');
  if (!source) return 0;
  const [column, { index }] = source;
  const types = header.below.map(({ cells }) => textOf(cells[index])).filter(Boolean);
  const known = types.filter((type) => typeof readCell(type, column, {}) === 'string');
  return known.length / Math.max(types.length, 1);
}

/** The count of columns found, and a half more where none is missing. */
function fitOf(match: ColumnMatch): number {
  const { size } = match.sources;
  const isLikely = isComplete(match) ? size >= 2 : size >= 3 && size > 2 * match.missing.length;
  if (!isLikely) return 0;
  return size + (isComplete(match) ? 0.5 : 0);
}
