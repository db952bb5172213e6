import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { PerilWeight } from './risk';

export interface Bond {
  id: string;
  name?: string;
  isin?: string;
  cusip?: string;
  currency: Currency;
  issueDate: Day;
  maturity: Day;
  spread: Decimal;
  index?: string;
  extensionSpread?: Decimal;
  expectedLoss?: Decimal;
  perils: PerilWeight[];
}

export interface Trade {
  date: Day;
  bond: string;
  face: Decimal;
  price: Decimal;
  /** The day from which it earns interest, and on which it is paid for. Its date unless given. */
  settleDate?: Day;
  reference?: string;
}

export interface Quote {
  date: Day;
  bond: string;
  broker: string;
  /** Absent or 0 where the broker gave no price. */
  bid?: Decimal;
  offer?: Decimal;
}

export interface ManualPrice {
  date: Day;
  bond: string;
  price: Decimal;
  reason: string;
}

export interface IndexRate {
  date: Day;
  index: string;
  rate: Decimal;
}

export interface WriteDown {
  date: Day;
  bond: string;
  factor: Decimal;
}

/** The repayment of a bond that was called early or held past its maturity. */
export interface Repayment {
  date: Day;
  bond: string;
  price: Decimal;
}
