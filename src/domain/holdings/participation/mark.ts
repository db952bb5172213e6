import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { PositionValue } from '../mark';

/** `value = max(stated + earned − losses − distributions, 0)` */
export interface ParticipationValue extends PositionValue {
  kind: 'participation';
  cedant?: string;
  inception: Day;
  expiry: Day;
  capital: Decimal;
  /** `S`: the statement's value, or the capital until one comes. */
  stated: Decimal;
  /** The statement's days. Absent until one comes. */
  asOf?: Day;
  received?: Day;
  /** These three are since the statement. */
  earned: Decimal;
  losses: Decimal;
  distributions: Decimal;
  /** The expected loss left, where its terms give a rate. */
  el?: Decimal;
}
