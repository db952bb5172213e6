// A year table's rows, in order, as its events.
import { type YearColumns, yearCount } from '@domain/risk/tables/columns';
import { allParts, withParts } from '@domain/risk/tables/parts';
import { Joiner, type RowsRead } from './joining';
import { type Labels, storedIds } from './labels';

/** More rows than this are not compared each with each. */
const FEW_ROWS = 32;

/** In order of year, and then of day. */
type YearRowsRead = RowsRead & Pick<YearColumns, 'firstRow' | 'loss' | 'day' | 'weight'>;

/** Puts the rows that `order` lists for one day in order of id: numbers first, and then names. */
export function sortEachDayById(
  order: Uint32Array,
  { firstRow, day, eventId }: { firstRow: Uint32Array; day: Uint16Array; eventId: Float64Array },
  names: Labels,
): void {
  const byId = (row: number, other: number): number => {
    const [id, otherId] = [eventId[row], eventId[other]];
    if (id === otherId || (id >= 0 && otherId >= 0)) return id - otherId;
    if (id >= 0 || otherId >= 0) return id >= 0 ? -1 : 1;
    return names.textOf(id) < names.textOf(otherId) ? -1 : 1;
  };
  for (let year = 0; year < yearCount({ firstRow }); year++) {
    for (let start = firstRow[year], end = start; start < firstRow[year + 1]; start = end) {
      let isSorted = true;
      for (end++; end < firstRow[year + 1] && day[order[end]] === day[order[start]]; end++) {
        isSorted &&= byId(order[end - 1], order[end]) <= 0;
      }
      if (!isSorted) order.subarray(start, end).sort(byId);
    }
  }
}

function mayRepeat(eventId: Float64Array, start: number, end: number): boolean {
  if (end - start > FEW_ROWS) return true;
  for (let row = start + 1; row < end; row++) {
    for (let other = start; other < row; other++) if (eventId[other] === eventId[row]) return true;
  }
  return false;
}

export function yearEventsOf(
  rows: YearRowsRead,
  names: Labels,
): { columns: YearColumns; warnings: string[] } {
  const { eventId, label, labels, day, loss, weight } = rows;
  // The same part of an event on another day is that event happening again.
  const joiner = new Joiner(
    rows,
    (row, earlier) =>
      earlier.some((other) => day?.[other] === day?.[row]) ||
      earlier.every((other) => label[other] !== label[row]),
  );
  const firstRow = new Uint32Array(rows.firstRow.length);
  for (let year = 0; year < yearCount(rows); year++) {
    const [start, end] = [rows.firstRow[year], rows.firstRow[year + 1]];
    if (mayRepeat(eventId, start, end)) joiner.join(start, end);
    else joiner.addEach(start, end);
    firstRow[year + 1] = joiner.count;
  }
  const { count } = joiner;
  const table = { layout: 'year', firstRow, weight } as const;
  if (count === loss.length && !labels) {
    return { columns: { ...table, ...storedIds(eventId, names), loss, day }, warnings: [] };
  }
  const parts = joiner.parts({ loss });
  const events = {
    ...table,
    ...storedIds(joiner.ofEvents(eventId, new Float64Array(count)), names),
    day: day && joiner.ofEvents(day, new Uint16Array(count)),
    loss: new Float64Array(count),
    parts,
  };
  const columns = { ...withParts(events, allParts(parts)), parts: labels && parts };
  return { columns, warnings: joiner.warnings() };
}
