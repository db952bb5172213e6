import type { Day } from '../../basics/day';

/** A second person's consent to strike up to `date`. Any later fact withdraws it. */
export interface Approval {
  date: Day;
  by: string;
}

/** Takes back every version that has been struck for `date`. They stay in the history. */
export interface Withdrawal {
  date: Day;
}
