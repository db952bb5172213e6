import { remembered } from './collections';

/** A calendar day as `YYYY-MM-DD`. Days have no time zone, and they sort as text. */
export type Day = string;

export interface DayParts {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
}

export const END_OF_TIME: Day = '9999-12-31';

const MS_PER_DAY = 86_400_000;
const DAY_PATTERN = /^(19|20|21)\d\d-\d\d-\d\d$/;

export function partsOf(day: Day): DayParts {
  return {
    year: Number(day.slice(0, 4)),
    month: Number(day.slice(5, 7)),
    day: Number(day.slice(8, 10)),
  };
}

export function dayOf(year: number, month: number, day: number): Day {
  return `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

/** True for a real day from 1900 to 2199. */
export function isDay(text: string): boolean {
  if (!DAY_PATTERN.test(text)) return false;
  const { year, month, day } = partsOf(text);
  return month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

// A valuation converts the same few thousand days again and again.
const numbersByDay = new Map<Day, number>();
const daysByNumber = new Map<number, Day>();

/** Days since 1 January 1970, for arithmetic and loops. */
export function dayNumber(day: Day): number {
  return remembered(numbersByDay, day, () => {
    const parts = partsOf(day);
    return Date.UTC(parts.year, parts.month - 1, parts.day) / MS_PER_DAY;
  });
}

export function dayFromNumber(number: number): Day {
  return remembered(daysByNumber, number, () => {
    const date = new Date(number * MS_PER_DAY);
    return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  });
}

export function addDays(day: Day, days: number): Day {
  return dayFromNumber(dayNumber(day) + days);
}

/** Negative when `to` is the earlier day. */
export function daysBetween(from: Day, to: Day): number {
  return dayNumber(to) - dayNumber(from);
}

/** Keeps the day of the month, or takes the month's last where it is shorter. */
export function addMonths(anchor: Day, months: number): Day {
  const parts = partsOf(anchor);
  const monthIndex = parts.year * 12 + parts.month - 1 + months;
  const year = Math.floor(monthIndex / 12);
  const month = (monthIndex % 12) + 1;
  return dayOf(year, month, Math.min(parts.day, daysInMonth(year, month)));
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(dayNumber(day) * MS_PER_DAY).getUTCDay() || 7;
}

export function isMonthEnd(day: Day): boolean {
  const parts = partsOf(day);
  return parts.day === daysInMonth(parts.year, parts.month);
}

export function monthEndOf(day: Day): Day {
  const { year, month } = partsOf(day);
  return dayOf(year, month, daysInMonth(year, month));
}

/** Every day from `from` to `to`, both included. */
export function eachDay(from: Day, to: Day): Day[] {
  const first = dayNumber(from);
  const length = Math.max(0, dayNumber(to) - first + 1);
  return Array.from({ length }, (_, offset) => dayFromNumber(first + offset));
}

export function compareDays(a: Day, b: Day): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function earlierOf(a: Day, b: Day): Day {
  return a <= b ? a : b;
}

export function laterOf(a: Day, b: Day): Day {
  return a >= b ? a : b;
}
