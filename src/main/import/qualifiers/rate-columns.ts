// Exchange rates with a column for each currency or pair. Each cell is a row of its own.
import { type Big, big, ONE, toNumber, ZERO } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import { couldBeRate } from '@domain/unlikely/currency-sizes';
import { figureIn } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import type { SheetCell } from '../../sheets/sheet';
import { readCell } from '../cells/read-cell';
import { columnOf } from '../columns';
import { quotationHeading, rateColumnsIn } from '../layout/rate-columns';
import { ask, type Question, quotedLabel } from '../question';
import {
  INVERSE_DIGITS,
  type Quotation,
  quotationIn,
  unitsQuoted,
  whichWayRound,
} from '../quotation';
import type { TypedRow } from '../typed-row';
import {
  type Cells,
  type Qualifier,
  figureOf,
  isFinal,
  reject,
  type Sources,
  type QualifiedTable,
} from './qualifier';

const [DATE, CURRENCY, RATE] = ['date', 'currency', 'rate'].map((name) => columnOf('fx', name));
/** The currencies against which others are published. */
const ANCHORS = ['EUR', 'USD', 'GBP', 'CHF'];

type Pair = Required<Pick<Quotation, 'from' | 'to'>> & Quotation;

interface RateColumn {
  currency: Currency;
  /** Absent while it is not known which way round the column is. */
  pair?: Pair;
  /** For a cross rate: the column that leads from its other currency to the fund's. */
  through?: Heading;
  isStated: boolean;
}

export function hasRateColumns({ kind, sources }: QualifiedTable): boolean {
  return kind === 'fx' && sources.has(RATE) && sources.get(RATE) === sources.get(CURRENCY);
}

export function rateColumnsOf(table: QualifiedTable): Qualifier[] {
  return hasRateColumns(table) ? [new RateColumns(table)] : [];
}

class RateColumns implements Qualifier {
  readonly across: Heading[];
  readonly reads: Qualifier['reads'];
  readonly note: string;
  readonly questions: Question[] = [];
  private readonly columns = new Map<Heading, RateColumn>();
  private readonly dates: Heading[];

  constructor(private readonly table: QualifiedTable) {
    const { sources, spare, choices, base } = table;
    const own = sources.get(RATE) as Heading;
    const all = [own, ...('rate' in choices.mapping ? [] : rateColumnsIn([own, ...spare]))];
    const headings = [...new Set(all)].filter((each) => !this.isAllOnes(each));
    const date = sources.get(DATE);
    const twins = spare.filter(
      ({ title }) => title === date?.title && !('date' in choices.mapping),
    );
    this.dates = date && twins.length > 0 ? [date, ...twins] : [];

    const pairs = this.pairsOf(headings);
    for (const heading of headings) {
      const column = this.columnUnder(heading, pairs);
      if (column) this.columns.set(heading, column);
    }
    this.across = this.questions.length > 0 ? [] : [...this.columns.keys()];
    this.reads = [
      ...[...this.columns.keys()].map((heading) => ({ heading, column: RATE })),
      ...this.dates.map((heading) => ({ heading, column: DATE })),
    ];
    const isTurned = [...this.columns.values()].some(({ pair }) => pair && pair.to !== base);
    this.note = `Each column gives one currency's rates${isTurned ? `, restated in ${base} for one unit` : ''}.`;
  }

  read(sources: Sources, next: (sources: Sources) => TypedRow, cells: Cells): TypedRow {
    const heading = cells.across as Heading;
    const { currency, pair, through, isStated } = this.columns.get(heading) as RateColumn;
    const date = this.dates.findLast(({ index }) => index < heading.index);
    const row = next({
      date: date && !sources.date.stated ? cells.sourceUnder(DATE, date) : sources.date,
      currency: isFinal(sources.currency) ? sources.currency : { cell: currency, style: {} },
      rate: isFinal(sources.rate) ? sources.rate : cells.sourceUnder(RATE, heading),
    });
    const figure = figureOf(row, RATE);
    if (!figure || figure.lte(ZERO) || isFinal(sources.rate)) return row;

    const { base } = this.table;
    const leg = through ? this.rateUnder(through, cells) : ONE;
    if (!leg) {
      const cause = `"${heading.title}" needs the rate under "${through?.title}" to be put in ${base}.`;
      reject(row, RATE, figure.toFixed(), { cause, remedy: `Give its rate in ${base}.` });
      return row;
    }
    const rate = pair && worthOf(currency, pair, figure).times(leg).prec(INVERSE_DIGITS);
    if (rate && (isStated || couldBeRate(toNumber(rate), currency, base))) {
      row.values[RATE.field] = rate.toFixed();
    } else {
      reject(row, RATE, figure.toFixed(), whichWayRound(heading.title, figure, currency, base));
    }
    return row;
  }

