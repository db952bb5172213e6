import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';

/** A book's settings. They are a fact, so that each NAV keeps the ones it was struck with. */
export interface Settings {
  name: string;
  currency: Currency;
  /** Marks every screen and report of an invented fund. */
  sample: boolean;
  /** The weekly valuation day, 1 for Monday to 7 for Sunday, or null for none. */
  valuationWeekday: number | null;
  valueMonthEnds: boolean;
  requireApproval: boolean;
  /** Brokers further apart than this many points raise a warning. */
  brokerGap: Decimal;
  /** A share price that moves by more than this fraction raises a warning. */
  priceTolerance: Decimal;
}

export type QuotePrice = 'best-bid' | 'mean-mid';

/** The settings that move a NAV. They are read for a day, since a change has a date. */
export interface Policy {
  /** The fund's year ends on the last day of this month. */
  yearEndMonth: number;
  /** A bid counts for this many days. */
  staleBidDays: number;
  /** A bond price below this signals a loss. */
  distressedPrice: Decimal;
  /** The part of a bond's model price that runs off with time rather than with the season. */
  timeWeight: Decimal;
  /** How fresh quotes make a price. Absent for the mean bid. */
  quotePrice?: QuotePrice;
  /** An error in a price, or an event's range, is material from this fraction. */
  materiality: Decimal;
  /** The most days before its own date that a report can count. `LOOK_BACK_DAYS` if absent. */
  lookBackDays?: number;
  /** Set where no strike may open a side pocket by itself. */
  pocketsByHand?: true;
  /** Set where an order dated the first of a month deals at the NAV of the day before. */
  dealsAtMonthEnd?: true;
}

export const LOOK_BACK_DAYS = 30;

export const POLICY_FIELDS = [
  'yearEndMonth',
  'staleBidDays',
  'distressedPrice',
  'timeWeight',
  'quotePrice',
  'materiality',
  'lookBackDays',
  'pocketsByHand',
  'dealsAtMonthEnd',
] as const satisfies (keyof Policy)[];

/** With the policy that holds from the fund's start. */
export type StoredSettings = Settings & Policy;

/** A change from before materiality had a date leaves it as it was at the start. */
export type PolicyChange = Omit<Policy, 'materiality'> & Partial<Policy> & { effective: Day };

export function defaultSettings(name: string, currency: Currency): StoredSettings {
  return {
    name,
    currency,
    sample: false,
    yearEndMonth: 12,
    valuationWeekday: 5,
    valueMonthEnds: true,
    requireApproval: false,
    staleBidDays: 7,
    distressedPrice: '90',
    timeWeight: '0.25',
    brokerGap: '2',
    priceTolerance: '0.05',
    materiality: '0.005',
  };
}
