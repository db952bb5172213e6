import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { PositionValue } from '../mark';
import type { Costed } from '../traded/cost';
import type { Priced } from '../traded/quotes';

/**
 * `bids`: from a bill's fresh quotes, or a fund's of the day. `manual`: set by hand.
 * `line`: on a bill's way from the anchor to par. `last`: a fund's anchor itself.
 */
export type SecuritySource = 'bids' | 'manual' | 'line' | 'last';

export type SecurityPrice = Priced<SecuritySource>;

/** A bill is worth `face × price / 100`, and a fund `units × price`. */
export interface SecurityValue extends PositionValue, SecurityPrice, Required<Costed> {
  kind: 'security';
  /** A bill has these two, as traded, settled or not. */
  face?: Decimal;
  maturity?: Day;
  /** A fund has this. */
  units?: Decimal;
}
