import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { BondValue, ContractValue, Gains, PositionFlow } from './types';

/** A contract or a bond, ready to be valued on any day. A new kind of holding implements this. */
export interface Position {
  readonly kind: 'contract' | 'bond';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  isHeldOn(day: Day): boolean;
  /** The value alone, on a day when it is held. Quicker than `markOn`, and equal to it. */
  valueOn(day: Day): Decimal;
  markOn(day: Day): ContractValue | BondValue;
  /** Empty until it is first held. */
  flowsUpTo(day: Day): PositionFlow[];
  /** On any day since it was first held. */
  gainsUpTo(day: Day): Gains;
}
