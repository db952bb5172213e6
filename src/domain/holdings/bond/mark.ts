import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { PositionValue } from '../mark';
import type { Costed } from '../traded/cost';
import type { Priced } from '../traded/quotes';

/**
 * `bids`: from fresh quotes. `manual`: set by hand. `model`: run off from the anchor. `held`: the
 * anchor itself, for an ordinary, distressed or matured bond. `written-off`: no principal is left.
 */
export type PriceSource = 'bids' | 'manual' | 'model' | 'held' | 'written-off';

export type BondPrice = Priced<PriceSource>;

/** `value = face × factor × price / 100 + accrued`, rounded once. */
export interface BondValue extends PositionValue, BondPrice, Costed {
  kind: 'bond';
  /** Moved to a business day, if the bond rolls. */
  maturity: Day;
  /** As traded, settled or not. */
  face: Decimal;
  factor: Decimal;
  /** An amount. It includes a coupon that is earned and not yet paid. */
  accrued: Decimal;
}
