import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Covered, PerilWeight } from './risk';

export type DayCount = 'act/360' | 'act/365' | 'act/act' | '30/360' | '30e/360';
export type Roll = 'none' | 'following' | 'modified-following';

export interface Bond extends Covered {
  id: string;
  name?: string;
  /** The sponsor. */
  cedant?: string;
  isin?: string;
  cusip?: string;
  currency: Currency;
  issueDate: Day;
  /** As its terms state it, before any move to a business day. */
  maturity: Day;
  spread: Decimal;
  index?: string;
  extensionSpread?: Decimal;
  expectedLoss?: Decimal;
  attachmentProbability?: Decimal;
  /** With the five terms after it, the layer that the bond covers. They move no price. */
  lossTable?: string;
  attachment?: Decimal;
  exhaustion?: Decimal;
  basis?: 'occurrence' | 'aggregate';
  eventDeductible?: Decimal;
  franchise?: Decimal;
  /** Absent for an ordinary bond. */
  perils?: PerilWeight[];
  /** Coupons a year, 4 unless given. */
  frequency?: '1' | '2' | '4' | '12';
  firstCoupon?: Day;
  dayCount?: DayCount;
  roll?: Roll;
  calendar?: string;
  /** With `unadjusted`, a roll moves only the payment, and not the days that earn it. */
  accrual?: 'adjusted' | 'unadjusted';
  /** Whether the index is read each day, as it is unless given, or on a period's first day. */
  fixing?: 'daily' | 'period';
  indexFloor?: Decimal;
  issuePrice?: Decimal;
  extended?: boolean;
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
  /** The part of the original principal that is paid in cash on the day. */
  repaid?: Decimal;
  event?: string;
}

/** The repayment of a bond that was called early or held past its maturity. */
export interface Repayment {
  date: Day;
  bond: string;
  price: Decimal;
}

export interface Reset {
  date: Day;
  bond: string;
  spread: Decimal;
  expectedLoss?: Decimal;
}

/** All that the fund received on a coupon date. */
export interface CouponReceived {
  date: Day;
  bond: string;
  amount: Decimal;
}

export interface Holiday {
  calendar: string;
  date: Day;
}

/** A bill, or a fund or share that is held in units. Trades and prices name it as their `bond`. */
export interface Security {
  id: string;
  type: 'bill' | 'fund';
  currency: Currency;
  name?: string;
  isin?: string;
  cusip?: string;
  /** Only a bill has one. */
  maturity?: Day;
}

/** How a floating rate earns. */
export interface IndexTerms {
  index: string;
  currency: Currency;
  /** The days in its year. 360 unless given. */
  basis?: number;
  compounding?: 'simple' | 'daily';
  /** In business days. */
  lag?: number;
  /** Whether collateral in its currency earns it, where a contract names no other. */
  cash?: boolean;
}
