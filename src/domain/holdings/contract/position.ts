import { between, latest, remembered, unique, upTo } from '../../basics/collections';
import { type Day, earlierOf } from '../../basics/day';
import {
  type Big,
  type Decimal,
  fromNumber,
  max,
  min,
  sumOf,
  toNumber,
  ZERO,
} from '../../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import { cashAmount } from '../../facts/cash-amount';
import type { Snapshot } from '../../facts/snapshot';
import type { CollateralRelease, Contract, MarketObservation, Remodel } from '../../facts/types';
import type { LayerOnTable, RiskLeft } from '../../risk/table-risk';
import { amountReported, collateralOf, netPremiumOf } from './recovery';
import { type LossState, lossStateOn } from './losses';
import { ContractRisk } from './risk';
import type { Description, Gains, Movement, Position } from '../position';
import { marketFactor, marketOf, priceOfRisk, type PricingBasis, pricingBasis } from './risk-price';
import { trustOn } from './trust';
import type { ContractValue } from './mark';

const TYPE_LABELS = { occurrence: 'Occurrence', aggregate: 'Aggregate', ilw: 'ILW' };

/** Every step from a contract's inputs to its value on one day. */
export interface ContractWorking {
  risk: ContractRisk;
  basis: PricingBasis;
  losses: LossState;
  remodel?: Remodel;
  left: RiskLeft;
  p2: number;
  m: number;
  /** `P2 × M`, before the cap. */
  marketPrice: Big;
  riskCharge: Big;
  released: Big;
  value: Big;
}

/** `V(t) = L − P1(t) − min(P2(t) × M(t), L − n × R) − released` */
export class ContractPosition implements Position<ContractValue> {
  readonly kind = 'contract';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  /** `L` */
  readonly collateral: Big;
  /** `P(0)` */
  readonly p0: Big;
  readonly market: readonly MarketObservation[];
  /** The day of its final release, from which it is no longer held. */
  readonly closed?: Day;
  private readonly noLosses: LossState;
  private readonly lossStates: LossState[];
  private readonly remodels: readonly Remodel[];
  private readonly releases: readonly CollateralRelease[];
  /** The days from which one of its curves is replaced. */
  private readonly curveChanges: { date: Day }[];
  private readonly risks = new Map<Day, ContractRisk>();
  private readonly bases = new Map<ContractRisk, PricingBasis>();
  private lastWorking?: { day: Day; working: ContractWorking };

  constructor(
    readonly snapshot: Snapshot,
    readonly contract: Contract,
  ) {
    const { id } = contract;
    this.id = id;
    this.name = contract.name ?? id;
    this.currency = contract.currency;
    this.collateral = collateralOf(contract);
    this.p0 = netPremiumOf(contract);
    this.curveChanges = (contract.perils ?? [])
      .flatMap(({ curve }) => snapshot.about('curves', curve).flatMap((c) => c.effective ?? []))
      .sort()
      .map((date) => ({ date }));
    this.market = marketOf(snapshot, contract);
    this.remodels = contract.lossTable === undefined ? snapshot.about('remodels', id) : [];
    this.releases = snapshot.about('collateral', id);
    this.closed = this.releases.find((release) => release.final)?.date;

    const reports = snapshot.about('losses', id);
    const reportDates = unique(reports.map((report) => report.reportedDate));
    this.noLosses = lossStateOn(contract, [], contract.inception);
    this.lossStates = reportDates.map((date) => lossStateOn(contract, reports, date));
  }

  describe(): Description {
    const { type, cedant, inception, expiry, perils = [], lossTable } = this.contract;
    return { type: TYPE_LABELS[type], cedant, start: inception, end: expiry, perils, lossTable };
  }

  /** By the curves that are in force on `day`. */
  riskOn(day: Day): ContractRisk {
    const since = latest(this.curveChanges, day)?.date ?? '';
    return remembered(
      this.risks,
      since,
      () => new ContractRisk(this.snapshot, this.contract, since),
    );
  }

  /** Worked out on first use, since on a loss table it takes a pass over the events. */
  private basisOf(risk: ContractRisk): PricingBasis {
    return remembered(this.bases, risk, () =>
      pricingBasis(this.contract, toNumber(this.p0), risk.wholeTerm(this.noLosses)),
    );
  }

  isHeldOn(day: Day): boolean {
    return day >= this.contract.inception && (this.closed === undefined || day < this.closed);
  }

  lossesOn(day: Day): LossState {
    return latest(this.lossStates, day) ?? this.noLosses;
  }

