// A NAV is stored as this JSON, so a field here is part of the book's format.
// Amounts are in the base currency unless a currency stands beside them.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Fault } from '../basics/refusal';
import type { CashType } from '../facts/types';
import type { GainCause, Gains, Mark } from '../marks/types';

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
  /** `f` */
  fraction: Decimal;
  /** Main-pool cash that went with positions marked at almost nothing. */
  seed: Decimal;
  /** Each position's value then, and the cash that it had paid so far in its own currency. */
  positions: { id: string; baseValue: Decimal; cash: Decimal }[];
}

/** A pool after dealing: `capital = positions + cash − feesPayable`. */
export interface PoolNav {
  name: string;
  positions: Decimal;
  cash: Decimal;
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
}

/** Shares that moved between series without cash. */
export interface Transfer {
  investor: string;
  cause: 'pocket-opened' | 'merged';
  from: string;
  to: string;
  sharesOut: Decimal;
  sharesIn: Decimal;
}

export interface InvestorNav {
  id: string;
  main: Decimal;
  sidePockets: Decimal;
}

/** A position that is or was held. `cash` and `gains` run from its start, in its own currency. */
export interface PositionAccount {
  id: string;
  name: string;
  kind: Mark['kind'];
  currency: Currency;
  /** 0 once it is closed. */
  baseValue: Decimal;
  cash: Decimal;
  gains: Gains;
}

/** The whole fund's cash in one currency, after dealing. */
export interface CashAccount {
  currency: Currency;
  balance: Decimal;
  fxRate: Decimal;
  baseBalance: Decimal;
  /** The sum of the `cash` rows so far, by type. */
  entries: Record<CashType, Decimal>;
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

export type ErrorCode =
  'out-of-order' | 'beyond-holding' | 'no-holders' | 'no-price' | 'pocket' | 'dealt-entry-changed';

export type WarningCode =
  | 'model-price'
  | 'broker-gap'
  | 'event-not-on-all'
  | 'price-move'
  | 'loss-while-dealing'
  | 'no-remodel'
  | 'capped'
  | 'no-market'
  | 'overdrawn'
  | 'bank-balance'
  | 'late-entry'
  | 'shares-differ';

/** An error stops a strike. A warning needs a recorded reason. */
export type Check = Fault & { position?: string } & (
    { severity: 'error'; code: ErrorCode } | { severity: 'warning'; code: WarningCode }
  );

export interface Nav {
  date: Day;
  previousDate: Day | null;
  currency: Currency;
  /** Before dealing. */
  netAssets: Decimal;
  netAssetsAfterDealing: Decimal;
  /** After dealing, over all pools. */
  feesPayable: Decimal;
  performanceFeeAccrued: Decimal;
  classes: ClassNav[];
  /** As priced, before pockets, the year end and dealing. With `unowned`, they make `netAssets`. */
  series: SeriesNav[];
  /** Capital before dealing in a pool that has no holders. */
  unowned: Decimal;
  /** The part of that which is only the rounding left by the last redemptions. */
  roundingLeft: Decimal;
  /** The main pool's capital that the day's orders dealt against, once pockets had moved. */
  dealingCapital: Decimal;
  /** After dealing, oldest first within a pool. */
  register: HeldSeries[];
  investors: InvestorNav[];
  /** The main pool first. */
  pools: PoolNav[];
  positions: Mark[];
  accounts: PositionAccount[];
  cash: CashAccount[];
  deals: Deal[];
  transfers: Transfer[];
  totals: Totals;
  checks: Check[];
}

/** The few figures of a NAV that lists and charts need. */
export type Headline = Pick<Nav, 'date' | 'netAssets' | 'netAssetsAfterDealing' | 'classes'>;

export type BridgeCause =
  GainCause | 'currency' | 'interest' | 'expenses' | 'fees' | 'subscriptions' | 'redemptions';

export interface BridgeLine {
  cause: BridgeCause;
  label: string;
  amount: Decimal;
  /** What the amount is made of, the largest first. `position` is set where a part is one. */
  parts: { label: string; position?: string; amount: Decimal }[];
}

/** The change in net assets after dealing, from one NAV to a later one. */
export interface Bridge {
  from: Day | null;
  to: Day;
  opening: Decimal;
  closing: Decimal;
  /** Every cause, in a fixed order, those of 0 included. */
  lines: BridgeLine[];
  unexplained: Decimal;
}

export interface SignOff {
  by: string;
  at: string;
  approvedBy?: string;
  /** Why the warnings were accepted. */
  warningsReason?: string;
  /** Why this version replaced an earlier one. */
  restatementReason?: string;
}

/** What the book records about a struck NAV. */
export interface StrikeRecord extends SignOff {
  /** From 1. A restatement adds one. */
  version: number;
  /** The last fact that the strike saw. */
  lastFact: number;
  /** A SHA-256 over the NAV, its sign-off and every fact and strike before it. */
  fingerprint: string;
}

/** A NAV as screens and reports take it. */
export interface NavView {
  /** `superseded` is a struck version that a restatement has replaced. */
  status: 'draft' | 'struck' | 'superseded';
  strike: StrikeRecord | null;
  nav: Nav;
  /** From the struck NAV before it. */
  bridge: Bridge;
}
