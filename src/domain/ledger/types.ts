// These are stored in each NAV, so a field here is part of the book's format.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { CashType } from '../facts/types';
import type { KindName } from '../holdings/mark';
import type { Gains, MovementType } from '../holdings/position';
import type { Account } from './accounts';

export interface Place {
  account: Account;
  /** The position, investor or accrual within the account. */
  subject?: string;
  /** The share class that it belongs to alone. */
  class?: string;
  currency: Currency;
}

/** A debit, or a credit if negative. */
export interface Posting extends Place {
  /** In its own currency. */
  amount: Decimal;
  baseAmount: Decimal;
}

export interface Balance extends Posting {
  pool: string;
}

export type EntryType =
  | MovementType
  | CashType
  | 'revaluation'
  | 'retranslation'
  | 'accrual'
  | 'journal'
  /** A release and the collateral that it funds, as the bank sees them. */
  | 'rollover'
  | 'management-fee'
  | 'performance-fee'
  | 'fee-made-payable'
  | 'fees-waived'
  | 'subscription'
  | 'redemption'
  | 'subscription-received'
  | 'redemption-paid'
  | 'holdback-paid'
  | 'left-unpaid'
  | 'part-payment'
  | 'switch'
  | 'distribution'
  | 'distribution-paid'
  | 'reinvestment'
  | 'pocket-opened'
  | 'pocket-released'
  | 'interest-shared'
  | 'hedge-shared'
  | 'pocket-debt'
  | 'fee-credit'
  | 'fee-refund'
  | 'new-rules'
  | 'take-on'
  | 'take-on-difference'
  | 'take-on-corrected'
  | 'take-on-settled'
  | 'restated'
  | 'restatement-payment'
  | 'written-off'
  | 'rounding'
  | 'summary';

export interface EntryHeading {
  /** Its own day, which is before the last NAV's if it was entered late. */
  date: Day;
  type: EntryType;
  pool: string;
  /** The position, investor or accrual that it is about. */
  subject?: string;
  note?: string;
  reference?: string;
  /** Whether it takes back an entry of an earlier NAV, whose fact has since changed. */
  isReversal?: true;
}

/** Its postings add up to 0. Each to an equity account follows the one that gave rise to it. */
export interface Entry extends EntryHeading {
  postings: Posting[];
}

/** A position that is or was held. `cash` and `gains` run from its start, in its own currency. */
export interface PositionAccount {
  id: string;
  name: string;
  kind: KindName;
  currency: Currency;
  /** 0 once it is closed. */
  baseValue: Decimal;
  /** With what is due and not yet settled. */
  cash: Decimal;
  /** The part of `cash` that was interest. */
  interest: Decimal;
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
