// The calendars that a book is given its own copy of. scripts/holidays.py lists their days.
import listed from './holidays.json';
import type { Holiday } from './types';

/** For each calendar and year, the weekdays on which it is closed, as `01-01 12-25`. */
export const STANDARD_CALENDARS: Record<string, Record<string, string>> = listed;

export const STANDARD_HOLIDAYS: readonly Holiday[] = Object.entries(STANDARD_CALENDARS).flatMap(
  ([calendar, years]) =>
    Object.entries(years).flatMap(([year, days]) =>
      days.split(' ').map((day) => ({ calendar, date: `${year}-${day}` })),
    ),
);
