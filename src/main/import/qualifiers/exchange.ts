// Exchange rates that are quoted as a pair, the other way round, or for many units.
import { ONE, toNumber, ZERO } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import { isCurrencyCode } from '@domain/basics/written-number';
import { couldBeRate } from '@domain/unlikely/currency-sizes';
import type { Heading } from '../../sheets/layout/headings';
import { textOf } from '../../sheets/sheet';
import { type ImportField, CURRENCY_PAIR, list } from '../columns/column';
import { isHeaded } from '../layout/match';
import {
  INVERSE_DIGITS,
  type Quotation,
  quotationIn,
  unitsQuoted,
  whichWayRound,
} from '../quotation';
import type { CellError, CellSource, TypedRow } from '../typed-row';
import {
  type Cells,
  type Qualifier,
  figureOf,
  isFinal,
  reject,
  type Sources,
  type QualifiedTable,
  textsUnder,
} from './qualifier';
import { hasRateColumns } from './rate-columns';

const UNITS = list(
  'units, unit, per, per units, no of units, currency units, quantity, nominal, amount, multiplier, factor, scale, einheit',
);
const COUNTER = list(
  'to, to currency, to ccy, quote, quote currency, quote ccy, counter currency, counter ccy, terms currency, against, base currency, base ccy, base',
);
const POWER_OF_TEN = /^1([.,' ]?000|0)*([.,]00?)?$/;

/** "Rate per USD" turns a currency's rate round, and "Rate in EUR" says what it is counted in. */
function underHeading(currency: string, { title, currency: named }: Heading): Quotation {
  const units = /\bper (10+)\b/i.exec(title)?.[1];
  const pair = /\b([A-Z]{3}) ?\/? ?([A-Z]{3})\b/.exec(title)?.slice(1);
  if (pair?.every(isCurrencyCode) && pair.includes(currency))
    return { from: pair[0], to: pair[1], units };
  const per = /\bper (?:1 |one )?([a-z]{3})\b/i.exec(title)?.[1].toUpperCase();
  if (per && per !== currency && isCurrencyCode(per)) return { from: per, to: currency };
  const isCounter = named !== undefined && named !== currency && isCurrencyCode(named);
  return { from: currency, to: isCounter ? named : undefined, units };
}

export function quotationsIn(table: QualifiedTable): Qualifier[] {
  if (hasRateColumns(table)) return [];
  const rates = [...table.sources].filter(([{ isExchangeRate }]) => isExchangeRate);
  return rates.map(([column, heading]) => new Quotations(table, column, heading));
}

class Quotations implements Qualifier {
  readonly reads: Qualifier['reads'];
  note?: string;
  private readonly base: Currency;
  private readonly headings: Partial<Record<'currency' | 'units' | 'pair' | 'counter', Heading>>;
  /** For each row that does not say which way round it is, a way to ask. */
  private readonly unsaid: (() => void)[] = [];
  private isAnyInverted = false;

  constructor(
    { sources, spare, records, base }: QualifiedTable,
    private readonly column: ImportField,
    private readonly heading: Heading,
  ) {
    const named = (names: string[]): Heading | undefined =>
      spare.find((each) => isHeaded(each, names));
    const units = named(UNITS) ?? spare.find((each) => areUnits(textsUnder(each, records)));
    const [pair, counter] = [named(CURRENCY_PAIR), named(COUNTER)];
    const currency = [...sources].find(([{ type }]) => type === 'currency')?.[1];
    this.base = base;
    this.headings = { currency, units, pair, counter };
    this.reads = [units, pair, counter].flatMap((each) => (each ? { heading: each } : []));
  }

  read(sources: Sources, next: (sources: Sources) => TypedRow, cells: Cells): TypedRow {
    const { column, base } = this;
    const quoted = this.quotationOf(sources.currency, cells);
    const isInverted = quoted.from === base && quoted.to !== undefined;
    const cell = isInverted ? quoted.to : quoted.from;
    const row = next({ ...sources, currency: { ...sources.currency, cell } });
    const figure = figureOf(row, column);
    if (!figure || figure.lte(ZERO) || isFinal(sources[column.name])) return row;

    const error = errorIn(quoted, base);
    if (error) {
      reject(row, column, figure.toFixed(), error);
      return row;
    }
    const units = unitsQuoted(quoted);
    const rate = isInverted ? units.div(figure).prec(INVERSE_DIGITS) : figure.div(units);
    row.values[column.field] = rate.toFixed();
    if (isInverted || !units.eq(ONE)) this.note = `Each rate is restated in ${base} for one unit.`;

    const currency = row.values.currency as Currency | undefined;
    const { stated } = sources.currency;
    if (!currency || currency === base || (stated && quoted.to === base)) return row;
    const written = cells.textUnder(this.headings.currency);
    const ask = (): void =>
      reject(row, column, figure.toFixed(), whichWayRound(written, figure, currency, base));
    if (!couldBeRate(toNumber(rate), currency, base)) {
      this.isAnyInverted ||= couldBeRate(1 / toNumber(rate), currency, base);
      ask();
    } else if (stated) this.isAnyInverted ||= isInverted;
    else if (!quoted.to) this.unsaid.push(ask);
    return row;
  }

  /** Where yen are quoted to the dollar, euros may be too, and their size would not show it. */
  finish(): void {
    if (this.isAnyInverted) for (const ask of this.unsaid) ask();
  }

  private quotationOf({ cell, stated }: CellSource, cells: Cells): Quotation {
    const { pair, counter, units } = this.headings;
    const own = quotationIn((!stated && cells.textUnder(pair)) || textOf(cell));
    const headed = underHeading(own.from, this.heading);
    const to = own.to ?? cells.textUnder(counter).toUpperCase();
    const count = own.units ?? (cells.textUnder(units) || headed.units);
    return to ? { from: own.from, to, units: count } : { ...headed, units: count };
  }
}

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
