import { unique } from '@domain/basics/collections';
import { type Day, dayOf, isDay } from '@domain/basics/day';

const MONTHS =
  'january february march april may june july august september october november december';
const YEAR_FIRST = /^(?<year>\d{4})[-/. ](?<month>\d\d?)[-/. ](?<day>\d\d?)$/;
const DAY_FIRST = /^(?<day>\d\d?)[-/. ]*(?<month>[a-z]{3,})[-/., ]*(?<year>\d{4})$/;
const MONTH_FIRST = /^(?<month>[a-z]{3,})[-/. ]*(?<day>\d\d?)[-/., ]+(?<year>\d{4})$/;
const DIGITS_IN_EITHER_ORDER = [
  /^(?<day>\d\d?)[-/. ](?<month>\d\d?)[-/. ](?<year>\d{4})$/,
  /^(?<month>\d\d?)[-/. ](?<day>\d\d?)[-/. ](?<year>\d{4})$/,
];

/** Every day that the text could mean: two for `01/02/2025`, and one for `31/01/2025`. */
export function readingsOf(text: string): Day[] {
  const typed = text.trim().toLowerCase();
  const days = [YEAR_FIRST, DAY_FIRST, MONTH_FIRST, ...DIGITS_IN_EITHER_ORDER].flatMap((form) => {
    const parts = form.exec(typed)?.groups;
    if (!parts) return [];
    const named = MONTHS.split(' ').findIndex((name) => name.startsWith(parts.month)) + 1;
    return dayOf(Number(parts.year), named || Number(parts.month), Number(parts.day));
  });
  return unique(days.filter(isDay));
}

/** Reads only what means one day in every country. */
export function readTypedDay(text: string): Day | null {
  const days = readingsOf(text);
  return days.length === 1 ? days[0] : null;
}
