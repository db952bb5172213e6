import { unique } from '../basics/collections';
import { addDays, type Day, eachDay, isMonthEnd, weekdayOf } from '../basics/day';
import { lastDaysOfTerms } from '../capital/terms';
import { asDealt } from '../facts/dealing-dates';
import { isYearEnd, yearEndsIn } from '../facts/fund-year';
import type { Ownership } from '../capital/types';
import { openingDateOf } from '../facts/opening-date';
import { pocketMoves } from '../facts/pocket-actions';
import type { Snapshot } from '../facts/snapshot';

/** Long enough to reach the next year end, which is always on the calendar. */
export const LOOK_AHEAD_DAYS = 366;

export type DateReason =
  'take-on' | 'dealing' | 'distribution' | 'pocket' | 'terms' | 'year-end' | 'month-end' | 'weekly';

export interface ValuationDate {
  date: Day;
  reasons: DateReason[];
  /** Whether later NAVs must wait for this one. */
  required: boolean;
}

/** The first date that must be struck. A fund that was taken on last dealt on its opening date. */
export function firstDealingDate(snapshot: Snapshot): Day | undefined {
  return openingDateOf(snapshot) ?? asDealt(snapshot).all('dealing').at(0)?.date;
}

/** The dealing dates, pocket dates and year ends after `after`, up to `last`. Each must be struck. */
export function requiredDates(snapshot: Snapshot, after: Day | undefined, last: Day): Day[] {
  const first = firstDealingDate(snapshot);
  if (first === undefined) return [];
  const events = [
    { date: first },
    ...asDealt(snapshot).all('dealing'),
    ...snapshot.all('distributions'),
    ...pocketMoves(snapshot),
    ...lastDaysOfTerms(snapshot),
  ];
  const dates = [...events.map(({ date }) => date), ...yearEndsIn(snapshot, after ?? first, last)];
  const isInRange = (date: Day): boolean => date >= first && date > (after ?? '') && date <= last;
  return unique(dates.filter(isInRange)).sort();
}

/** The first day after `last` that is one of `required`, or that a gate has carried orders to. */
export function nextDue(required: readonly Day[], last: Ownership | undefined): Day | undefined {
  const days = [...required, ...(last?.carried ?? []).map(({ date }) => date)];
  return days
    .filter((day) => day > (last?.date ?? ''))
    .sort()
    .at(0);
}

/** Every date on the book's valuation calendar after `after`, up to `last`. */
export function valuationDates(
  snapshot: Snapshot,
  after: Day | undefined,
  last: Day,
): ValuationDate[] {
  const first = firstDealingDate(snapshot);
  if (first === undefined) return [];
  const { settings } = snapshot;
  const required = new Set(requiredDates(snapshot, after, last));
  const dealing = new Set(
    asDealt(snapshot)
      .all('dealing')
      .map(({ date }) => date),
  );
  const carriedTo = new Set(
    asDealt(snapshot)
      .all('dealing-days')
      .map(({ carryTo }) => carryTo),
  );
  const distributions = new Set(snapshot.all('distributions').map(({ date }) => date));
  const pockets = new Set(pocketMoves(snapshot).map(({ date }) => date));
  const termsEnding = new Set(lastDaysOfTerms(snapshot).map(({ date }) => date));
  const start = after !== undefined && after >= first ? addDays(after, 1) : first;
  return eachDay(start, last).flatMap((date): ValuationDate[] => {
    if (date === openingDateOf(snapshot)) return [{ date, reasons: ['take-on'], required: true }];
    const reasons: DateReason[] = [];
    if (dealing.has(date) || carriedTo.has(date)) reasons.push('dealing');
    if (distributions.has(date)) reasons.push('distribution');
    if (pockets.has(date)) reasons.push('pocket');
    if (termsEnding.has(date)) reasons.push('terms');
    if (isYearEnd(snapshot, date)) reasons.push('year-end');
    else if (settings.valueMonthEnds && isMonthEnd(date)) reasons.push('month-end');
    if (weekdayOf(date) === settings.valuationWeekday) reasons.push('weekly');
    return reasons.length > 0 ? [{ date, reasons, required: required.has(date) }] : [];
  });
}
