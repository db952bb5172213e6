// A table may have a million events, so users choose among those at the usual return periods.
import { unique } from '../basics/collections';
import { runningTotals } from '../basics/floats';
import {
  type EventColumns,
  type TableColumns,
  type YearColumns,
  yearCount,
} from '../risk/tables/columns';
import { eventAt, type TableEvent } from '../risk/tables/events';

const RETURN_PERIODS = [2, 5, 10, 25, 50, 100, 200, 250, 500, 1000, Infinity];
const ROUNDING_MARGIN = 1e-9;

export interface NotableEvent extends TableEvent {
  /** A year has an event at least this large once in so many. */
  returnPeriod: number;
}

interface Ranked {
  row: number;
  /** The chance in a year of a loss at least as large. */
  chance: number;
}

/** The event at each usual return period, and the largest, from the smallest loss up. */
export function notableEvents(table: TableColumns): NotableEvent[] {
  const ranked = table.layout === 'year' ? rankedYears(table) : rankedEvents(table);
  const chosen = RETURN_PERIODS.flatMap(
    (period) => ranked.find(({ chance }) => chance >= (1 - ROUNDING_MARGIN) / period) ?? [],
  );
  const events = chosen.length > 1 ? chosen : ranked.slice(0, RETURN_PERIODS.length).reverse();
  return unique(events).map(({ row, chance }) => ({
    ...eventAt(table, row),
    returnPeriod: 1 / chance,
  }));
}

function rankedYears(table: YearColumns): Ranked[] {
  const { firstRow, loss, weight } = table;
  const years = yearCount(table);
  const largest: Ranked[] = [];
  for (let year = 0; year < years; year++) {
    let row = firstRow[year];
    for (let other = row; other < firstRow[year + 1]; other++) {
      if (loss[other] > loss[row]) row = other;
    }
    const chance = weight?.[year] ?? 1 / years;
    if (row < firstRow[year + 1] && chance > 0) largest.push({ row, chance });
  }
  largest.sort((a, b) => loss[b.row] - loss[a.row]);
  const chances = runningTotals(largest.map(({ chance }) => chance));
  return largest.map(({ row }, rank) => ({ row, chance: chances[rank] }));
}

/** By mean loss, since that is what a scenario takes. */
function rankedEvents({ loss, rate }: EventColumns): Ranked[] {
  const rows = [...loss.keys()].filter((row) => rate[row] > 0).sort((a, b) => loss[b] - loss[a]);
  const rates = runningTotals(rows.map((row) => rate[row]));
  return rows.map((row, rank) => ({ row, chance: -Math.expm1(-rates[rank]) }));
}
