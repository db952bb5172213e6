// What others say of the fund, and what was made of it. None of these moves a NAV.
import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

/** A line of another administrator's valuation. */
export interface TheirValue {
  date: Day;
  /** It may be one that the book lacks. */
  position: string;
  /** In the base currency, with accrued interest. */
  value: Decimal;
  quantity?: Decimal;
  price?: Decimal;
  /** In the base currency. */
  accrued?: Decimal;
}

/** Why a position's two values differ. A blank one ends the note before it. */
export interface BreakNote {
  date: Day;
  position: string;
  note: string;
}

export interface BankLine {
  date: Day;
  currency: Currency;
  /** Negative for money paid out. */
  amount: Decimal;
  text?: string;
  reference?: string;
  account?: string;
  /** The account's, once this line has moved it. */
  balance?: Decimal;
}

/** Bank lines and cash movements that a user has matched, each named by its key. */
export interface BankMatch {
  date: Day;
  currency: Currency;
  lines: string[];
  movements: string[];
  /** The user has said that these, though alike, are not the same payment. */
  isApart?: true;
}
