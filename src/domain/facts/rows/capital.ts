import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

export interface ShareClass {
  class: string;
  managementFee: Decimal;
  performanceFee: Decimal;
  initialPrice: Decimal;
  /** The first day of these terms. Absent for the fund's start. */
  effective?: Day;
}

/** Details for an investor's statements. Dealing needs only the investor's id. */
export interface Investor {
  investor: string;
  name?: string;
  address?: string;
  reference?: string;
}

/** An order for an amount, for a number of shares, or to redeem `all`. */
export interface Dealing {
  date: Day;
  investor: string;
  class: string;
  type: 'subscription' | 'redemption';
  amount?: Decimal;
  shares?: Decimal;
  series?: string;
  /** The day on which its cash moves. Its date unless given. */
  settleDate?: Day;
  reference?: string;
}

export interface PocketAction {
  date: Day;
  pocket: string;
  action: 'open' | 'release';
  positions?: string[];
}

/** What a restatement found that a deal should have paid, beyond what it did. */
export interface RestatedCash {
  /** The day on which the deal was paid. */
  date: Day;
  investor: string;
  currency: Currency;
  /** Positive where the fund owes the investor. */
  owed: Decimal;
}

/** The payment, or the writing off, of cash that a restatement left owing. */
export interface RestatementPayment {
  date: Day;
  investor: string;
  currency: Currency;
  /** As cash: negative where the fund pays. */
  amount: Decimal;
  writtenOff: boolean;
}
