// Tells apart the kinds whose headings are alike.
import { unique } from '@domain/basics/collections';
import type { RowKind } from '@domain/facts/types';
import type { Header } from '../../sheets/layout/header';
import { Tally } from '../../sheets/recipe/unread';
import { ROW_KINDS, SPECS } from '../columns';
import { isFigure } from '../columns/column';
import type { ColumnMatch, Layout } from '../recipe/proposal';
import { fitOf, isComplete, isNamedFor, layoutFor, partOfTypesKnown } from './header';
import { matchColumns } from './match';

const ROWS_SAMPLED = 30;
const OFFERS = /submission|candidate|(?<![a-z])offers?(?![a-z])|pipeline/i;
const DAY_OF_TRADE = /trade|purchase|bought|acqui|settle|value/i;

function headingOf({ sources }: ColumnMatch, name: string): string | undefined {
  return sources.get(name)?.title;
}

/** The kinds that may share a sheet, each with what shows it to be there. */
const SHOWN_BY: Partial<Record<RowKind, (match: ColumnMatch) => boolean>> = {
  bonds: (match) => ['maturity', 'spread'].every((name) => headingOf(match, name)),
  trades: (match) => headingOf(match, 'face') !== undefined,
  prices: (match) => /bid/i.test(headingOf(match, 'bid') ?? ''),
};

/** The kinds that a sheet of these could give. */
export function kindsShownBy({ headings }: Header, kinds: RowKind[] = ['bonds']): RowKind[] {
  if (!kinds.some((kind) => kind in SHOWN_BY)) return [];
  return ROW_KINDS.filter((kind) => SHOWN_BY[kind]?.(matchColumns(kind, headings)));
}

/** The kinds that a sheet is to be read as, or those that fit it equally. */
export function kindsOf(
  headers: Header[],
  name: string,
  hasBroker: boolean,
): { kinds: RowKind[]; rivals?: RowKind[] } {
  const layouts = likeliestLayouts(headers, name);
  const kinds = layouts.map(({ match }) => match.kind);
  if (listsOffers(headers, kinds, name)) return { kinds: ['candidates'] };
  const shared =
    kinds.some((kind) => kind in SHOWN_BY) && kindsOfBondSheet(layouts[0].header, name);
  if (shared) return { kinds: shared };
  if (layouts.length > 0 && listsSecuritiesBought(layouts[0].header, name))
    return { kinds: ['securities', 'trades'] };
  if (kinds.includes('prices') && hasBroker) return { kinds: ['prices'] };
  return kinds.length <= 1 ? { kinds } : { kinds: [], rivals: kinds };
}

/** Deals on offer have the headings of those that are bound, so something more must say so. */
function listsOffers(headers: Header[], kinds: RowKind[], name: string): boolean {
  if (headers.length === 0) return false;
  const { match } = layoutFor('candidates', headers);
  const has = (column: string): boolean => match.sources.has(column);
  const listsDeals = kinds.includes('contracts') || kinds.includes('bonds');
  const hasTerms = has('id') && (has('limit') || has('spread'));
  return hasTerms && (has('min_share') || has('max_share') || (listsDeals && OFFERS.test(name)));
}

export function isSecurity(kind: RowKind): boolean {
  return kind === 'bonds' || kind === 'securities';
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

/** The kinds that fit a sheet best: none, one, or several that fit equally. */
function likeliestLayouts(headers: Header[], name: string): Layout[] {
  if (headers.length === 0) return [];
  const kinds = ROW_KINDS.filter((kind) => kind !== 'candidates');
  const layouts = kinds.map((kind) => layoutFor(kind, headers));
  const named = layouts.find(({ match }) => isNamedFor(match.kind, name) && match.sources.size > 0);
  if (named && isComplete(named.match)) return [named];

  const lookAlike = layouts.some(listsBalances) ? 'cash' : 'balances';
  // Orders can have all the headings of cash entries too.
  const listsOrders = layouts.some(
    (layout) =>
      layout.match.kind === 'dealing' && isComplete(layout.match) && partOfTypesKnown(layout) === 1,
  );
  const isRuledOut = (layout: Layout): boolean =>
    layout.match.kind === lookAlike ||
    (listsOrders && layout.match.kind === 'cash') ||
    missesFigures(layout);
  const scores = layouts.map((layout) => (isRuledOut(layout) ? 0 : fitOf(layout.match)));
  const best = Math.max(...scores);
  if (best === 0) return named ? [named] : [];
  const likeliest = layouts.filter((_, index) => scores[index] === best);
  const whole = layouts.filter(({ match }, index) => scores[index] > 0 && isComplete(match));
  return statementOrCash(withoutRivalry(likeliest, whole), layouts);
}

/** A register has all the columns of a list of investors, which would read none of its figures. */
function missesFigures({ header, match }: Layout): boolean {
  if (SPECS[match.kind].columns.some(isFigure)) return false;
  const [read, records] = [[...match.sources.values()], header.below.slice(0, ROWS_SAMPLED)];
  const figures = header.headings.filter(
    (heading) => !read.includes(heading) && Tally.of(heading, records).isFigures,
  );
  return figures.length >= read.length;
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
