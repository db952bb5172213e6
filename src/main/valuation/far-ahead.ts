import { addDays, type Day } from '@domain/basics/day';
import { formatDay } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { Session } from '../session/session';

/** Enough for time zones, and for a NAV that is struck ahead of a holiday. */
const MOST_DAYS_AHEAD = 7;

/** A slip in the year would strike every week until then, and each could only be withdrawn. */
export function refuseFarAhead(session: Session, date: Day | undefined): void {
  const today = session.calendarDay();
  if (date === undefined || date <= addDays(today, MOST_DAYS_AHEAD)) return;
  throw new Refusal({
    place: formatDay(date),
    cause: `A NAV cannot be struck more than a week ahead, and today is ${formatDay(today)}.`,
    remedy: "Check the date, and this computer's clock.",
  });
}
