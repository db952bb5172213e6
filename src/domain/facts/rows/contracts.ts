import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Covered, PerilWeight } from './risk';

export type ContractType = 'occurrence' | 'aggregate' | 'ilw';

/** Amounts are at 100% of the layer. */
export interface Contract extends Covered {
  id: string;
  name?: string;
  cedant?: string;
  type: ContractType;
  /** Written, if absent. An inuring cover is another's, and only comes off the loss of others. */
  side?: 'written' | 'bought' | 'inuring';
  /** The floating rate that its collateral earns in trust. */
  index?: string;
  currency: Currency;
  inception: Day;
  expiry: Day;
  attachment: Decimal;
  limit: Decimal;
  premium: Decimal;
  share: Decimal;
  costs: Decimal;
  reinstatements: number;
  /** One for all of them, or one for each. */
  reinstatementRate: Decimal | Decimal[];
  eventDeductible: Decimal;
  eventCap?: Decimal;
  franchise: Decimal;
  /** The ids of the contracts whose recoveries come off each loss first. */
  inuring?: string[];
  /** The first event that pays, counting those that reach the layer. */
  nthEvent?: number;
  /** Of an occurrence layer. An aggregate's is its attachment. */
  aggregateDeductible?: Decimal;
  /** The industry loss at which a warranty that pays in a straight line pays in full. */
  exhaustion?: Decimal;
  /** The id of the position that it follows. */
  renews?: string;
  expectedLoss?: Decimal;
  attachmentProbability?: Decimal;
  /** For an aggregate on a curve: how many events add to it in an average year. */
  eventsPerYear?: Decimal;
  perils?: PerilWeight[];
  lossTable?: string;
  segment?: string;
  pricing: 'multiple' | 'fixed-multiple' | 'sharpe';
  marketAdjust: boolean;
}

/** One report of an event's loss. A later report of the event replaces it. */
export interface Loss {
  contract: string;
  event: string;
  eventDate: Day;
  reportedDate: Day;
  /** The whole event's loss, before the layer's terms. A report has this or a reserve. */
  loss?: Decimal;
  /** The fund's own share of the recovery, where that is all that is known. */
  reserve?: Decimal;
  /** The most that the loss or the reserve could reasonably come to. */
  high?: Decimal;
  /** The part of the loss or the reserve that no cedant has advised. */
  ibnr?: Decimal;
  /** Claims paid so far on this event, at 100% of the layer. */
  paid?: Decimal;
}

export interface Remodel {
  date: Day;
  contract: string;
  remainingEl: Decimal;
}

export interface MarketObservation {
  date: Day;
  segment: string;
  multiple: Decimal;
}

export interface CollateralRelease {
  date: Day;
  contract: string;
  released: Decimal;
  final: boolean;
}

/** One step of a buffer table: the book's own, or one contract's. */
export interface Buffer {
  contract?: string;
  /** Up to this many months since the event. Absent on the step for any later time. */
  months?: number;
  factor: Decimal;
}
