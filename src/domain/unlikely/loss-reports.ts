import { formatDay } from '../basics/format';
import { errorIf } from '../facts/validation';
import { eventNamed } from '../facts/events';
import { isAdvice, isModelled } from '../facts/modelled';
import type { Loss } from '../facts/types';
import type { Rule } from '../facts/unlikely';

export const datedUnlikeItsEvent: Rule<Loss> = ({ event, eventDate }, { book }) => {
  const date = eventNamed(book, event)?.date ?? eventDate;
  return errorIf(
    date !== eventDate,
    'event_date',
    `It dates ${event} ${formatDay(eventDate)}, and the book has that event on ${formatDay(date)}.`,
    'Correct the date, or give another event its own name.',
  );
};

/** A position is often cleared with a 0 before its cedant's advice, which may be dated earlier, comes. */
export const outdatedOnArrival: Rule<Loss> = (report, { book, cameTogether }) => {
  const standing = book
    .about('losses', report.contract)
    .findLast(({ event }) => event === report.event);
  if (!standing || standing === report || cameTogether(standing)) return [];
  if (isModelled(standing)) {
    return errorIf(
      !isAdvice(report) && !isModelled(report),
      'reported_date',
      `A model's reserve is dated later, ${formatDay(standing.reportedDate)}, so that one stands and this report of 0 does not.`,
      'If this is the newer news, date it when it came.',
    );
  }
  const isCleared =
    Number(standing.loss ?? standing.reserve) === 0 && Number(report.loss ?? report.reserve) > 0;
  return errorIf(
    isCleared,
    'reported_date',
    `A report of 0 is dated later, ${formatDay(standing.reportedDate)}, so that one stands and this does not.`,
    'If this is the newer news, date it when it came, or remove the report of 0.',
  );
};
