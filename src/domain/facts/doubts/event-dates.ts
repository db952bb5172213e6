import { formatDay } from '../../basics/format';
import { faultIf } from '../checks/rules';
import { eventNamed } from '../events';
import type { Loss } from '../types';
import type { Rule } from './rule';

export const datedUnlikeItsEvent: Rule<Loss> = ({ event, eventDate }, { book }) => {
  const date = eventNamed(book, event)?.date ?? eventDate;
  return faultIf(
    date !== eventDate,
    'event_date',
    `It dates ${event} ${formatDay(eventDate)}, and the book has that event on ${formatDay(date)}.`,
    'Correct the date, or give another event its own name.',
  );
};
