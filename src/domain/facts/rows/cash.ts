import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

export type CashType = 'interest' | 'expense' | 'fee-payment' | 'exchange';

export interface CashEntry {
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
}

/** An expense, or an income, that is spread evenly over some days. */
export interface Accrual {
  id: string;
  name?: string;
  currency: Currency;
  /** Negative for an expense. */
  amount: Decimal;
  from: Day;
  to: Day;
}

export interface BankBalance {
  date: Day;
  currency: Currency;
  balance: Decimal;
  /** Without one, the balance is all of that currency's cash. */
  account?: string;
}
