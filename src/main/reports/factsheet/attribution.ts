// What made the return, in the few lines that a page has room for.
import type { Attribution, AttributionLine } from '@domain/accounts/attribution/attribution';
import { groupBy } from '@domain/basics/collections';
import { type Decimal, sumOf } from '@domain/basics/decimal';
import { sumFloatsOf } from '@domain/basics/floats';
import { formatDay } from '@domain/basics/format';
import { basisPoints, GROUPING_NAMES, type Grouping, GROUPINGS } from '@domain/basics/groupings';
import { nameKey } from '@domain/facts/perils';
import { type Row, summed } from '@domain/basics/table';
import { ALL_DEALS, HOW_DEALS_ARE_SHARED } from '../attribution';
import type { Section, Table } from '../document';
import { shortened } from './portfolio';

const MOST_LINES = 7;
const LONGEST_NAME = 26;

/** The month, or the period that was asked for, and the fund's year to date. */
export interface Attributions {
  period: Attribution;
  /** What heads its columns. */
  label: string;
  year: Attribution;
}

type Span = 'period' | 'year';

interface Paired extends Record<Span, AttributionLine[]> {
  name: string;
}

function paired(period: AttributionLine[], year: AttributionLine[]): Paired[] {
  const alike = groupBy([...year, ...period], ({ id, name }) => id ?? nameKey(name));
  const isOfPeriod = new Set(period);
  return [...alike.values()].map((lines) => ({
    name: lines[0].name,
    period: lines.filter((line) => isOfPeriod.has(line)),
    year: lines.filter((line) => !isOfPeriod.has(line)),
  }));
}

function rowOf({ name, period, year }: Paired): Row {
  const total = (lines: AttributionLine[], figure: 'amount' | 'basisPoints'): Decimal =>
    sumOf(lines, (line) => line[figure]).toFixed();
  return {
    name,
    amount: total(period, 'amount'),
    points: total(period, 'basisPoints'),
    yearAmount: total(year, 'amount'),
    yearPoints: total(year, 'basisPoints'),
  };
}

/** Those that count for most, up or down, in either span. The rest are one line. */
function largest(all: Paired[]): Paired[] {
  const amountOf = (line: Paired, span: Span): number => Number(line[span].at(0)?.amount ?? 0);
  const partIn = (span: Span): ((line: Paired) => number) => {
    const whole = sumFloatsOf(all, (line) => Math.abs(amountOf(line, span))) || 1;
    return (line) => Math.abs(amountOf(line, span)) / whole;
  };
  const parts = [partIn('period'), partIn('year')];
  const sizeOf = (line: Paired): number => Math.max(...parts.map((part) => part(line)));
  const named = all.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const rest = named.length > MOST_LINES ? named.splice(MOST_LINES - 1) : [];
  named.sort((a, b) => amountOf(b, 'period') - amountOf(a, 'period'));
  if (rest.length === 0) return named;
  const [period, year] = [rest.flatMap((line) => line.period), rest.flatMap((line) => line.year)];
  return [...named, { name: `${rest.length} others`, period, year }];
}

function tableBy(grouping: Grouping, { period, label, year }: Attributions): Table {
  const { currency } = period;
  const lines = largest(paired(period.by[grouping], year.by[grouping]));
  return {
    kind: 'table',
    title: `Return by ${grouping}`,
    isHalf: true,
    columns: [
      { key: 'name', label: GROUPINGS[grouping] },
      summed('amount', `${label}, ${currency}`, currency),
      basisPoints('points', 'bp'),
      basisPoints('yearPoints', 'Year, bp'),
    ],
    rows: lines.map((line) => rowOf({ ...line, name: shortened(line.name, LONGEST_NAME) })),
    totalLabel: ALL_DEALS,
    whenEmpty: 'No deal gained or lost.',
  };
}

function wholeFund({ period, label, year }: Attributions): Table {
  const { currency } = period;
  const linesOf = ({ deals, others }: Attribution): AttributionLine[] => [
    { name: ALL_DEALS, ...deals },
    ...others,
  ];
  return {
    kind: 'table',
    title: "The fund's result",
    columns: [
      { key: 'name', label: 'Source' },
      summed('amount', `${label}, ${currency}`, currency),
      basisPoints('points', `${label}, bp`),
      summed('yearAmount', `Year, ${currency}`, currency),
      basisPoints('yearPoints', 'Year, bp'),
    ],
    rows: paired(linesOf(period), linesOf(year)).map(rowOf),
    totalLabel: 'After fees',
  };
}

export function attributionSection(attributions: Attributions): Section {
  const { period, label, year } = attributions;
  const since = ({ from }: Attribution): string => (from ? formatDay(from) : 'launch');
  const note = [
    `The ${label.toLowerCase()} runs from ${since(period)}, and the year from ${since(year)}.`,
    "Basis points (bp) are of the whole fund, with every class and side pocket, compounded from NAV to NAV. One class's return differs by its own fees and currency.",
    HOW_DEALS_ARE_SHARED,
  ];
  return {
    title: 'What made the return',
    note: note.join(' '),
    blocks: [wholeFund(attributions), ...GROUPING_NAMES.map((each) => tableBy(each, attributions))],
  };
}
