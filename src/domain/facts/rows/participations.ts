import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { PerilWeight } from './risk';

/** A sidecar, quota share or segregated-account note. Amounts are the fund's own. */
export interface Participation {
  id: string;
  name?: string;
  /** The sponsor. */
  cedant?: string;
  currency: Currency;
  inception: Day;
  expiry: Day;
  capital: Decimal;
  /** What the whole term earns with no catastrophe, as a part of the capital. */
  noLossReturn: Decimal;
  perils: PerilWeight[];
  /** Of the capital, for a year. */
  expectedLoss?: Decimal;
  lossTable?: string;
  /** The fund's part of each loss in that table. All of it, if absent. */
  share?: Decimal;
}

/** The sponsor's value of the fund's participation at the close of `asOf`. */
export interface SponsorStatement {
  position: string;
  asOf: Day;
  received: Day;
  value: Decimal;
  /** The catastrophe losses that the value is net of, where the sponsor says. */
  losses?: Decimal;
}
