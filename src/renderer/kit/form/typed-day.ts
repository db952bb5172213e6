import { type Day, dayOf, isDay } from '@domain/basics/day';

const MONTHS =
  'january february march april may june july august september october november december';
const YEAR_FIRST = /^(?<year>\d{4})[-/. ](?<month>\d\d?)[-/. ](?<day>\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4})$/;
const MONTH_FIRST = /^(?<month>[a-z]{3,})[-/. ]*(?<day>\d\d?)[-/., ]+(?<year>\d{4})$/;

/** Reads only spellings that mean one day in every country, so never `01/02/2025`. */
export function readTypedDay(text: string): Day | null {
  const typed = text.trim().toLowerCase();
  const parts = (YEAR_FIRST.exec(typed) ?? DAY_FIRST.exec(typed) ?? MONTH_FIRST.exec(typed))
    ?.groups;
  if (!parts) return null;
  const named = MONTHS.split(' ').findIndex((name) => name.startsWith(parts.month)) + 1;
  const day = dayOf(Number(parts.year), named || Number(parts.month), Number(parts.day));
  return isDay(day) ? day : null;
}
