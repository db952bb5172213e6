// Tables of one catalogue give their own losses in the same events.
import { groupBy } from '../../basics/collections';
import { eventLabel, type TableColumns, yearCount, type YearColumns } from './columns';
import { eventAt } from './events';

const ROWS_SAMPLED = 1000;
/** Tables that number their events from 1 share some ids, and a few years with them, by chance. */
const LEAST_AGREEMENT = 0.8;
const FEWEST_SHARED = 5;
/** Rates are printed to a few digits. */
const SAME_RATE = 0.01;

/** The id that `table` gives to an event that another table spells as `label`. */
function idIn(table: TableColumns): (label: string) => number {
  const named = new Map(table.eventNames.map((name, index) => [name, -1 - index]));
  return (label) => named.get(label) ?? (/^\d+$/.test(label) ? Number(label) : NaN);
}

function rowsInYear(table: YearColumns, year: number, id: number): number[] {
  const rows: number[] = [];
  for (let row = table.firstRow[year - 1]; row < table.firstRow[year]; row++) {
    if (table.eventId[row] === id) rows.push(row);
  }
  return rows;
}

function modelOf({ parts }: TableColumns, row: number): string | undefined {
  return parts?.labels[parts.label[parts.first[row]]].model;
}

/** Finds the row of `table` that holds the same event as a row of `source`, if it has one. */
export function sameEventIn(
  table: TableColumns,
  source: TableColumns,
): (row: number) => number | undefined {
  const idOf = idIn(table);
  // Two models may give the same id to different events.
  const ofModel = (rows: number[], of: TableColumns, model?: string): number[] =>
    rows.filter((row) => model === undefined || (modelOf(of, row) ?? model) === model);
  if (table.layout === 'event' || source.layout === 'event') {
    const byId = groupBy(table.eventId.keys(), (row) => table.eventId[row]);
    return (row) =>
      ofModel(byId.get(idOf(eventLabel(source, row))) ?? [], table, modelOf(source, row)).at(0);
  }
  return (row) => {
    const { id, year = 1 } = eventAt(source, row);
    const model = modelOf(source, row);
    // An event can happen twice in a year.
    const turn = ofModel(rowsInYear(source, year, source.eventId[row]), source, model).indexOf(row);
    return ofModel(rowsInYear(table, year, idOf(id)), table, model).at(turn);
  };
}

/** Whether the events that two tables both name fall in the same years, or have the same rates. */
export function overlaps(source: TableColumns, table: TableColumns): boolean {
  if (source.layout !== table.layout) return false;
  if (source.layout === 'year' && table.layout === 'year') {
    if (yearCount(source) !== yearCount(table)) return false;
  }
  const count = Math.min(source.loss.length, ROWS_SAMPLED);
  const sample = Array.from({ length: count }, (_, place) =>
    Math.floor((place * source.loss.length) / count),
  );
  const idOf = idIn(table);
  const ids = sample.map((row) => idOf(eventLabel(source, row)));
  const missing = new Set(ids);
  for (const id of table.eventId) missing.delete(id);
  const shared = sample.filter((_, place) => !missing.has(ids[place]));

  const rowOf = sameEventIn(table, source);
  const agreed = shared.filter((row) => {
    const other = rowOf(row);
    if (other === undefined) return false;
    const [ours, theirs] = [eventAt(source, row), eventAt(table, other)];
    const { rate = 0 } = ours;
    return Math.abs(rate - (theirs.rate ?? 0)) <= SAME_RATE * rate;
  });
  const fewest = Math.min(FEWEST_SHARED, source.loss.length, table.loss.length);
  return agreed.length >= Math.max(fewest, LEAST_AGREEMENT * shared.length, 1);
}
