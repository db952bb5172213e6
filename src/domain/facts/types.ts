// What a book records. A field is its file column in camel case; rates are fractions.
import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Settings } from './settings';

export const MONTHS = [
  'jan',
  'feb',
  'mar',
  'apr',
  'may',
  'jun',
  'jul',
  'aug',
  'sep',
  'oct',
  'nov',
  'dec',
] as const;

export type Curve = { curve: string; source?: string } & Record<(typeof MONTHS)[number], Decimal>;

export interface PerilWeight {
  curve: string;
  weight: Decimal;
}

export type ContractType = 'occurrence' | 'aggregate' | 'ilw';

/** Amounts are at 100% of the layer. */
export interface Contract {
  id: string;
  name?: string;
  cedant?: string;
  type: ContractType;
  currency: Currency;
  inception: Day;
  expiry: Day;
  attachment: Decimal;
  limit: Decimal;
  premium: Decimal;
  share: Decimal;
  costs: Decimal;
  reinstatements: number;
  reinstatementRate: Decimal;
  eventDeductible: Decimal;
  eventCap?: Decimal;
  franchise: Decimal;
  expectedLoss?: Decimal;
  perils?: PerilWeight[];
  lossTable?: string;
  segment?: string;
  pricing: 'multiple' | 'sharpe';
  marketAdjust: boolean;
}

/** One report of an event's loss. A later report of the event replaces it. */
export interface Loss {
  contract: string;
  event: string;
  eventDate: Day;
  reportedDate: Day;
  loss: Decimal;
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

export interface Bond {
  id: string;
  name?: string;
  isin?: string;
  cusip?: string;
  currency: Currency;
  issueDate: Day;
  maturity: Day;
  spread: Decimal;
  index?: string;
  extensionSpread?: Decimal;
  expectedLoss?: Decimal;
  perils: PerilWeight[];
}

export interface Trade {
  date: Day;
  bond: string;
  face: Decimal;
  price: Decimal;
}

export interface Quote {
  date: Day;
  bond: string;
  broker: string;
  /** Absent or 0 where the broker gave no price. */
  bid?: Decimal;
  offer?: Decimal;
}

export interface ManualPrice {
  date: Day;
  bond: string;
  price: Decimal;
  reason: string;
}

export interface IndexRate {
  date: Day;
  index: string;
  rate: Decimal;
}

export interface WriteDown {
  date: Day;
  bond: string;
  factor: Decimal;
}

/** The repayment of a bond that was called early or held past its maturity. */
export interface Repayment {
  date: Day;
  bond: string;
  price: Decimal;
}

export interface ExchangeRate {
  date: Day;
  currency: Currency;
  /** Base currency for one unit. */
  rate: Decimal;
}

export type CashType = 'interest' | 'expense' | 'fee-payment' | 'exchange';

export interface CashEntry {
  date: Day;
  type: CashType;
  currency: Currency;
  amount: Decimal;
  note?: string;
}

export interface BankBalance {
  date: Day;
  currency: Currency;
  balance: Decimal;
}

export interface ShareClass {
  class: string;
  managementFee: Decimal;
  performanceFee: Decimal;
  initialPrice: Decimal;
}

/** Details for an investor's statements. Dealing needs only the investor's id. */
export interface Investor {
  investor: string;
  name?: string;
  address?: string;
  reference?: string;
}

/** An order for an amount, for a number of shares, or to redeem `all`. */
export interface Dealing {
  date: Day;
  investor: string;
  class: string;
  type: 'subscription' | 'redemption';
  amount?: Decimal;
  shares?: Decimal;
  series?: string;
}

export interface PocketAction {
  date: Day;
  pocket: string;
  action: 'open' | 'release';
  positions?: string[];
}

/** A loss table's description. Its events are binary columns, stored under their digests. */
export interface LossTable {
  name: string;
  layout: 'year' | 'event';
  /** Whether its events have real dates. If not, a contract on it needs perils. */
  dated: boolean;
  events: number;
  years?: number;
  source: string;
  blobs: string[];
  /** What was assumed or left out in reading it. */
  warnings?: string[];
}

/** A second person's consent to strike up to `date`. Any later fact withdraws it. */
export interface Approval {
  date: Day;
  by: string;
}

/** The kinds that users import, export and edit as rows. */
export interface RowFacts {
  curves: Curve;
  classes: ShareClass;
  investors: Investor;
  fx: ExchangeRate;
  rates: IndexRate;
  market: MarketObservation;
  contracts: Contract;
  losses: Loss;
  remodels: Remodel;
  collateral: CollateralRelease;
  buffers: Buffer;
  bonds: Bond;
  trades: Trade;
  prices: Quote;
  'manual-prices': ManualPrice;
  writedowns: WriteDown;
  repayments: Repayment;
  cash: CashEntry;
  'bank-balances': BankBalance;
  dealing: Dealing;
  pockets: PocketAction;
}

export interface FactOf extends RowFacts {
  settings: Settings;
  'loss-tables': LossTable;
  approvals: Approval;
}

export type RowKind = keyof RowFacts;
export type Kind = keyof FactOf;

/** Some facts of each of some kinds. */
export type FactSet = { [K in Kind]?: readonly FactOf[K][] };
