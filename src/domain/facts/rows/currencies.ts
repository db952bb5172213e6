import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';

export interface ExchangeRate {
  date: Day;
  currency: Currency;
  /** Base currency for one unit. */
  rate: Decimal;
}

/** A deal of one currency for another. Until it settles, it is a forward. */
export interface Exchange {
  id: string;
  date: Day;
  buyCurrency: Currency;
  buyAmount: Decimal;
  sellCurrency: Currency;
  sellAmount: Decimal;
  settleDate?: Day;
  /** The share class that it hedges, which takes its whole result. */
  class?: string;
}

export interface ForwardRate {
  date: Day;
  currency: Currency;
  /** From `date` to delivery. */
  days: number;
  /** Base currency for one unit. */
  rate: Decimal;
}
