// Loss tables number their days on a calendar of 365: day 60 is 1 March in every year.
import { addDays, type Day, dayNumber, dayOf, isLeapYear, partsOf } from '../../basics/day';

export const DAYS_IN_TABLE_YEAR = 365;

/** The table's day number at the end of each month, after a 0 for the start of the year. */
export const MONTH_ENDS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

export const OUTSIDE_TERM = -1;

/** The date of a table's day number in a year that is not a leap year. 0 is the eve of it. */
export function commonYearDay(tableDay: number): Day {
  return addDays('2000-12-31', tableDay);
}

/** 29 February counts as 28 February. Undefined if no year has such a date. */
export function tableDayOf(month: number, dayOfMonth: number): number | undefined {
  if (month === 2 && dayOfMonth === 29) return MONTH_ENDS[2];
  const day = MONTH_ENDS[month - 1] + dayOfMonth;
  return Number.isInteger(day) && dayOfMonth >= 1 && day <= MONTH_ENDS[month] ? day : undefined;
}

/**
 * For each calendar year that a term touches, where each table day falls: so many days after
 * `origin`, or `OUTSIDE_TERM`.
 */
export function termDays(term: { inception: Day; expiry: Day }, origin: Day): Int32Array[] {
  const start = dayNumber(origin);
  const first = dayNumber(term.inception);
  const last = dayNumber(term.expiry);
  const years: Int32Array[] = [];
  for (let year = partsOf(term.inception).year; year <= partsOf(term.expiry).year; year++) {
    const eve = dayNumber(dayOf(year, 1, 1)) - 1;
    const leapDays = isLeapYear(year) ? 1 : 0;
    const days = new Int32Array(DAYS_IN_TABLE_YEAR + 1);
    for (let day = 1; day <= DAYS_IN_TABLE_YEAR; day++) {
      const date = eve + day + (day > MONTH_ENDS[2] ? leapDays : 0);
      days[day] = date >= first && date <= last ? date - start : OUTSIDE_TERM;
    }
    years.push(days);
  }
  return years;
}
