// A loss table in memory: plain typed arrays, so that it can be stored and sent to a worker.

export interface PartLabel {
  peril?: string;
  region?: string;
  model?: string;
}

/** How events divide, where a table names perils, regions or models. They add up to the events. */
export interface Parts {
  labels: PartLabel[];
  /** Row `r` has the parts from `first[r]` up to, but not including, `first[r + 1]`. */
  first: Uint32Array;
  /** Each part's place among the labels. */
  label: Uint16Array;
  loss: Float64Array;
  /** Only in an event table. */
  independent?: Float64Array;
  correlated?: Float64Array;
  exposure?: Float64Array;
}

/** A row for each event. */
interface Events {
  /** A whole number as the file gave it, or `-1 - i` for the text `eventNames[i]`. */
  eventId: Int32Array | Float64Array;
  eventNames: string[];
  /** In an event table, the mean loss. */
  loss: Float64Array;
  parts?: Parts;
}

/** Simulated years, numbered from 0. Rows are in order of year, and then of day. */
export interface YearColumns extends Events {
  layout: 'year';
  /** Year `y` has the rows from `firstRow[y]` up to, but not including, `firstRow[y + 1]`. */
  firstRow: Uint32Array;
  /** From 1 to 365. Absent if the table has no real dates. */
  day?: Uint16Array;
  /** Each year's chance, summing to 1. Absent if all years are equally likely. */
  weight?: Float64Array;
}

/** Events with annual rates. A deviation or an exposure that was not given is 0. */
export interface EventColumns extends Events {
  layout: 'event';
  rate: Float64Array;
  deviation: Float64Array;
  exposure: Float64Array;
}

export type TableColumns = YearColumns | EventColumns;

type Ids = 'eventId' | 'eventNames';

/** What valuation needs of a table. */
export type LossColumns = Omit<YearColumns, Ids> | Omit<EventColumns, Ids>;
export type EventLosses = Extract<LossColumns, { layout: 'event' }>;

/** Saves copying the ids to a worker that has no use for them. */
export function withoutIds({
  eventId: _id,
  eventNames: _names,
  ...losses
}: TableColumns): LossColumns {
  return losses;
}

export function yearCount(table: Pick<YearColumns, 'firstRow'>): number {
  return table.firstRow.length - 1;
}

/** An event's id as the file spelled it. */
export function eventLabel(table: TableColumns, row: number): string {
  const id = table.eventId[row];
  return id < 0 ? table.eventNames[-1 - id] : String(id);
}

/** Each year's largest loss, and its total. */
export function yearlyLosses(table: Pick<YearColumns, 'firstRow' | 'loss'>): {
  largest: Float64Array;
  total: Float64Array;
} {
  const { firstRow, loss } = table;
  const largest = new Float64Array(yearCount(table));
  const total = new Float64Array(largest.length);
  for (let year = 0; year < total.length; year++) {
    for (let row = firstRow[year]; row < firstRow[year + 1]; row++) {
      total[year] += loss[row];
      if (loss[row] > largest[year]) largest[year] = loss[row];
    }
  }
  return { largest, total };
}
