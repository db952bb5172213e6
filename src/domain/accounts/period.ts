import { type Day, partsOf } from '../basics/day';
import type { Settings } from '../facts/settings';
import { yearEndOf } from '../nav/calendar';
import type { Nav } from '../nav/types';

/** Consecutive NAVs, each following the one before it. */
export interface Period {
  /** The NAV that the first follows. Absent if the period starts with the fund. */
  opening?: Nav;
  /** Never empty. */
  navs: Nav[];
}

export function closingOf({ navs }: Period): Nav {
  return navs[navs.length - 1];
}

/** Each NAV of the period, after the one that it follows. */
export function stepsOf({ opening, navs }: Period): [from: Nav | undefined, to: Nav][] {
  return navs.map((nav, index) => [index === 0 ? opening : navs[index - 1], nav]);
}

/** The part of the period that lies in its last calendar month. */
export function lastMonthOf(period: Period): Period {
  const month = closingOf(period).date.slice(0, 7);
  const first = period.navs.findIndex(({ date }) => date.startsWith(month));
  return { opening: stepsOf(period)[first][0], navs: period.navs.slice(first) };
}

/** The last day of the fund's year before the one that `day` is in. */
export function yearEndBefore(day: Day, settings: Settings): Day {
  const { year, month } = partsOf(day);
  return yearEndOf(month > settings.yearEndMonth ? year : year - 1, settings);
}
