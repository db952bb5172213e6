import { formatDay } from '../../basics/format';
import { faultIf } from '../checks/rules';
import { isYearEnd } from '../fund-year';
import type { FactOf } from '../types';
import type { Rule } from './rule';

/** A hurdle that starts late is too low, and the fee on the year's gain too high. */
export const hurdleWithNoStart: Rule<FactOf['register']> = (holding, { book }) => {
  const { class: id, series, pocket, date } = holding;
  const { hurdle, trigger } = book.inForce('classes', id, date) ?? {};
  const ofSeries = book
    .about('register', id)
    .filter((each) => each.series === series && each.pocket === pocket);
  const isUnstated = ofSeries[0] === holding && ofSeries.every(({ hurdleFrom }) => !hurdleFrom);
  return faultIf(
    (hurdle ?? trigger) !== undefined && isUnstated && !isYearEnd(book, date),
    'hurdle_from',
    `The class has a hurdle, which for this series would grow only from ${formatDay(date)}.`,
    "Give the day of the series' last year end, or of its issue if that is later.",
  );
};
