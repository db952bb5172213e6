// The days over which risk is measured, and the part of a term that falls in them.
import { addDays, addMonths, type Day, daysBetween, earlierOf, laterOf } from '../basics/day';

export const HORIZONS = ['12m', 'run-off'] as const;
export type Horizon = (typeof HORIZONS)[number];

export interface Outlook {
  /** The book is taken as it stands at the close of this day. */
  day: Day;
  /** The first and last days on which an event counts. With no last, every position runs off. */
  first: Day;
  last?: Day;
  /** Whether each position that ends is followed by a copy on the same terms. */
  renews: boolean;
  /** The positions that get no copy even so. */
  endings: Ending[];
}

/** A position that ends, and the deal that renews it. With none, it lapses. */
export interface Ending {
  of: string;
  by?: string;
}

/** Both days are on risk. */
export interface Term {
  inception: Day;
  expiry: Day;
}

export function outlookFrom(day: Day, horizon: Horizon, renews = false): Outlook {
  const first = addDays(day, 1);
  if (horizon === 'run-off') return { day, first, renews: false, endings: [] };
  // From the eve of a month, a year runs to the eve of that month, even in a leap year.
  return { day, first, last: addDays(addMonths(first, 12), -1), renews, endings: [] };
}

/** For an event that happens on the day itself. */
export function outlookOn(day: Day): Outlook {
  return { day, first: day, last: day, renews: false, endings: [] };
}

export function daysAtRisk(term: Term, { first, last = term.expiry }: Outlook): Term | undefined {
  const [inception, expiry] = [laterOf(term.inception, first), earlierOf(term.expiry, last)];
  return inception <= expiry ? { inception, expiry } : undefined;
}

/** The term of a position's copy, if it gets one. */
export function renewalOf(old: Term & { id: string }, outlook: Outlook): Term | undefined {
  // What ends on the day itself is renewed too: for most books, that day is the year end.
  if (!outlook.renews || old.expiry < outlook.day) return undefined;
  return outlook.endings.some(({ of }) => of === old.id) ? undefined : nextTerm(old);
}

/** A cover for part of a year is renewed for the same season. Any other follows straight on. */
export function nextTerm({ inception, expiry }: Term): Term {
  const anniversary = addMonths(inception, 12);
  const next = addDays(expiry, 1);
  if (expiry < anniversary)
    return { inception: anniversary, expiry: addDays(addMonths(next, 12), -1) };
  return { inception: next, expiry: addDays(next, daysBetween(inception, expiry)) };
}
