import { type Day, daysBetween, partsOf } from '../../basics/day';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { couponsPerYear, regularPeriodOn } from './schedule';

/** Under act/act it depends on the day, since every regular period pays the same. */
export function daysPerYear(snapshot: Snapshot, bond: Bond, day: Day): number {
  if (bond.dayCount !== 'act/act') return bond.dayCount === 'act/365' ? 365 : 360;
  const { start, end } = regularPeriodOn(snapshot, bond, day);
  return couponsPerYear(bond) * daysBetween(start, end);
}

/** The day within a long first period on which the length of the year may change. */
export function changesOfYear(snapshot: Snapshot, bond: Bond, from: Day, to: Day): { date: Day }[] {
  if (bond.dayCount !== 'act/act') return [];
  const { end } = regularPeriodOn(snapshot, bond, from);
  return end < to ? [{ date: end }, ...changesOfYear(snapshot, bond, end, to)] : [];
}

export function hasMonthsOf30({ dayCount }: Bond): boolean {
  return dayCount === '30/360' || dayCount === '30e/360';
}

/** The days that earn from `from` up to the day before `to`, in a period that began on `start`. */
export function daysEarning(bond: Bond, start: Day, from: Day, to: Day): number {
  if (!hasMonthsOf30(bond)) return daysBetween(from, to);
  return daysInMonthsOf30(bond, start, to) - daysInMonthsOf30(bond, start, from);
}

/** On the bond basis, a 31st at the end counts unless the period began on a 30th or 31st. */
function daysInMonthsOf30({ dayCount }: Bond, start: Day, end: Day): number {
  const [from, to] = [partsOf(start), partsOf(end)];
  const firstDay = Math.min(from.day, 30);
  const lastDay = firstDay === 30 || dayCount === '30e/360' ? Math.min(to.day, 30) : to.day;
  return 360 * (to.year - from.year) + 30 * (to.month - from.month) + lastDay - firstDay;
}
