import { type Day, daysBetween, partsOf } from '../../basics/day';
import type { Bond } from '../../facts/types';

export function daysPerYear({ dayCount }: Bond): number {
  return dayCount === 'act/365' ? 365 : 360;
}

/** The days that earn from `from` up to the day before `to`, in a period that began on `start`. */
export function daysEarning({ dayCount }: Bond, start: Day, from: Day, to: Day): number {
  if (dayCount !== '30/360') return daysBetween(from, to);
  return bondBasisDays(start, to) - bondBasisDays(start, from);
}

function bondBasisDays(start: Day, end: Day): number {
  const [from, to] = [partsOf(start), partsOf(end)];
  const firstDay = Math.min(from.day, 30);
  const lastDay = firstDay === 30 ? Math.min(to.day, 30) : to.day;
  return 360 * (to.year - from.year) + 30 * (to.month - from.month) + lastDay - firstDay;
}
