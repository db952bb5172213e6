import { firstAbove } from '../../basics/floats';
import { eventLabel, type TableColumns, yearCount } from './columns';

/** One row of a loss table. */
export interface TableEvent {
  row: number;
  id: string;
  /** In an event table, the mean loss. */
  loss: number;
  /** The simulated year, from 1. */
  year?: number;
  /** From 1 to 365. */
  day?: number;
  rate?: number;
}

/** The rows of an event, the largest loss first. A year table may have it in several years. */
export function findEvent(table: TableColumns, id: string): TableEvent[] {
  const named = table.eventNames.indexOf(id);
  if (named < 0 && !/^\d+$/.test(id)) return [];
  const wanted = named < 0 ? Number(id) : -1 - named;
  const found: TableEvent[] = [];
  let row = -1;
  while ((row = table.eventId.indexOf(wanted, row + 1)) >= 0) found.push(eventAt(table, row));
  return found.sort((a, b) => b.loss - a.loss);
}

/** The `count` largest losses, the largest first. */
export function largestEvents(table: TableColumns, count: number): TableEvent[] {
  const { loss } = table;
  const rows: number[] = [];
  for (let row = 0; row < loss.length; row++) {
    if (rows.length === count && loss[row] <= loss[rows[count - 1]]) continue;
    const place = rows.findIndex((other) => loss[other] < loss[row]);
    rows.splice(place < 0 ? rows.length : place, 0, row);
    if (rows.length > count) rows.pop();
  }
  return rows.map((row) => eventAt(table, row));
}

export function eventAt(table: TableColumns, row: number): TableEvent {
  const event = { row, id: eventLabel(table, row), loss: table.loss[row] };
  if (table.layout === 'event') return { ...event, rate: table.rate[row] };
  const year = firstAbove(table.firstRow, row, yearCount(table));
  return table.day ? { ...event, year, day: table.day[row] } : { ...event, year };
}

/** How likely a row is, beside the table's others: its rate, or its year's weight. */
export function eventWeight(table: TableColumns, row: number): number {
  if (table.layout === 'event') return table.rate[row];
  return table.weight?.[firstAbove(table.firstRow, row, yearCount(table)) - 1] ?? 1;
}
