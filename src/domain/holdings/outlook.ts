// The days over which risk is measured, and the part of a term that falls in them.
import { addDays, addMonths, type Day, daysBetween, earlierOf, laterOf } from '../basics/day';

export const HORIZONS = ['run-off', '12m'] as const;
export type Horizon = (typeof HORIZONS)[number];

export interface Outlook {
  /** The book is taken as it stands at the close of this day. */
  day: Day;
  /** The first and last days on which an event counts. With no last, every position runs off. */
  first: Day;
  last?: Day;
  /** Whether positions that are bound, but have not begun, count. */
  countsBound: boolean;
  /** A position that begins after this day is left out, although it is bound. */
  latestStart?: Day;
  /** Whether each position that ends is followed by a copy on the same terms. */
  renews: boolean;
  /** Deals that stand in place of those copies. */
  boundRenewals?: BoundRenewal[];
}

/** The ids of a position that ends, and of the deal that follows it. */
export interface BoundRenewal {
  of: string;
  by: string;
}

/** Both days are on risk. */
export interface Term {
  inception: Day;
  expiry: Day;
}

export function outlookFrom(day: Day, horizon: Horizon = 'run-off', renews = false): Outlook {
  const first = addDays(day, 1);
  if (horizon === 'run-off') return { day, first, countsBound: false, renews: false };
  // From the eve of a month, a year runs to the eve of that month, even in a leap year.
  return { day, first, last: addDays(addMonths(first, 12), -1), countsBound: true, renews };
}

/** For an event that happens on the day itself. */
export function outlookOn(day: Day): Outlook {
  return { day, first: day, last: day, countsBound: true, renews: false };
}

export function daysAtRisk(term: Term, { first, last = term.expiry }: Outlook): Term | undefined {
  const [inception, expiry] = [laterOf(term.inception, first), earlierOf(term.expiry, last)];
  return inception <= expiry ? { inception, expiry } : undefined;
}

/** A cover for part of a year is renewed for the same season. Any other follows straight on. */
export function renewalOf(
  { id, inception, expiry }: Term & { id?: string },
  outlook: Outlook,
): Term | undefined {
  // What ends on the day itself is renewed too: for most books, that day is the year end.
  if (!outlook.renews || expiry < outlook.day) return undefined;
  if (outlook.boundRenewals?.some(({ of }) => of === id)) return undefined;
  const anniversary = addMonths(inception, 12);
  const next = addDays(expiry, 1);
  if (expiry < anniversary)
    return { inception: anniversary, expiry: addDays(addMonths(next, 12), -1) };
  return { inception: next, expiry: addDays(next, daysBetween(inception, expiry)) };
}
