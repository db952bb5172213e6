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
  /** Of its prices, marks, orders and distributions. The base currency unless given. */
  currency?: Currency;
  /** `series` unless given. */
  method?: 'series' | 'class';
  /** A year. Only the gain beyond it bears a performance fee. */
  hurdle?: Decimal;
  /** A year. The performance fee never takes the return below it. */
  trigger?: Decimal;
  /** A floating rate that is added to both. */
  hurdleIndex?: string;
  /** Whether the performance fee is one over all pools, as it is unless given. */
  pocketFee?: 'combined' | 'separate';
}

/** Details for an investor's statements. Dealing needs only the investor's id. */
export interface Investor {
  investor: string;
  name?: string;
  address?: string;
  reference?: string;
  /** Whether distributions buy more shares, until the investor's first election. */
  reinvest?: boolean;
}

/** An investor's choice for the distributions dated from `date` until their next election. */
export interface Election {
  date: Day;
  investor: string;
  reinvest: boolean;
}

/** An order for an amount in its class's currency, for a number of shares, or for `all`. */
export interface Dealing {
  date: Day;
  investor: string;
  class: string;
  type: 'subscription' | 'redemption' | 'transfer' | 'switch';
  /** The investor that a transfer goes to, or the class that a switch goes to. */
  to?: string;
  amount?: Decimal;
  shares?: Decimal;
  series?: string;
  /** The day on which its cash moves. Its date unless given. */
  settleDate?: Day;
  reference?: string;
}

/** What protects those who stay, on one dealing day. */
export interface DealingDay {
  date: Day;
  /** The most that may be redeemed, as a fraction of the main pool's net assets. */
  gate?: Decimal;
  /** When what the gate cuts is dealt. Without it, that part lapses. */
  carryTo?: Day;
  /** Subscriptions and redemptions deal at the price × (1 + swing). */
  swing?: Decimal;
}

export interface Distribution {
  date: Day;
  class: string;
  /** In the class's currency. */
  perShare: Decimal;
  /** Its date unless given. */
  payDate?: Day;
}

export interface PocketAction {
  date: Day;
  /** For `keep`, the event whose positions stay in the main pool. */
  pocket: string;
  action: 'open' | 'release' | 'keep';
  /** A release that names some of the positions, or an amount, is of that part alone. */
  positions?: string[];
  /** Of the pocket's cash, in the base currency. */
  amount?: Decimal;
  /** The event that the pocket is for. */
  event?: string;
  /** Whether a strike opened it, because investors dealt. */
  automatic?: boolean;
  reason?: string;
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
  /** Who bears a write-off. On a payment, who pays what an earlier write-off left them owing. */
  borneBy?: 'fund' | 'manager' | 'administrator';
}
