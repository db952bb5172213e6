import { formatDay } from '../basics/format';
import { errorIf } from '../facts/validation';
import { isYearEnd, yearEndBefore } from '../facts/fund-year';
import type { FactOf } from '../facts/types';
import type { Rule } from '../facts/unlikely';

/** A series that was issued during the year has a lower hurdle than the last year end gives it. */
export const hurdleWithNoStart: Rule<FactOf['register']> = (holding, { book }) => {
  const { class: id, series, pocket, date } = holding;
  const { hurdle, trigger } = book.inForce('classes', id, date) ?? {};
  const ofSeries = book
    .about('register', id)
    .filter((each) => each.series === series && each.pocket === pocket);
  const isUnstated = ofSeries[0] === holding && ofSeries.every(({ hurdleFrom }) => !hurdleFrom);
  return errorIf(
    (hurdle ?? trigger) !== undefined && isUnstated && !isYearEnd(book, date),
    'hurdle_from',
    `The class has a hurdle, which for this series is taken to grow from the last year end, ${formatDay(yearEndBefore(book, date))}.`,
    'If the series was issued since then, give that day.',
  );
};
