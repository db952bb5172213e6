// What a position turned out to be worth, beside the mark that it was carried at.
import type { Day } from '../basics/day';
import { type Big, big, sumOf, ZERO } from '../basics/decimal';
import type { PositionValue } from './mark';
import type { Position } from './position';

export type OutcomeType = 'sale' | 'commutation' | 'maturity' | 'final-loss' | 'first-bid';

/** In the position's currency, and without a bond's accrued interest. */
export interface Outcome {
  date: Day;
  type: OutcomeType;
  carried: Big;
  realised: Big;
}

/** A NAV's mark and day, and the day of the next NAV. */
export interface SinceMark<Value extends PositionValue> {
  mark: Value;
  after: Day;
  last: Day;
}

type Claims = Record<'incurred' | 'paid', Big>;

/** A position that ends early, or with claims unpaid, is settled by agreement. */
function endingOf({ incurred, paid }: Claims, isEarly: boolean): OutcomeType {
  if (isEarly || !incurred.eq(paid)) return 'commutation';
  return ZERO.eq(incurred) ? 'maturity' : 'final-loss';
}

/** For a position that a final release closes: all of its cash since the mark. */
export function finalRelease(
  position: Position & { closed?: Day },
  { mark, after, last }: SinceMark<PositionValue>,
  claimsOn: (day: Day) => Claims,
): Outcome[] {
  const { closed: date } = position;
  if (date === undefined || date > last) return [];
  const realised = sumOf(position.movementsBetween(after, date), ({ cash = '0', due = '0' }) =>
    big(cash).plus(due),
  );
  const type = endingOf(claimsOn(date), date < position.describe().end);
  return [{ date, type, carried: big(mark.value), realised }];
}
