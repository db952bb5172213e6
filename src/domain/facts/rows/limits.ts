import type { Decimal } from '../../basics/decimal';

export type LimitBasis = 'position' | 'cedant' | 'peril' | 'instrument' | 'level-3' | '1-in-100';

/** The most that the fund means to have in something, as a share of its net assets. */
export interface Limit {
  on: LimitBasis;
  /** One position, cedant, peril or instrument. Without it, each that has no limit of its own. */
  name?: string;
  most: Decimal;
}