  private rateUnder(heading: Heading, cells: Cells): Big | undefined {
    const { currency, pair } = this.columns.get(heading) as RateColumn;
    const { cell = '', style } = cells.sourceUnder(RATE, heading);
    const figure = readCell(cell, RATE, style);
    const isRate = typeof figure === 'string' && big(figure).gt(ZERO);
    return pair && isRate ? worthOf(currency, pair, big(figure)) : undefined;
  }

  /** Leaves out a cross rate that nothing leads from, or that other columns give directly. */
  private columnUnder(heading: Heading, pairs: Map<Heading, Pair>): RateColumn | undefined {
    const { base } = this.table;
    const pair = pairs.get(heading);
    const isStated = this.statedFor(heading) !== undefined;
    if (!pair) return { currency: this.quotationOf(heading).from, isStated };
    if (pair.from === pair.to) return undefined;
    if (has(pair, base)) return { currency: otherThan(base, pair), pair, isStated };
    const [ofFrom, ofTo] = [pair.from, pair.to].map(
      (each) => [...pairs].find(([, other]) => has(other, each) && has(other, base))?.[0],
    );
    if (Boolean(ofFrom) === Boolean(ofTo)) return undefined;
    return { currency: ofFrom ? pair.to : pair.from, pair, through: ofFrom ?? ofTo, isStated };
  }

  /** A heading that names one currency does not say which way round its rates are. */
  private pairsOf(headings: Heading[]): Map<Heading, Pair> {
    const { base, options } = this.table;
    const named = headings.map((heading) => this.quotationOf(heading).from);
    const bare = headings.filter((heading) => !this.quotationOf(heading).to);
    const isAgainstOther = bare.some((heading) => this.quotationOf(heading).from === base);
    const [, way, anchor] = /^(per|in)-(\w+)$/.exec(options.quoted ?? '') ?? [];

    const pairs = new Map<Heading, Pair>();
    for (const heading of headings) {
      const { from, to, units } = this.quotationOf(heading);
      const isPlain = !to && !units;
      let pair: Pair | undefined = { from, to: to ?? (anchor || base), units };
      if (isPlain && way === 'per') pair = { from: anchor, to: from };
      else if (isPlain && !way) pair = isAgainstOther ? undefined : this.pairBySize(heading, from);
      if (pair) pairs.set(heading, pair);
    }

    const open = headings.filter((heading) => !pairs.has(heading));
    if (open.length === 0 || (options.quoted && !isAgainstOther)) return pairs;
    const anchors = isAgainstOther ? ANCHORS.filter((each) => !named.includes(each)) : [base];
    const ways = anchors.flatMap((each) => [`per-${each}`, `in-${each}`]);
    const values = isAgainstOther || bare.length === 1 ? ways : [...ways, 'mixed'];
    const cause = isAgainstOther
      ? `The sheet has a column for ${base}, so its rates are against another currency.`
      : `"${open[0].title}" does not say which way round its rates are.`;
    const choices = values.map((value) => ({ value, label: quotedLabel(value) }));
    this.questions.push(ask('quoted', cause, choices));
    return pairs;
  }

  /** Only where no other reading could be meant: 10 may be crowns to a dollar, or dollars to 100. */
  private pairBySize(heading: Heading, currency: Currency): Pair | undefined {
    const { base } = this.table;
    const [size] = this.sizesUnder(heading);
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

  private statedFor({ title }: Heading): string | undefined {
    return this.table.choices
      .ofType('word')
      .find(({ written }) => written.toLowerCase() === title.toLowerCase())?.value;
  }

  private quotationOf(heading: Heading): Quotation {
    const stated = this.statedFor(heading);
    return stated ? quotationIn(stated) : (quotationHeading(heading) as Quotation);
  }

  /** The column of the currency that the others are quoted against. */
  private isAllOnes(heading: Heading): boolean {
    const sizes = this.sizesUnder(heading);
    const isBase = this.quotationOf(heading).from === this.table.base;
    return isBase && !this.quotationOf(heading).to && sizes.every((size) => size === 1);
  }

  private sizesUnder({ index }: Heading): number[] {
    return this.table.records.flatMap(({ cells }) => sizeOf(cells[index]) ?? []);
  }
}

/** In a rate, a lone point or comma is the decimal mark. */
function sizeOf(cell: SheetCell = ''): number | undefined {
  const isComma = typeof cell === 'string' && /,\d+$/.test(cell);
  const figure = figureIn(cell, isComma ? ',' : '.');
  return figure && 'value' in figure && Number(figure.value) > 0 ? Number(figure.value) : undefined;
}

function has({ from, to }: Pair, currency: Currency): boolean {
  return from === currency || to === currency;
}

function otherThan(currency: Currency, { from, to }: Pair): Currency {
  return from === currency ? to : from;
}

/** One unit of `currency`, in the pair's other currency. */
function worthOf(currency: Currency, pair: Pair, figure: Big): Big {
  const units = unitsQuoted(pair);
  return pair.from === currency ? figure.div(units) : units.div(figure);
}
