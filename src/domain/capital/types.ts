// These are stored in each NAV, so a field here is part of the book's format.
// Amounts are in the base currency unless a currency stands beside them.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';

export interface Holding {
  investor: string;
  shares: Decimal;
}

export interface SeriesNav {
  /** Unique within a NAV, and kept from one NAV to the next. */
  name: string;
  class: string;
  pool: string;
  issued: Day;
  shares: Decimal;
  /** `G`, after the management fee. */
  capital: Decimal;
  highWaterMark: Decimal;
  /** Charged by this strike. */
  managementFee: Decimal;
  performanceFeeAccrued: Decimal;
  netAssets: Decimal;
  price: Decimal;
}

export interface HeldSeries extends SeriesNav {
  holdings: Holding[];
  /** In a pocket that is worth nothing: its last `G`, by which it would share a recovery. */
  weight?: Decimal;
}

export interface ClassNav {
  id: string;
  /** The lead series' price before dealing, or the initial price while there is none. */
  price: Decimal;
  /** Whether the class had shares in the main pool before dealing. */
  inIssue: boolean;
  /** The price linked across changes of lead series. Returns are ratios of this. */
  linkedPrice: Decimal;
  /** What the next NAV multiplies its lead's price by to link it. */
  link: Decimal;
  /** In the main pool, after dealing. */
  seriesCount: number;
}

/** What a side pocket took from the main pool on the day that it opened. */
export interface PocketOpening {
  date: Day;
  /** Set where the fund was taken on with the pocket open. The figures below are of this day. */
  takenOn?: Day;
  /** `f` */
  fraction: Decimal;
  /** Main-pool cash that went with positions marked at almost nothing. */
  seed: Decimal;
  /** Each position's value then, and the cash that it had paid so far in its own currency. */
  positions: { id: string; baseValue: Decimal; cash: Decimal }[];
}

/** A pool after dealing: `capital = positions + cash + other − feesPayable`. */
export interface PoolNav {
  name: string;
  positions: Decimal;
  cash: Decimal;
  /** What else is receivable or prepaid, less what else is payable. */
  other: Decimal;
  feesPayable: Decimal;
  capital: Decimal;
  performanceFeeAccrued: Decimal;
  netAssets: Decimal;
  /** Absent for the main pool. */
  opening?: PocketOpening;
}

/** One investor's dealing in one series. An order that spans series makes several. */
export interface Deal {
  investor: string;
  class: string;
  series: string;
  type: 'subscription' | 'redemption';
  shares: Decimal;
  price: Decimal;
  amount: Decimal;
  /** The order's own date: before the NAV's if it was entered late. Absent for a pocket's payout. */
  ordered?: Day;
  /** The side pocket whose release paid out an investor who had left. */
  pocket?: string;
  /** The accrued performance fee that a redemption made payable. */
  performanceFee: Decimal;
  /** The day on which its cash moves, where that is not the NAV's. */
  settles?: Day;
  reference?: string;
}

/** An order that has been dealt, and whose cash has yet to move. */
export interface UnsettledOrder extends Pick<Deal, 'investor' | 'class' | 'type' | 'reference'> {
  ordered: Day;
  settles: Day;
  currency: Currency;
  /** As cash: negative where the fund pays. */
  amount: Decimal;
}

/** Shares that moved between series without cash. */
export interface Transfer {
  investor: string;
  cause: 'pocket-opened' | 'merged' | 'cancelled';
  from: string;
  /** Blank where the shares were cancelled. */
  to: string;
  sharesOut: Decimal;
  sharesIn: Decimal;
}

/** The outgoing administrator's figures on the opening date, beside ours. */
export interface TakeOn {
  /** At the register's prices. */
  netAssets: Decimal;
  /** Our pools' capital less the register's `G`. */
  difference: Decimal;
  /** Each with the register's `G`. */
  pools: { name: string; capital: Decimal; difference: Decimal }[];
  register: SeriesNav[];
}

export interface InvestorNav {
  id: string;
  main: Decimal;
  sidePockets: Decimal;
}

/** Sums since the fund began. */
export interface Totals {
  managementFees: Decimal;
  /** Made payable, at a year end or a redemption. */
  performanceFees: Decimal;
  feesPaid: Decimal;
  subscriptions: Decimal;
  redemptions: Decimal;
}

/** The owners' side of a NAV, which the next strike starts from. */
export interface Ownership {
  date: Day;
  classes: ClassNav[];
  /** After dealing, oldest first within a pool. */
  register: HeldSeries[];
  /** The main pool first. */
  pools: PoolNav[];
  unsettled: UnsettledOrder[];
  totals: Totals;
}
