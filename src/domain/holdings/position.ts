import type { Day } from '../basics/day';
import { type Big, big, type Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { Covered, PerilWeight } from '../facts/types';
import type { KindName, PositionValue } from './mark';

/** What can be said of a position without valuing it. */
export interface Description extends Covered {
  /** `Aggregate`, `Cat bond` */
  type: string;
  /** It bears no catastrophe risk, unlike most of its kind. */
  isOrdinary?: true;
  /** It gains from its perils, where other holdings lose. */
  isProtection?: true;
  /** Its value can rightly be below 0. */
  canOwe?: true;
  cedant?: string;
  /** Its first and last days, as its terms give them. Each is blank where it has none. */
  start: Day;
  end: Day;
  perils: PerilWeight[];
  lossTable?: string;
  /** What the loss in its reports is. Absent for one that has a price, and takes no reports. */
  reportsOf?: string;
  /** It has no attachment, so an event's loss says nothing of its claim. */
  takesReservesOnly?: true;
  /** The floating rate that it earns. */
  index?: string;
}

export type MovementType =
  | 'collateral'
  | 'premium'
  | 'top-up'
  | 'release'
  | 'protection'
  | 'recovery'
  | 'capital'
  | 'payout'
  | 'trade'
  | 'trade-settled'
  | 'coupon'
  | 'repayment'
  | 'exchange';

/**
 * What passed between a position and the fund on one day: positive where the fund gains it. A deal
 * that settles later makes two, so that neither needs a fact from after its own day.
 */
export interface Movement {
  date: Day;
  type: MovementType;
  cash?: Decimal;
  /** What became receivable, or payable if negative. Settling takes it away again. */
  due?: Decimal;
  /** The part of `cash` that is interest. */
  interest?: Decimal;
  /** On a settlement, the day of its deal. */
  booked?: Day;
  /** Where the cash is not in the position's currency: its own, and its worth in the position's. */
  foreign?: { currency: Currency; worth: Decimal };
  reference?: string;
}

/** What a movement took out of the position. A deal counts when it is booked, and so owed. */
export function paidOutBy({ cash = '0', due = '0', foreign }: Movement): Big {
  return foreign ? big(foreign.worth) : big(cash).plus(due);
}

/** The sums of a position's movements so far, which the ledger carries from strike to strike. */
export interface Paid {
  /** Cash, and what is due. */
  total: Big;
  interest: Big;
}

export const GAIN_CAUSES = [
  'premium',
  'losses',
  'riskLeft',
  'market',
  'trustInterest',
  'statements',
  'overrides',
  'coupons',
  'bondPrices',
  'securities',
  'currencyDeals',
] as const;
export type GainCause = (typeof GAIN_CAUSES)[number];

/** A position's gain since it was first held, by cause. */
export type Gains = Partial<Record<GainCause, Decimal>>;

/** Something that the fund holds, held or will hold, ready to be valued on any day. */
export interface Position<Value extends PositionValue = PositionValue> {
  readonly snapshot: Snapshot;
  readonly kind: KindName;
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  describe(): Description;
  isHeldOn(day: Day): boolean;
  /** The value alone, on a day when it is held. Quicker than `markOn`, and equal to it. */
  valueOn(day: Day): Decimal;
  markOn(day: Day): Value;
  /** In date order. It reads no fact dated after `last`, and costs only what those days hold. */
  movementsBetween(after: Day, last: Day): Movement[];
  /** On any day since it was first held. The ledger refuses any but `value + paid.total` in all. */
  gainsUpTo(day: Day, paid: Paid): Gains;
}
