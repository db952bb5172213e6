// One position day by day, for its charts.
import { addDays, type Day, eachDay, earlierOf } from '../basics/day';
import type { Decimal } from '../basics/decimal';

/** A longer life is charted from its first day for this long. */
const MOST_DAYS = 20 * 366;

export interface HistoryLine {
  name: string;
  role: 'main' | 'second' | 'without-losses' | 'straight' | 'filled' | 'limit';
  /** One for each of the history's dates. Null leaves a gap. */
  values: (Decimal | null)[];
}

export interface Flags {
  name: string;
  role: 'loss' | 'news' | 'cash' | 'trade' | 'quote';
  points: { date: Day; figure: Decimal }[];
}

export interface HistoryChart {
  title: string;
  /** What it shows, for those who cannot see it. */
  label: string;
  unit: 'money' | 'price';
  fromZero?: boolean;
  lines: HistoryLine[];
  flags?: Flags[];
}

export interface History {
  /** From the first day held to the last. */
  dates: Day[];
  /** The first is drawn large, with the others beside it. */
  charts: HistoryChart[];
  notes: { date: Day; text: string }[];
}

export function chartedDays(first: Day, last: Day): Day[] {
  return eachDay(first, earlierOf(last, addDays(first, MOST_DAYS)));
}

export function datesOf(facts: readonly { date: Day }[]): Day[] {
  return facts.map(({ date }) => date);
}

/** Points on a line, for those of `days` on which it has a figure. */
export function pointsOn(
  dates: readonly Day[],
  values: HistoryLine['values'],
  days: readonly Day[],
): Flags['points'] {
  return days.flatMap((date) => {
    const figure = values[dates.indexOf(date)];
    return figure ? [{ date, figure }] : [];
  });
}
