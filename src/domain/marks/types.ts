// A position's value on one day. Amounts are the fund's share, in the position's own currency.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { ContractType, PerilWeight } from '../facts/types';

/** The pool that holds every position that is not in a side pocket. */
export const MAIN_POOL = 'main';

interface PositionValue {
  id: string;
  /** The id, where the position has no name. */
  name: string;
  currency: Currency;
  value: Decimal;
  /** In the fair-value hierarchy: 2 from brokers' bids, 3 from a model or by hand. */
  level: 2 | 3;
  /** Empty for a contract on a dated loss table that names none. */
  perils: PerilWeight[];
}

/** `value = max(collateral − p1 − riskCharge − released, 0)`, to the minor unit. */
export interface ContractValue extends PositionValue {
  kind: 'contract';
  type: ContractType;
  cedant?: string;
  inception: Day;
  expiry: Day;
  /** Where the risk left comes from. */
  basis: 'curve' | 'remodel' | 'table';
  lossTable?: string;
  /** `L` */
  collateral: Decimal;
  /** `P(0)` */
  p0: Decimal;
  /** `n × R` */
  recovery: Decimal;
  /** `RP(R)` */
  reinstatementPremium: Decimal;
  p1: Decimal;
  /** Before `M` and the cap. */
  p2: Decimal;
  m: number;
  /** `min(P2 × M, L − n × R)` */
  riskCharge: Decimal;
  /** Whether the cap holds the risk charge down. */
  capped: boolean;
  /** `EL(t)` */
  el: Decimal;
  released: Decimal;
  /** Whether any event has a reported loss above 0, even one below the layer. */
  hasLoss: boolean;
  claimsPaid: Decimal;
  /** What the buffer table lets the cedant keep. Before expiry, what it would on today's losses. */
  trapped: Decimal;
  /** The rest of the trust, from expiry on. */
  releasable: Decimal;
}

/**
 * `bids`: the mean of fresh bids. `manual`: set by hand. `model`: run off from the anchor.
 * `held`: the anchor itself, for a distressed or matured bond. `written-off`: no principal is left.
 */
export type PriceSource = 'bids' | 'manual' | 'model' | 'held' | 'written-off';

export interface Bid {
  broker: string;
  date: Day;
  bid: Decimal;
}

/** The last price that was seen, from which a stale one is worked out. */
export interface Anchor {
  date: Day;
  price: Decimal;
  from: 'bids' | 'trade' | 'manual';
  /** Why the price was set by hand. */
  reason?: string;
}

/** `value = face × factor × price / 100 + accrued`, rounded once. */
export interface BondValue extends PositionValue {
  kind: 'bond';
  maturity: Day;
  face: Decimal;
  factor: Decimal;
  /** Not rounded to 4 decimals, so that the value can be recomputed from it. */
  price: Decimal;
  /** An amount. */
  accrued: Decimal;
  source: PriceSource;
  bids: Bid[];
  anchor?: Anchor;
}

interface Placed {
  /** Base currency for one unit. */
  fxRate: Decimal;
  baseValue: Decimal;
  /** `MAIN_POOL`, or a side pocket's name. */
  pool: string;
}

export type ContractMark = ContractValue & Placed;
export type BondMark = BondValue & Placed;
export type Mark = ContractMark | BondMark;

/** Cash that a position took from the fund (negative) or paid to it. */
export interface PositionFlow {
  date: Day;
  type: 'collateral' | 'release' | 'trade' | 'coupon' | 'repayment';
  amount: Decimal;
}

export const GAIN_CAUSES = [
  'premium',
  'losses',
  'riskLeft',
  'market',
  'coupons',
  'bondPrices',
] as const;
export type GainCause = (typeof GAIN_CAUSES)[number];

/** A position's gain since it was first held, by cause. It adds up to its value plus its cash. */
export type Gains = Partial<Record<GainCause, Decimal>>;
