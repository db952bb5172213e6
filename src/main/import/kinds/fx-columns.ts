// Exchange rates with a column for each currency or pair. Each cell is a row of its own.
import { big, toNumber } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import { isCurrencyCode } from '@domain/basics/written-number';
import { couldBeRate } from '@domain/unlikely/currency-sizes';
import { figureIn } from '../../sheets/cells/figure';
import { withoutFootnote } from '../../sheets/cells/footnote';
import type { Heading } from '../../sheets/layout/headings';
import type { Mapping } from '../../sheets/recipe/match';
import type { SheetCell } from '../../sheets/sheet';
import { ask, quotedLabel } from '../question';
import { fieldUnder, type Proposal } from '../recipe/proposal';
import type { ColumnQuote, Pair, Quotation } from '../recipe/recipe';
import { quotationIn, worthOf } from './quotation';

/** The currencies against which others are published. */
const ANCHORS = ['EUR', 'USD', 'GBP', 'CHF'];
const FILLER =
  /\b(bgn curncy|curncy|px.last|last|price|rates?|spot|mid|close|closing|fix|fixing|fx|exchange|wmr?|ecb|values?|quotes?|pairs?|currenc(y|ies))\b|=x?$|[$€£¥]/gi;
/** A central bank's history also has columns for currencies that are no more. */
const BESIDE_RATES = /^([a-z]{3}|.*\b(dates?|datum|day|period|source|as of|as at)\b.*|)$/i;

function quotationHeading({ title }: Heading): Quotation | undefined {
  const text = withoutFootnote(title)
    .replace(FILLER, '')
    .replace(/\bper 1 /i, 'per ')
    .replace(/[()]/g, ' ')
    .replace(/ +/g, ' ')
    .trim();
  // One code over another does not say which is the unit.
  if (/^[a-z]{3} [a-z]{3}$/i.test(text)) return undefined;
  const quotation = quotationIn(text);
  return [quotation.from, quotation.to ?? quotation.from].every(isCurrencyCode)
    ? quotation
    : undefined;
}

/** A bare "USD" heads rates only where the sheet has nothing else: beside a payee, it heads money. */
function rateColumnsIn(headings: Heading[]): Heading[] {
  const named = headings.filter(quotationHeading);
  const hasOnlyRates = headings.every(
    (heading) => named.includes(heading) || BESIDE_RATES.test(heading.title),
  );
  return hasOnlyRates ? named : named.filter((heading) => quotationHeading(heading)?.to);
}

/** With no column of currencies, the heading of each column of rates may name its own. */
export function matchRateColumns(
  sources: Map<string, Heading>,
  headings: Heading[],
  mapping: Mapping,
): void {
  const heading = sources.get('rate') ?? rateColumnsIn(headings).at(0);
  if (!heading || !quotationHeading(heading) || sources.has('currency')) return;
  if ('currency' in mapping || mapping.rate === null) return;
  sources.set('currency', heading).set('rate', heading);
}

interface RateColumn {
  heading: Heading;
  quotation: Quotation;
  isStated: boolean;
  /** The first of its rates. */
  size?: number;
  pair?: Pair;
}

export function proposeRateColumns(proposal: Proposal, own: Heading): void {
  const { header, match, recipe, choices, questions, notes } = proposal;
  const { base } = recipe;
  // Here two headings of rates, or of dates, are no rivals.
  proposal.errors = proposal.errors.filter(({ field }) => field !== 'rate' && field !== 'date');
  const others = 'rate' in choices.mapping ? [] : rateColumnsIn(header.headings);
  const columns = [...new Set([own, ...others])].flatMap((heading) =>
    rateColumn(heading, proposal),
  );
  settlePairs(columns, proposal);

  const date = match.sources.get('date');
  const dates = header.headings.filter(
    ({ title }) => title === date?.title && !('date' in choices.mapping),
  );
  const quoted = questions.length > 0 ? [] : columns;
  recipe.across = quoted.flatMap((column) => {
    const { heading } = column;
    const quote = quoteOf(column, columns, base);
    if (!quote) return [];
    const beside = dates.findLast(({ index }) => index < heading.index);
    const fields = { rate: fieldUnder(heading), currency: { blank: quote.currency, style: {} } };
    return {
      column: heading.index,
      quote,
      fields: { ...fields, ...(beside && { date: fieldUnder(beside) }) },
    };
  });
  const isTurned = recipe.across.some(({ quote }) => quote?.pair && quote.pair.to !== base);
  notes.push(
    `Each column gives one currency's rates${isTurned ? `, restated in ${base} for one unit` : ''}.`,
  );
}

