// The calendars that a book is given its own copy of. scripts/holidays.py lists their days.
import listed from './holidays.json';
import type { Snapshot } from './snapshot';
import type { Holiday } from './types';

/** For each calendar and year, the weekdays on which it is closed, as `01-01 12-25`. */
export const STANDARD_CALENDARS: Record<string, Record<string, string>> = listed;

export const STANDARD_HOLIDAYS: readonly Holiday[] = Object.entries(STANDARD_CALENDARS).flatMap(
  ([calendar, years]) =>
    Object.entries(years).flatMap(([year, days]) =>
      days.split(' ').map((day) => ({ calendar, date: `${year}-${day}` })),
    ),
);

/** The US bond market opens on these for the jobs report. An older book's copy has them closed. */
const OPEN_GOOD_FRIDAYS = ['2021-04-02', '2023-04-07', '2026-04-03', '2034-04-07', '2037-04-03'];

/** The days that a book's copy of a standard calendar has as holidays, and that are none. */
export function wrongHolidaysIn(snapshot: Snapshot): Holiday[] {
  const own = snapshot.about('holidays', 'us-government-bond');
  return own.filter(({ date }) => OPEN_GOOD_FRIDAYS.includes(date));
}
