// A NAV is stored as this JSON, so a field here is part of the book's format.
// Amounts are in the base currency unless a currency stands beside them.
import type { Check, Notice, WarningCode } from '../basics/check';
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type {
  Deal,
  Distributed,
  FeeCredit,
  FeeRefund,
  Gate,
  InvestorNav,
  Ownership,
  SeriesNav,
  Swing,
  TakeOn,
  Transfer,
} from '../capital/types';
import type { Snapshot } from '../facts/snapshot';
import type { Signed } from '../facts/types';
import type { Mark } from '../holdings/mark';
import type { GainCause } from '../holdings/position';
import type { Balance, CashAccount, Entry, PositionAccount } from '../ledger/types';

export type { CashAccount, Check, Notice, PositionAccount };
export type * from '../capital/types';

/** What a strike leaves for the next to start from. */
export interface ClosingState extends Ownership {
  /** The version of the rules that it was worked out under. */
  rules: number;
  /** The part of `unowned` which is only the rounding left by the last redemptions. */
  roundingLeft: Decimal;
  positions: Mark[];
  accounts: PositionAccount[];
  cash: CashAccount[];
  /** The ledger's, after dealing, apart from the positions' own. */
  balances: Balance[];
}

/** What a person signs: the prices, the day's dealing and the checks. It stays small in any fund. */
export interface NavSummary extends Pick<ClosingState, 'date' | 'classes' | 'pools' | 'cash'> {
  previousDate: Day | null;
  currency: Currency;
  /** Before dealing. */
  netAssets: Decimal;
  netAssetsAfterDealing: Decimal;
  /** As priced, before pockets, the year end and dealing. With `unowned` and `credits`, they make `netAssets`. */
  series: SeriesNav[];
  /** The fee credits as they were priced. Absent while nobody is netted. */
  credits?: FeeCredit[];
  /** Capital before dealing in a pool that has no holders. */
  unowned: Decimal;
  /** On the opening date of a fund that already ran. */
  takeOn?: TakeOn;
  deals: Deal[];
  distributions: Distributed[];
  gate?: Gate;
  swing?: Swing;
  checks: Check[];
  notices: Notice[];
}

/** The record that is hashed. It never goes to the window, which gets a summary or one page. */
export interface Nav extends ClosingState, NavSummary {
  /** After dealing, over all pools. */
  feesPayable: Decimal;
  performanceFeeAccrued: Decimal;
  /** The main pool's capital that the day's orders dealt against, once pockets had moved. */
  dealingCapital: Decimal;
  investors: InvestorNav[];
  transfers: Transfer[];
  refunds?: FeeRefund[];
  /** Since the NAV before. Rules 1 kept none, so read them with `entriesOf`. */
  entries?: Entry[];
}

/** A NAV, with the facts that it was worked out from. */
export interface Predecessor {
  nav: Nav;
  seen: Snapshot;
}

/** The few figures of a NAV that lists and charts need. */
export type Headline = Pick<Nav, 'date' | 'netAssets' | 'netAssetsAfterDealing' | 'classes'>;

export type BridgeCause =
  | GainCause
  | 'currency'
  | 'interest'
  | 'otherIncome'
  | 'expenses'
  | 'fees'
  | 'subscriptions'
  | 'redemptions'
  | 'distributions'
  | 'takeOnDifference'
  | 'newRules';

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
  /** Set where it opens with the outgoing administrator's net assets, on the opening date. */
  isFromTakeOn?: true;
  opening: Decimal;
  closing: Decimal;
  /** In a fixed order. The causes that any fund has are there even when they are 0. */
  lines: BridgeLine[];
  unexplained: Decimal;
}

/** One reason, for some warnings of one cause. */
export interface Acceptance {
  code: WarningCode;
  reason: string;
  /** The NAV that it was first given for. */
  since: Day;
  /** Their places among the NAV's checks. */
  warnings: number[];
}

export interface SignOff {
  /** The version of the rules that struck it. Absent for version 1. */
  rules?: number;
  by: string;
  /** The system's account that `by` worked under. */
  account?: string;
  at: string;
  approvedBy?: string;
  /** The release of Perilbook that struck it. */
  appVersion?: string;
  /** Why the warnings were accepted, in one line. */
  warningsReason?: string;
  reasons?: Acceptance[];
  /** Why this version replaced an earlier one. */
  restatementReason?: string;
  /** Each change to the book's people since the NAV struck before, in words. */
  peopleChanged?: string[];
  /** Each restore of a backup since then, in words. */
  restored?: string[];
  signed?: Signed;
}

/** What the book records about a struck NAV. */
export interface StrikeRecord extends SignOff {
  /** From 1. A restatement adds one. */
  version: number;
  rules: number;
  /** The last fact that the strike saw. */
  lastFact: number;
  /** A SHA-256 over the NAV and the history before it. Where people signed, it is what they signed. */
  fingerprint: string;
}

/** A NAV with where it stands in the book. */
export interface NavView {
  /** `superseded` is a struck version that a restatement has replaced. */
  status: 'draft' | 'struck' | 'superseded' | 'withdrawn';
  strike: StrikeRecord | null;
  nav: Nav;
  /** From the struck NAV before it. */
  bridge: Bridge;
}
