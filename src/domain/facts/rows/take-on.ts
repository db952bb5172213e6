// What an outgoing administrator hands over, as it stood after the dealing of the opening date.
import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

/** One investor's shares of one series. Its prices and `value` are in its class's currency. */
export interface RegisterEntry {
  date: Day;
  investor: string;
  class: string;
  shares: Decimal;
  price: Decimal;
  series?: string;
  highWaterMark?: Decimal;
  hurdleFrom?: Day;
  /** In the base currency. */
  accruedFee?: Decimal;
  /** In the class's currency: what the investor's redeemed shares left to set against later fees. */
  feeCarried?: Decimal;
  pocket?: string;
  /** Only checked, against shares × price. */
  value?: Decimal;
}

export interface OpeningBalance {
  date: Day;
  type: 'cash' | 'fees-payable' | 'payable' | 'receivable';
  currency: Currency;
  /** What the fund owes is positive too. */
  amount: Decimal;
  pocket?: string;
  settleDate?: Day;
  /** Tells apart two of one type, such as two bank accounts. */
  name?: string;
}

export interface PastPrice {
  date: Day;
  class: string;
  price: Decimal;
}
