// Exchange rates that are quoted as a pair, the other way round, or for many units.
import { type Big, big, ONE, toNumber, ZERO } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import { isCurrencyCode } from '@domain/basics/written-number';
import { couldBeRate } from '@domain/unlikely/currency-sizes';
import { isHeaded } from '../../sheets/recipe/match';
import { textOf } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { columnOf } from '../columns';
import { CURRENCY_PAIR, list } from '../columns/column';
import { type Proposal, spareHeadings, wordsUnder } from '../recipe/proposal';
import type { ColumnQuote, Quotation } from '../recipe/recipe';
import {
  type CellError,
  figureOf,
  type FileRow,
  isFinal,
  reject,
  type TypedRow,
} from '../typed-row';
import { matchRateColumns, proposeRateColumns } from './fx-columns';
import { INVERSE_DIGITS, quotationIn, whichWayRound, worthOf } from './quotation';
import type { Proof, Reading, ReadingRules } from './rules';

/** What one row shows of how the others may be quoted. */
interface QuotedRow extends TypedRow {
  isInverted?: boolean;
  isRestated?: boolean;
  /** What to ask if another row is inverted, for a row that does not say which way round it is. */
  doubt?: CellError;
}

const RATE = columnOf('fx', 'rate');
const UNITS = list(
  'units, unit, per, per units, no of units, currency units, quantity, nominal, amount, multiplier, factor, scale, einheit',
);
const COUNTER = list(
  'to, to currency, to ccy, quote, quote currency, quote ccy, counter currency, counter ccy, terms currency, against, base currency, base ccy, base',
);
const POWER_OF_TEN = /^1([.,' ]?000|0)*([.,]00?)?$/;

/** "Rate per USD" turns a currency's rate round, and "Rate in EUR" says what it is counted in. */
function underHeading(currency: string, title: string, named?: string): Quotation {
  const units = /\bper (10+)\b/i.exec(title)?.[1];
  const pair = /\b([A-Z]{3}) ?\/? ?([A-Z]{3})\b/.exec(title)?.slice(1);
  if (pair?.every(isCurrencyCode) && pair.includes(currency))
    return { from: pair[0], to: pair[1], units };
  const per = /\bper (?:1 |one )?([a-z]{3})\b/i.exec(title)?.[1].toUpperCase();
  if (per && per !== currency && isCurrencyCode(per)) return { from: per, to: currency };
  const isCounter = named !== undefined && named !== currency && isCurrencyCode(named);
  return { from: currency, to: isCounter ? named : undefined, units };
}

function propose(proposal: Proposal): void {
  const { match, recipe, body } = proposal;
  const rate = match.sources.get('rate');
  if (rate && rate === match.sources.get('currency')) return proposeRateColumns(proposal, rate);
  const spare = spareHeadings(proposal);
  const named = (names: string[]): number | undefined =>
    spare.find((each) => isHeaded(each, names))?.index;
  const units =
    named(UNITS) ?? spare.find((each) => areUnits(wordsUnder(each, body.records)))?.index;
  recipe.quotedBy = { units, pair: named(CURRENCY_PAIR), counter: named(COUNTER) };
}

function quotationOf({ recipe, record, sources }: Reading): Quotation {
  const { quotedBy = {}, titles, fields } = recipe;
  const [pair, counter, units] = [quotedBy.pair, quotedBy.counter, quotedBy.units].map((index) =>
    textOf(record.cells[index ?? -1]),
  );
  const { cell, stated } = sources.currency;
  const own = quotationIn((!stated && pair) || textOf(cell));
  const headed = underHeading(
    own.from,
    titles[fields.rate.column ?? -1] ?? '',
    fields.rate.currency,
  );
  const to = own.to ?? counter.toUpperCase();
  const count = own.units ?? (units || headed.units);
  return to ? { from: own.from, to, units: count } : { ...headed, units: count };
}

/** The row's currency is the one of its pair that is not the fund's. */
function prepare(reading: Reading): void {
  const { recipe, sources } = reading;
  if (recipe.across) return;
  reading.quotation = quotationOf(reading);
  const { from, to } = reading.quotation;
  sources.currency = { ...sources.currency, cell: from === recipe.base && to ? to : from };
}

function finish(row: TypedRow, reading: Reading): void {
  const figure = figureOf(row, RATE);
  if (!figure || figure.lte(ZERO) || isFinal(reading.sources.rate)) return;
  if (reading.alternative?.quote) restateColumn(row, figure, reading.alternative.quote, reading);
  else restateRow(row, figure, reading);
}

function restateRow(
  row: QuotedRow,
  figure: Big,
  { recipe, record, sources, quotation }: Reading,
): void {
  const { base, fields } = recipe;
  const { from, to, units } = quotation as Quotation;
  const error = errorIn({ from, to, units }, base);
  if (error) return reject(row, RATE, error);
  const isInverted = from === base && to !== undefined;
  const exact = worthOf(isInverted ? to : from, { from, to: to ?? base, units }, figure);
  const rate = isInverted ? exact.prec(INVERSE_DIGITS) : exact;
  const currency = row.values.currency as Currency | undefined;
  const { stated } = sources.currency;
  const isSettled = !currency || currency === base || (stated && to === base);
  const written = textOf(record.cells[fields.currency.column ?? -1]);
  const doubt = isSettled ? undefined : whichWayRound(written, figure, currency, base);
  if (doubt && currency && !couldBeRate(toNumber(rate), currency, base)) {
    row.isInverted = couldBeRate(1 / toNumber(rate), currency, base);
    return askWhichWay(row, doubt);
  }
  row.values.rate = rate.toFixed();
  row.isRestated = !rate.eq(figure);
  if (stated) row.isInverted = isInverted;
  else if (!to) row.doubt = doubt;
}

function restateColumn(
  row: TypedRow,
  figure: Big,
  { currency, pair, through, isStated }: ColumnQuote,
  reading: Reading,
): void {
  const { base, titles } = reading.recipe;
  const title = titles[reading.alternative?.column ?? -1];
  const leg = through === undefined ? ONE : rateUnder(through, reading);
  if (!leg) {
    const cause = `"${title}" needs the rate under "${titles[through ?? -1]}" to be put in ${base}.`;
    return reject(row, RATE, { cause, remedy: `Give its rate in ${base}.` });
  }
  const rate = pair && worthOf(currency, pair, figure).times(leg).prec(INVERSE_DIGITS);
  if (rate && (isStated || couldBeRate(toNumber(rate), currency, base)))
    row.values.rate = rate.toFixed();
  else askWhichWay(row, whichWayRound(title, figure, currency, base));
}

function rateUnder(index: number, { recipe, record }: Reading): Big | undefined {
  const { quote, fields } = recipe.across?.find(({ column }) => column === index) ?? {};
  const figure = fields && readCell(record.cells[index] ?? '', RATE, fields.rate.style);
  const isRate = typeof figure === 'string' && big(figure).gt(ZERO);
  return quote?.pair && isRate ? worthOf(quote.currency, quote.pair, big(figure)) : undefined;
}

/** The answer is a meaning for the currency's word. */
function askWhichWay(row: TypedRow, question: CellError): void {
  reject(row, RATE, question);
  row.errors[row.errors.length - 1].field = 'currency';
}

/** Where yen are quoted to the dollar, euros may be too, and their size would not show it. */
function prove(rows: (FileRow & QuotedRow)[], { recipe, notes }: Proposal): Proof {
  const isAnyInverted = rows.some(({ isInverted }) => isInverted);
  if (rows.some(({ isRestated }) => isRestated))
    notes.push(`Each rate is restated in ${recipe.base} for one unit.`);
  for (const row of rows) {
    if (isAnyInverted && row.doubt) askWhichWay(row, row.doubt);
    row.doubt = undefined;
  }
  return { rows };
}

export const fx: ReadingRules = { match: matchRateColumns, propose, prepare, finish, prove };

function areUnits(texts: string[]): boolean {
  return (
    texts.some((text) => text.startsWith('100')) && texts.every((text) => POWER_OF_TEN.test(text))
  );
}

function errorIn({ from, to, units = '1' }: Quotation, base: Currency): CellError | undefined {
  if (!POWER_OF_TEN.test(units)) {
    return {
      cause: `"${units}" is not a number of units.`,
      remedy: 'Quote the rate for 1, 100 or 1000 units.',
    };
  }
  if (!to || to === base || from === base) return undefined;
  return {
    cause: `This rate is between ${from} and ${to}, and the fund's currency is ${base}.`,
    remedy: `Give its rate against ${base}, or leave the row out.`,
  };
}
