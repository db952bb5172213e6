import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

export type CashType = 'interest' | 'expense' | 'fee-payment' | 'exchange';

/** Who bears an item alone. With neither, it is the main pool's. */
export interface Bearer {
  pocket?: string;
  class?: string;
}

export interface CashEntry extends Bearer {
  date: Day;
  type: CashType;
  currency: Currency;
  amount: Decimal;
  note?: string;
  /** The accrual that it settles, which makes it no expense of its own day. */
  accrual?: string;
  /** Whether it closes that accrual. */
  final?: boolean;
  reference?: string;
  /** The heading that the accounts show it under, such as Audit. */
  account?: string;
}

/** An expense, or an income, that is spread evenly over some days. */
export interface Accrual extends Bearer {
  id: string;
  name?: string;
  currency: Currency;
  /** Negative for an expense. */
  amount: Decimal;
  from: Day;
  to: Day;
  account?: string;
}

/** An account that the user has added, for journals. */
export interface UserAccount {
  account: string;
  type: 'asset' | 'liability' | 'income' | 'expense';
}

/** The lines that share a reference are one journal. */
export interface JournalLine extends Bearer {
  reference: string;
  date: Day;
  /** Cash, or one of the user's. */
  account: string;
  currency: Currency;
  /** A debit is positive. */
  amount: Decimal;
  note?: string;
  reverseOn?: Day;
}

export interface BankBalance {
  date: Day;
  currency: Currency;
  balance: Decimal;
  /** Without one, the balance is all of that currency's cash. */
  account?: string;
}
