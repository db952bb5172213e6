import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Currency } from '../../basics/money';
import type { Covered, PerilWeight } from './risk';

/** `own-claims` is retrocession that the fund buys, on the sum of its own claims in the term. */
export type ContractType = 'occurrence' | 'aggregate' | 'ilw' | 'own-claims';

/** Amounts are at 100% of the layer. */
export interface Contract extends Covered {
  id: string;
  name?: string;
  cedant?: string;
  type: ContractType;
  /** Written, if absent. An inuring cover is another's, and only comes off the loss of others. */
  side?: 'written' | 'bought' | 'inuring';
  /** What its collateral earns until a statement says: its currency's cash index unless given, or `none`. */
  index?: string;
  /** The trust that holds its collateral. Its own id unless given. */
  trust?: string;
  currency: Currency;
  inception: Day;
  expiry: Day;
  /** Without one, it takes only reserves. */
  attachment?: Decimal;
  limit: Decimal;
  premium: Decimal;
  share: Decimal;
  /** Each is a part of the premium, and they add up. */
  costs: Decimal;
  brokerage?: Decimal;
  tax?: Decimal;
  /** Where the premium is paid. The trust unless given. */
  premiumTo?: 'trust' | 'cash';
  /** How many times a year the premium falls due, in advance. */
  instalments?: number;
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
  /** On a reserve that is a model's mean: its mean of the whole event's loss, before the terms. */
  modelMeanLoss?: Decimal;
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
  /** Negative for a top-up. */
  released: Decimal;
  final: boolean;
  /** The part of it that is income which no statement or index has given. */
  interest?: Decimal;
  /** The contract that it is rolled over into. */
  to?: string;
}

/** Net premium that was received, at the fund's share. */
export interface PremiumReceived {
  date: Day;
  contract: string;
  amount: Decimal;
}

export interface TrustStatement {
  date: Day;
  trust: string;
  balance: Decimal;
  /** Since the statement before, net of the trustee's charges. */
  income?: Decimal;
}

/** What the user made of a statement's break. It stands apart, so that it outlives another import. */
export interface TrustBreak {
  date: Day;
  trust: string;
  /** What is booked as income, beside the statement's own. */
  income?: Decimal;
  note?: string;
}

/** One step of a buffer table: the book's own, or one contract's. */
export interface Buffer {
  contract?: string;
  /** Up to this many months since the event. Absent on the step for any later time. */
  months?: number;
  factor: Decimal;
}
