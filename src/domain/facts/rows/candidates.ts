import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Bond } from './bonds';
import type { Contract, ContractType } from './contracts';

/** A deal on offer, with a contract's terms or a bond's. It values nothing until it is booked. */
export interface Candidate extends Partial<Omit<Contract, 'type'>>, Partial<Bond> {
  id: string;
  type: ContractType | 'bond';
  currency: Currency;
  /** Of a bond: all that is on offer, which the shares are of. */
  face?: Decimal;
  price?: Decimal;
  minShare?: Decimal;
  maxShare?: Decimal;
}
