import { firstAbove } from '../../basics/floats';
import { mixedHazardAfter, type Peril } from '../season';
import { commonYearDay, DAYS_IN_TABLE_YEAR } from './calendar';
import { type YearColumns, yearCount } from './columns';
import { scrambled } from './portable-math';

/** A year table's own years, or years drawn from an event table. */
export interface UndatedYears extends Pick<YearColumns, 'firstRow' | 'loss' | 'weight' | 'day'> {
  /** Each event's row in its table. Absent where that is its own place. */
  tableRow?: Uint32Array;
  /** How far through its season each event falls, from 0 to 1, if that is settled. */
  season?: Float64Array;
}

export type DatedYears = UndatedYears & { day: Uint16Array };

const LONGEST_INSERTION_SORT = 32;

/**
 * Draws each event's day from the season of `perils`. The draw depends only on the event's row,
 * so it repeats, and contracts with the same perils meet each event on the same day.
 */
export function datedByPerils(table: UndatedYears, perils: readonly Peril[]): DatedYears {
  const passed = Float64Array.from({ length: DAYS_IN_TABLE_YEAR + 1 }, (_, day) =>
    mixedHazardAfter(perils, commonYearDay(0), commonYearDay(day)),
  );
  const day = new Uint16Array(table.loss.length);
  for (let row = 0; row < day.length; row++) {
    const drawn = table.season?.[row] ?? scrambled(row);
    day[row] = firstAbove(passed, drawn * passed[DAYS_IN_TABLE_YEAR], DAYS_IN_TABLE_YEAR);
  }
  const order = rowNumbers(day.length);
  sortEachYearByDay(order, table.firstRow, day);
  return {
    firstRow: table.firstRow,
    weight: table.weight,
    day: inOrder(day, order, new Uint16Array(day.length)),
    loss: inOrder(table.loss, order, new Float64Array(day.length)),
    tableRow: table.tableRow ? inOrder(table.tableRow, order, new Uint32Array(day.length)) : order,
  };
}

export function rowNumbers(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}

/** Puts the rows that `order` lists for each year in order of day. Ties keep their order. */
export function sortEachYearByDay(
  order: Uint32Array,
  firstRow: Uint32Array,
  day: Uint16Array,
): void {
  for (let year = 0; year < yearCount({ firstRow }); year++) {
    const start = firstRow[year];
    const end = firstRow[year + 1];
    if (end - start > LONGEST_INSERTION_SORT) {
      countingSort(order.subarray(start, end), day, DAYS_IN_TABLE_YEAR + 1);
      continue;
    }
    for (let next = start + 1; next < end; next++) {
      const row = order[next];
      let place = next;
      for (; place > start && day[order[place - 1]] > day[row]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = row;
    }
  }
}

/** Sorts `rows` by their `key`, below `keys`, and gives where each key's rows start and end. */
export function countingSort(
  rows: Uint32Array,
  key: Uint16Array | Uint32Array,
  keys: number,
): Uint32Array {
  const starts = new Uint32Array(keys + 1);
  for (let index = 0; index < rows.length; index++) starts[key[rows[index]] + 1]++;
  for (let index = 1; index <= keys; index++) starts[index] += starts[index - 1];
  const free = starts.slice();
  const unsorted = rows.slice();
  for (let index = 0; index < rows.length; index++) {
    rows[free[key[unsorted[index]]]++] = unsorted[index];
  }
  return starts;
}

/** Fills `target` with `column`'s rows in the given order. */
export function inOrder<Column extends Uint16Array | Uint32Array | Int32Array | Float64Array>(
  column: ArrayLike<number>,
  order: Uint32Array,
  target: Column,
): Column {
  for (let index = 0; index < order.length; index++) target[index] = column[order[index]];
  return target;
}
