// All that the rest of the program knows about a kind of holding.
import type { Notice, Warning } from '../basics/check';
import type { Message } from '../basics/refusal';
import type { Day } from '../basics/day';
import type { Big, Decimal } from '../basics/decimal';
import type { RowCheck } from '../facts/validation';
import type { Snapshot } from '../facts/snapshot';
import type { FactOf, Kind, LossEvent, PerilWeight, RowKind } from '../facts/types';
import type { LayerOnTable } from '../risk/table-risk';
import type { HoldingDisplay } from './display';
import type { ExpectedCash } from './expected-cash';
import type { MarkFigures, KindName, Level, PositionValue } from './mark';
import type { Outcome, SinceMark } from './outcome';
import type { Outlook } from './outlook';
import type { Position } from './position';
import type { LossEstimate } from './range';
import type { StakeOrReason } from './stake';

/** A sign that a loss has reached a position, so that it might belong in a side pocket. */
export interface Hit {
  /** Absent where prices or write-downs, which name no event, are the only sign. */
  event?: { name: string; date: Day };
  /** The day from which the book knew of it. */
  known: Day;
  /** The event's latest report, and what it adds to the fund's loss. */
  loss?: { reported?: Decimal; attachment?: Decimal; cost: Decimal };
  /** Set where no claim is expected: it erodes a deductible, or else comes near to one. */
  withoutClaim?: 'erodes' | 'nears';
  priced?: { price: Decimal; factor: Decimal };
}

/** In the position's currency, and shared among `perils` by their weights. */
export interface Exposure {
  perils: PerilWeight[];
  /** The cover or principal that is still on risk. */
  cover: Big;
  expectedLoss: Big;
  /** The cover that the fund has bought and can still claim on. */
  protection?: Big;
}

/** The fund's share of the losses reported, in the position's currency. A recovery is negative. */
export interface Claims {
  incurred: Big;
  paid: Big;
}

/** In the position's currency, with how it was measured. */
export interface PriceFall {
  amount: Big;
  basis: string;
}

/** How collateral that is held against claims divides, in the position's currency. */
export interface Trust {
  expiry: Day;
  recovery: Decimal;
  claimsPaid: Decimal;
  trapped: Decimal;
  releasable: Decimal;
}

/** The parts of the gross premium that never reach the fund. */
export type Deductions = Record<'brokerage' | 'tax' | 'costs', Decimal>;

/** In the position's currency: the discount earned since it was first held, and on what is still held. */
export type Accretion = Record<'earned' | 'held', Big>;

/** What is held had this cost, in the position's currency, from `date` until the next step. */
export interface CostStep {
  date: Day;
  cost: Big;
}

/** A figure behind a level 3 value that no market shows. */
export interface UnobservableInput {
  name: string;
  type: 'percent' | 'factor';
  figure: number;
}

export type RowChecks = { [K in RowKind]?: RowCheck<FactOf[K]> };

/** A struck NAV keeps its marks and not its positions, so what reports need takes a mark. */
export interface HoldingValuation<Value extends PositionValue, Own extends Position<Value>> {
  name: KindName;
  /** Its line in the ledger and in the statement of net assets. A code never changes its meaning. */
  account: { code: string; name: string };
  /** The level of one that came and went between two NAVs. */
  usualLevel: Level;
  canBePocketed: boolean;

  /** The rows that make one. */
  terms: RowKind;
  /** For `terms`, and for each kind of row that can be about one. */
  checks: RowChecks;
  positionsIn(snapshot: Snapshot): Own[];
  /** What marks from `from` to `to` will ask of loss tables, so that it can be worked out first. */
  tablesNeeded?(position: Own, from: Day, to: Day): LayerOnTable[];

  hitsOn?(position: Own, day: Day): Hit[];
  /** Of one event, or of them all. */
  claimsOn?(position: Own, day: Day, event?: string): Claims;
  /** The part of an event's claims that no cedant has advised. */
  ibnrOn?(position: Own, day: Day, event: string): Big;
  /** What it would lose if the reports of these events were higher by the fraction `rise`. */
  costOfGreaterLosses?(position: Own, day: Day, events: readonly string[], rise: Decimal): Big;
  /** For a kind whose premium is income. Any other's is an estimate, and part of its gains. */
  deductionsOf?(position: Own): Deductions;
  /** For a kind that is traded. Any other has cost what it has not yet paid back. */
  costsOf?(position: Own): readonly CostStep[];
  accretionOn?(position: Own, day: Day): Accretion;
  /** What tested a mark before the next NAV. */
  outcomesOf?(position: Own, since: SinceMark<Value>): Outcome[];
  /** For a kind that has a price and no reports: what an event that it was exposed to took off it. */
  priceFallOn?(position: Own, event: LossEvent, day: Day): PriceFall | undefined;
  /** One for each event that has a report on it. A kind with a market price has none. */
  estimatesOn?(position: Own, day: Day): LossEstimate[];
  /** Whether its mark knows nothing of an event that could have reached it. */
  isSilentOn?(position: Own, event: LossEvent, day: Day): boolean;
  /** Why its mark may not be struck. */
  errorsOn?(position: Own, day: Day): Message[];
  /** Why nobody may deal in a pool that holds it. */
  dealingErrorsOn?(position: Own, day: Day): Message[];
  /** The first day whose cash a row of this kind and date can change, where that is not its own. */
  firstDayAffected?(position: Own, kind: Kind, date: Day): Day;
  /** About those that are held on `day`. */
  warningsOn?(held: readonly Own[], day: Day): Warning[];
  noticesOn?(held: readonly Own[], day: Day): Notice[];
  /** What it stands to earn and lose. A kind without this bears no catastrophe risk. */
  stakeOn?(position: Own, outlook: Outlook): StakeOrReason;
  /** Figures to judge it by, such as a yield. They are no part of its mark, and no NAV keeps them. */
  measuresOn?(position: Own, day: Day): MarkFigures;
  /** After `day` and up to `last`, from what the fund has or owes at the close of `day`. */
  cashToCome?(position: Own, day: Day, last: Day): ExpectedCash[];

  exposureOf?(mark: Value, day: Day, snapshot: Snapshot): Exposure;
  /** Whether it gains from its perils, where other holdings lose. */
  isProtection?(mark: Value): boolean;
  unobservableInputsOf?(mark: Value): UnobservableInput[];
  trustOf?(mark: Value): Trust | undefined;
  /** What it would lose in value if the price of its risk were higher by the fraction `rise`. */
  costOfDearerRisk?(mark: Value, rise: number): Big;
}

export type HoldingKind<
  Value extends PositionValue = PositionValue,
  Own extends Position<Value> = Position<Value>,
> = HoldingValuation<Value, Own> & HoldingDisplay<Value, Own>;