/** None for a column with no rates, or for that of the currency that the others are quoted against. */
function rateColumn(heading: Heading, { recipe, body }: Proposal): RateColumn[] {
  const stated = recipe.fields.currency.words?.[heading.title.toLowerCase()];
  const quotation = stated ? quotationIn(stated) : (quotationHeading(heading) as Quotation);
  const sizes = body.records.flatMap(({ cells }) => sizeOf(cells[heading.index]) ?? []);
  const isAllOnes =
    quotation.from === recipe.base && !quotation.to && sizes.every((size) => size === 1);
  return isAllOnes
    ? []
    : [{ heading, quotation, isStated: stated !== undefined, size: sizes.at(0) }];
}

/** Leaves out a cross rate that nothing leads from, or that other columns give directly. */
function quoteOf(
  { pair, quotation, isStated }: RateColumn,
  all: RateColumn[],
  base: Currency,
): ColumnQuote | undefined {
  if (!pair) return { currency: quotation.from, isStated };
  if (pair.from === pair.to) return undefined;
  const has = (each: Pair | undefined, currency: Currency): boolean =>
    each?.from === currency || each?.to === currency;
  if (has(pair, base))
    return { currency: pair.from === base ? pair.to : pair.from, pair, isStated };
  const [ofFrom, ofTo] = [pair.from, pair.to].map((each) =>
    all.find((other) => has(other.pair, each) && has(other.pair, base)),
  );
  if (Boolean(ofFrom) === Boolean(ofTo)) return undefined;
  return {
    currency: ofFrom ? pair.to : pair.from,
    pair,
    through: (ofFrom ?? ofTo)?.heading.index,
    isStated,
  };
}

/** A heading that names one currency does not say which way round its rates are. */
function settlePairs(
  columns: RateColumn[],
  { recipe: { base }, choices, questions }: Proposal,
): void {
  const quoted = choices.known('quoted');
  const bare = columns.filter(({ quotation }) => !quotation.to);
  const isAgainstOther = bare.some(({ quotation }) => quotation.from === base);
  const [, way, anchor] = /^(per|in)-(\w+)$/.exec(quoted ?? '') ?? [];
  for (const column of columns) {
    const { from, to, units } = column.quotation;
    if (to || units || way === 'in') column.pair = { from, to: to ?? (anchor || base), units };
    else if (way === 'per') column.pair = { from: anchor, to: from };
    else if (!isAgainstOther) column.pair = pairBySize(from, base, column.size);
  }

  const open = columns.find(({ pair }) => !pair);
  if (!open || (quoted && !isAgainstOther)) return;
  const named = columns.map(({ quotation }) => quotation.from);
  const anchors = isAgainstOther ? ANCHORS.filter((each) => !named.includes(each)) : [base];
  const ways = anchors.flatMap((each) => [`per-${each}`, `in-${each}`]);
  const values = isAgainstOther || bare.length === 1 ? ways : [...ways, 'mixed'];
  const cause = isAgainstOther
    ? `The sheet has a column for ${base}, so its rates are against another currency.`
    : `"${open.heading.title}" does not say which way round its rates are.`;
  questions.push(
    ask(
      'quoted',
      cause,
      values.map((value) => ({ value, label: quotedLabel(value) })),
    ),
  );
}

/** Only where no other reading could be meant: 10 may be crowns to a dollar, or dollars to 100. */
function pairBySize(currency: Currency, base: Currency, size?: number): Pair | undefined {
  const readings = [
    { from: currency, to: base },
    { from: base, to: currency },
    { from: currency, to: base, units: '100' },
  ];
  if (!size) return readings[0];
  const [only, ...others] = readings.filter((pair) =>
    couldBeRate(toNumber(worthOf(currency, pair, big(String(size)))), currency, base),
  );
  return others.length === 0 ? only : undefined;
}

/** In a rate, a lone point or comma is the decimal mark. */
function sizeOf(cell: SheetCell = ''): number | undefined {
  const isComma = typeof cell === 'string' && /,\d+$/.test(cell);
  const figure = figureIn(cell, isComma ? ',' : '.');
  return figure && 'value' in figure && Number(figure.value) > 0 ? Number(figure.value) : undefined;
}
