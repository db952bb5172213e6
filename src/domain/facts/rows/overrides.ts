import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';

/** A valuation committee's value, in place of the model's from `date` to `until`. */
export interface Override {
  date: Day;
  until: Day;
  position: string;
  /** At the close of `date`, in the position's currency. */
  value: Decimal;
  reason: string;
}
