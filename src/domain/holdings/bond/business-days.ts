import { remembered } from '../../basics/collections';
import { addDays, type Day, earlierOf, laterOf, partsOf, weekdayOf } from '../../basics/day';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, Holiday } from '../../facts/types';

const FRIDAY = 5;

const daysByCalendar = new WeakMap<readonly Holiday[], Set<Day>>();

function holidaysOf(snapshot: Snapshot, { calendar = '' }: Bond): Set<Day> {
  const rows = snapshot.about('holidays', calendar);
  return remembered(daysByCalendar, rows, () => new Set(rows.map(({ date }) => date)));
}

function rolls({ roll = 'none' }: Bond): boolean {
  return roll !== 'none';
}

/** The day on which a payment that falls on `day` is made. */
export function rolled(snapshot: Snapshot, bond: Bond, day: Day): Day {
  if (!rolls(bond)) return day;
  const holidays = holidaysOf(snapshot, bond);
  const firstOpen = (step: number): Day => {
    let open = day;
    while (weekdayOf(open) > FRIDAY || holidays.has(open)) open = addDays(open, step);
    return open;
  };
  const following = firstOpen(1);
  const leavesMonth = partsOf(following).month !== partsOf(day).month;
  return bond.roll === 'modified-following' && leavesMonth ? firstOpen(-1) : following;
}

/**
 * The days that a rolling bond's calendar can vouch for: from the start of its first year to its
 * last holiday. Nothing for a bond that needs no calendar.
 */
export function knownDays(snapshot: Snapshot, bond: Bond): { first: Day; last: Day } | undefined {
  const holidays = rolls(bond) ? [...holidaysOf(snapshot, bond)] : [];
  if (holidays.length === 0) return undefined;
  const { year } = partsOf(holidays.reduce(earlierOf));
  return { first: `${year}-01-01`, last: holidays.reduce(laterOf) };
}
