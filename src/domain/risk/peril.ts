/** One peril of a position: plain numbers, so that it can be sent to a worker. */
export interface Peril {
  curve: string;
  /** Its part of the position's risk. A position's weights sum to 1. */
  weight: number;
  /** The share of a year's hazard that has passed by each month end, from 0 to 1. Null if flat. */
  passed: number[] | null;
}
