import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { PositionValue } from '../mark';

/**
 * `bids`: the mean of fresh bids. `manual`: set by hand. `model`: run off from the anchor.
 * `held`: the anchor itself, for a distressed or matured bond. `written-off`: no principal is left.
 */
export type PriceSource = 'bids' | 'manual' | 'model' | 'held' | 'written-off';

export interface Bid {
  broker: string;
  date: Day;
  bid: Decimal;
}

/** The last price that was seen, from which a stale one is worked out. */
export interface Anchor {
  date: Day;
  price: Decimal;
  from: 'bids' | 'trade' | 'manual';
  /** Why the price was set by hand. */
  reason?: string;
}

/** `value = face × factor × price / 100 + accrued`, rounded once. */
export interface BondValue extends PositionValue {
  kind: 'bond';
  maturity: Day;
  /** As traded, settled or not. */
  face: Decimal;
  factor: Decimal;
  /** Not rounded to 4 decimals, so that the value can be recomputed from it. */
  price: Decimal;
  /** An amount. */
  accrued: Decimal;
  source: PriceSource;
  bids: Bid[];
  anchor?: Anchor;
}
