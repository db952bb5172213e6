// The fund's year, whose end a change of policy can move.
import { addDays, addMonths, type Day, monthEndOf, partsOf } from '../basics/day';
import type { Snapshot } from './snapshot';

export function isYearEnd(snapshot: Snapshot, day: Day): boolean {
  return day === monthEndOf(day) && partsOf(day).month === snapshot.policyOn(day).yearEndMonth;
}

/** The last day of the fund's year that `day` is in. */
export function yearEndOf(snapshot: Snapshot, day: Day): Day {
  let end = monthEndOf(day);
  while (!isYearEnd(snapshot, end)) end = monthEndOf(addDays(end, 1));
  return end;
}

/** The last day of the fund's year before the one that `day` is in. */
export function yearEndBefore(snapshot: Snapshot, day: Day): Day {
  let end = monthEndOf(addMonths(day, -1));
  while (!isYearEnd(snapshot, end)) end = monthEndOf(addMonths(end, -1));
  return end;
}

/** From `first` to `last`, both included. */
export function yearEndsIn(snapshot: Snapshot, first: Day, last: Day): Day[] {
  const ends: Day[] = [];
  let end = yearEndOf(snapshot, first);
  while (end <= last) {
    ends.push(end);
    end = yearEndOf(snapshot, addDays(end, 1));
  }
  return ends;
}
