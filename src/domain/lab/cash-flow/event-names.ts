// One name for an event, whichever of a catalogue's tables it is met in.
import { Refusal } from '../../basics/refusal';
import { eventLabel, type TableColumns } from '../../risk/tables/columns';
import type { DatedYears } from '../../risk/tables/dating';

/** Names the event at a place in one of the dated years of a table. */
export type EventNamer = (
  table: TableColumns,
  years: DatedYears,
  year: number,
  place: number,
) => string;

export function tableRowOf({ tableRow }: DatedYears, place: number): number {
  return tableRow ? tableRow[place] : place;
}

function modelOf({ parts }: TableColumns, row: number): string | undefined {
  return parts?.labels[parts.label[parts.first[row]]].model;
}

function lacksIds({ eventNames }: TableColumns): boolean {
  return eventNames.includes('');
}

function checkMatchable(tables: ReadonlyMap<string, TableColumns>): void {
  const unnamed = [...tables].find(([, table]) => lacksIds(table));
  const areDated = [...tables.values()].every((table) => table.layout === 'year' && table.day);
  if (!unnamed || areDated || tables.size === 1) return;
  throw new Refusal({
    field: 'losses.catalogue',
    cause: `"${unnamed[0]}" has events with no id, and not all of the catalogue’s tables have dates, so its events cannot be matched to theirs.`,
    remedy: 'Import it again with its event ids.',
  });
}

/** By id and model where every table gives them, and otherwise by day. */
export function eventNamer(tables: ReadonlyMap<string, TableColumns>): EventNamer {
  checkMatchable(tables);
  const all = [...tables.values()];
  const byDay = all.some(lacksIds);
  const byModel = all.every((table) => table.parts?.labels.some(({ model }) => model));
  return (table, years, year, place) => {
    const idAt = (at: number): number =>
      byDay ? years.day[at] : table.eventId[tableRowOf(years, at)];
    const modelAt = (at: number): string | undefined =>
      byModel ? modelOf(table, tableRowOf(years, at)) : undefined;
    const [id, model] = [idAt(place), modelAt(place)];
    // An event can happen twice in a year.
    let turn = 0;
    for (let earlier = years.firstRow[year]; earlier < place; earlier++) {
      if (idAt(earlier) === id && modelAt(earlier) === model) turn++;
    }
    const label = byDay ? id : eventLabel(table, tableRowOf(years, place));
    return `${year} ${turn} ${model ?? ''} ${label}`;
  };
}
