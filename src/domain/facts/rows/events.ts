import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';

/** A storm, earthquake or other catastrophe. A loss report can name one that has no row. */
export interface LossEvent {
  event: string;
  date: Day;
  peril?: string;
  region?: string;
  /** In the base currency. */
  industryLoss?: Decimal;
}

/** A decision to leave the back-dated facts so far out of the NAVs that stand. It holds for good. */
export interface LeftUnrestated {
  /** The latest NAV when it was taken. */
  date: Day;
  by: string;
  reason: string;
}