  tablesNeeded(from: Day, to: Day): LayerOnTable[] {
    const { inception, expiry } = this.contract;
    if (to < inception) return [];
    const changes = this.lossStates.filter(({ date }) => date > from && date <= to);
    const states = from < expiry ? [this.lossesOn(from), ...changes] : [];
    const atRisk = states.filter(({ date, room }) => date < expiry && room > 0);
    const days = [from, ...between(this.curveChanges, from, to).map(({ date }) => date)];
    const exposures = days.flatMap((day) =>
      [this.noLosses, ...atRisk].flatMap((state) => this.riskOn(day).exposureGiven(state) ?? []),
    );
    return unique(exposures);
  }

  workingOn(day: Day): ContractWorking {
    if (this.lastWorking?.day !== day) this.lastWorking = { day, working: this.workOut(day) };
    return this.lastWorking.working;
  }

  private workOut(day: Day): ContractWorking {
    const losses = this.lossesOn(day);
    const remodel = latest(this.remodels, day);
    const risk = this.riskOn(day);
    const left = risk.leftAfter(day, losses, remodel);
    const basis = this.basisOf(risk);
    const p2 = priceOfRisk(this.contract, basis, left);
    const m = marketFactor(this.market, this.contract, basis, day);
    const marketPrice = this.rounded(p2 * m);
    const riskCharge = min(marketPrice, losses.coverLeft);
    const released = this.releasedBy(day);
    const value = max(this.collateral.minus(losses.p1).minus(riskCharge).minus(released), ZERO);
    return { risk, basis, losses, remodel, left, p2, m, marketPrice, riskCharge, released, value };
  }

  private releasedBy(day: Day): Big {
    return sumOf(upTo(this.releases, day), (release) => this.cashOf(release));
  }

  private cashOf({ released }: CollateralRelease): Big {
    return cashAmount(this.snapshot, released, this.currency);
  }

  valueOn(day: Day): Decimal {
    return this.text(this.workingOn(day).value);
  }

  markOn(day: Day): ContractValue {
    const { id, name, currency, contract } = this;
    const { losses, remodel, left, p2, m, marketPrice, riskCharge, released, value } =
      this.workingOn(day);
    const trust = trustOn(this.snapshot, contract, losses, released, day);
    const { type, cedant, inception, expiry, lossTable, perils = [] } = contract;
    const curveBasis = remodel ? 'remodel' : 'curve';
    return {
      id,
      name,
      currency,
      type,
      cedant,
      inception,
      expiry,
      lossTable,
      perils,
      kind: 'contract',
      level: 3,
      basis: lossTable === undefined ? curveBasis : 'table',
      value: this.text(value),
      collateral: this.text(this.collateral),
      p0: this.text(this.p0),
      recovery: this.text(losses.recovery),
      reinstatementPremium: this.text(losses.reinstatementPremium),
      p1: this.text(losses.p1),
      p2: this.text(this.rounded(p2)),
      m,
      riskCharge: this.text(riskCharge),
      capped: marketPrice.gt(riskCharge),
      el: this.text(this.rounded(left.el)),
      released: this.text(released),
      hasLoss: losses.events.some((event) => ZERO.lt(amountReported(event))),
      claimsPaid: this.text(trust.claimsPaid),
      trapped: this.text(trust.trapped),
      releasable: this.text(trust.releasable),
    };
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    const cash = this.text(this.p0.minus(this.collateral));
    const funding: Movement = { date: this.contract.inception, type: 'collateral', cash };
    const releases = this.releases.map((release): Movement => ({
      date: release.date,
      type: 'release',
      cash: this.cashOf(release).toFixed(),
    }));
    return between([funding, ...releases], after, last);
  }

  /** `P2` as it would be had nothing been reported or remodelled. */
  private untouchedPriceOn(day: Day): Big {
    const { risk, basis } = this.workingOn(day);
    const left = risk.leftAfter(day, this.noLosses);
    return min(this.rounded(priceOfRisk(this.contract, basis, left)), this.collateral);
  }

  gainsUpTo(day: Day): Gains {
    const lastDay = earlierOf(day, this.closed ?? day);
    const { losses, p2, riskCharge, value } = this.workingOn(lastDay);
    const untouched = this.untouchedPriceOn(lastDay);
    const beforeMarket = min(this.rounded(p2), losses.coverLeft);

    // A commutation, or a release that a later loss cannot call back, changes what the loss cost.
    const kept = this.releasedBy(day).plus(this.isHeldOn(day) ? value : ZERO);
    const settlement = kept.minus(this.collateral.minus(losses.p1).minus(riskCharge));
    return {
      premium: this.text(this.p0.minus(untouched).plus(losses.reinstatementPremium)),
      losses: this.text(settlement.minus(losses.recovery)),
      riskLeft: this.text(untouched.minus(beforeMarket)),
      market: this.text(beforeMarket.minus(riskCharge)),
    };
  }

  private rounded(amount: number): Big {
    return roundMoney(fromNumber(amount), this.currency);
  }

  private text(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}
