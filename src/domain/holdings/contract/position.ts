import { between, latest, remembered, unique } from '../../basics/collections';
import { type Day, earlierOf, END_OF_TIME } from '../../basics/day';
import {
  type Big,
  type Decimal,
  fromNumber,
  max,
  min,
  ONE,
  toNumber,
  ZERO,
} from '../../basics/decimal';
import { formatCompact } from '../../basics/format';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import type { Snapshot } from '../../facts/snapshot';
import { trustIndexOf } from '../../facts/trusts';
import type { Contract, ContractType, PerilWeight, Remodel } from '../../facts/types';
import { type LayerOnTable, perilWeightsOf, type RiskLeft } from '../../risk/table-risk';
import { amountReported, type CountedReport } from '../loss-reports';
import { incomeOf, type TrustIncome } from './income';
import { type LossState, lossStateOn, type ReportedProgramme, withReports } from './losses';
import { type ContractMoney, moneyOf } from './money';
import { movementsOf } from './movements';
import { ContractRisk } from './risk';
import type { Description, Gains, Movement, Position } from '../position';
import { marketFactor, priceOfRisk, type PricingBasis, pricingBasis } from './risk-price';
import { trustOn } from './trust';
import type { ContractValue } from './mark';

const TYPE_LABELS = {
  occurrence: 'Occurrence',
  aggregate: 'Aggregate',
  ilw: 'ILW',
  'own-claims': 'Own claims',
};
const LOSS_LABELS: Partial<Record<ContractType, string>> = {
  ilw: 'Industry loss',
  'own-claims': "The fund's own claims",
};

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
  interest: Big;
  /** Absent unless its premium is paid to the fund's bank. */
  premiumDue?: Big;
  value: Big;
}

/**
 * With `P(t) = P1(t) + min(P2(t) × M(t), L − n × R)`, a contract that the fund has written is worth
 * `L + interest − P(t) − released` and any premium that its bank is due, and one that it has bought `P(t) − released`.
 */
export class ContractPosition implements Position<ContractValue> {
  readonly kind = 'contract';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  readonly isBought: boolean;
  /** `L` */
  readonly collateral: Big;
  /** `P(0)` */
  readonly p0: Big;
  readonly reports: readonly CountedReport[];
  readonly programme: ReportedProgramme;
  /** The day of its final release, from which it is no longer held. */
  readonly closed?: Day;
  readonly money: ContractMoney;
  readonly noLosses: LossState;
  private trustIncome?: TrustIncome;
  private readonly remodels: readonly Remodel[];
  /** The days from which its table or one of its curves is replaced. */
  private readonly modelChanges: { date: Day }[];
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
    this.isBought = contract.side === 'bought';
    this.money = moneyOf(snapshot, contract);
    this.collateral = this.money.collateral;
    this.p0 = this.money.p0;
    this.closed = this.money.closed;
    this.programme = this.money.losses.programme;
    this.reports = this.programme[this.programme.length - 1].reports;
    this.noLosses = this.money.losses.none;
    this.modelChanges = [
      ...(contract.perils ?? []).flatMap(({ curve }) => snapshot.about('curves', curve)),
      ...snapshot.about('loss-tables', contract.lossTable ?? ''),
    ]
      .flatMap(({ effective }) => effective ?? [])
      .sort()
      .map((date) => ({ date }));
    this.remodels = contract.lossTable === undefined ? snapshot.about('remodels', id) : [];
  }

  get income(): TrustIncome {
    this.trustIncome ??= incomeOf(this.snapshot, this.contract);
    return this.trustIncome;
  }

  describe(): Description {
    const { cedant, inception, expiry, perils = [], lossTable, attachment } = this.contract;
    const { coveredPerils, coveredRegions } = this.contract;
    const type = TYPE_LABELS[this.contract.type] + (this.isBought ? ', bought' : '');
    const side = this.isBought && ({ isProtection: true, canOwe: true } as const);
    const whose = LOSS_LABELS[this.contract.type] ?? "Cedant's loss";
    const reportsOf =
      attachment === undefined
        ? "The fund's own reserve"
        : `${whose}; attaches at ${formatCompact(attachment)}`;
    return {
      type,
      ...side,
      reportsOf,
      ...(attachment === undefined && { takesReservesOnly: true }),
      cedant,
      start: inception,
      end: expiry,
      perils,
      lossTable,
      coveredPerils,
      coveredRegions,
      index: trustIndexOf(this.snapshot, this.contract),
    };
  }

  /** By the curves and the table that are in force on `day`. */
  riskOn(day: Day): ContractRisk {
    const since = latest(this.modelChanges, day)?.date ?? '';
    return remembered(
      this.risks,
      since,
      () => new ContractRisk(this.snapshot, this.programme, since),
    );
  }

  /** Worked out on first use, since on a loss table it takes a pass over the events. */
  private basisOf(risk: ContractRisk): PricingBasis {
    return remembered(this.bases, risk, () =>
      pricingBasis(this.contract, toNumber(this.p0), risk.wholeTerm(this.noLosses)),
    );
  }

  isHeldOn(day: Day): boolean {
    return this.money.isHeldOn(day);
  }

  lossesOn(day: Day): LossState {
    return this.money.losses.on(day);
  }

  tablesNeeded(from: Day, to: Day): LayerOnTable[] {
    const { inception, expiry } = this.contract;
    if (to < inception) return [];
    const changes = this.money.losses.states.filter(({ date }) => date > from && date <= to);
    const states = from < expiry ? [this.lossesOn(from), ...changes] : [];
    const atRisk = states.filter(({ date, room }) => date < expiry && room > 0);
    const days = [from, ...between(this.modelChanges, from, to).map(({ date }) => date)];
    const exposures = days
      .map((day) => this.riskOn(day))
      .flatMap((risk) => [
        risk.exposureAtInception(this.noLosses),
        ...[this.noLosses, ...atRisk].map((state) => risk.exposureGiven(state)),
      ]);
    return unique(exposures.flatMap((exposure) => exposure ?? []));
  }

  workingOn(day: Day): ContractWorking {
    if (this.lastWorking?.day !== day) this.lastWorking = { day, working: this.workOut(day) };
    return this.lastWorking.working;
  }

  valueGiven(reports: readonly CountedReport[], day: Day): Big {
    const programme = withReports(this.programme, reports, day);
    return this.workOut(day, lossStateOn(this.contract, programme, day)).value;
  }

  /** A reserve says nothing of how far into the layer the loss may run, so it may take more of it. */
  highOf({ loss, reserve = '0' }: CountedReport, factor: Big): Big {
    if (loss !== undefined) return factor.times(loss);
    if (ZERO.eq(reserve)) return ZERO;
    const { share, limit } = this.contract;
    return factor.minus(ONE).times(share).times(limit).plus(reserve);
  }

  private workOut(day: Day, losses = this.lossesOn(day)): ContractWorking {
    const remodel = latest(this.remodels, day);
    const risk = this.riskOn(day);
    const left = risk.leftAfter(day, losses, remodel);
    const basis = this.basisOf(risk);
    const p2 = priceOfRisk(this, basis, left);
    const m = marketFactor(this, basis, day);
    const marketPrice = this.rounded(p2 * m);
    const riskCharge = min(marketPrice, losses.coverLeft);
    const released = this.money.releasedBy(day);
    const interest = this.income.earnedBy(day);
    const premiumDue = this.money.isPaidToBank ? this.money.premiumDueOn(day) : undefined;
    const net = this.beforeReleases(losses.p1.plus(riskCharge), interest).minus(released);
    // A buyer can owe: a reinstatement premium, or a recovery on a loss that has since shrunk.
    const inContract = this.isBought ? net : max(net, ZERO);
    const value = premiumDue ? inContract.plus(premiumDue) : inContract;
    return {
      risk,
      basis,
      losses,
      remodel,
      left,
      p2,
      m,
      marketPrice,
      riskCharge,
      released,
      interest,
      premiumDue,
      value,
    };
  }

  private beforeReleases(price: Big, interest: Big): Big {
    return this.isBought ? price : this.collateral.minus(price).plus(interest);
  }

  valueOn(day: Day): Decimal {
    return this.text(this.workingOn(day).value);
  }

  markOn(day: Day): ContractValue {
    const { id, name, currency, contract } = this;
    const working = this.workingOn(day);
    const { losses, remodel, left, p2, m, marketPrice, riskCharge, released, interest } = working;
    const trust = trustOn(this.income, day);
    const { type, cedant, inception, expiry, lossTable } = contract;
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
      perils: this.perilsOn(day),
      kind: 'contract',
      level: 3,
      side: this.isBought ? 'bought' : undefined,
      basis: lossTable === undefined ? curveBasis : 'table',
      value: this.text(working.value),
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
      interest: this.income.isKnownOn(day) ? this.text(interest) : undefined,
      premiumDue: working.premiumDue && this.text(working.premiumDue),
      hasLoss: losses.events.some((event) => ZERO.lt(amountReported(event))),
      claimsPaid: this.text(trust.claimsPaid),
      trapped: this.text(trust.trapped),
      releasable: this.text(trust.releasable),
    };
  }

  /** Where its table names perils, each one's part of its expected loss. */
  private perilsOn(day: Day): PerilWeight[] {
    return perilWeightsOf(this.riskOn(day).ofTerm(this.noLosses)) ?? this.contract.perils ?? [];
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    return movementsOf(this.money, after, last);
  }

  /** `P2` as it would be had nothing been reported or remodelled. */
  private untouchedPriceOn(day: Day): Big {
    const { risk, basis } = this.workingOn(day);
    const left = risk.leftAfter(day, this.noLosses);
    return min(this.rounded(priceOfRisk(this, basis, left)), this.collateral);
  }

  /** A commutation, or a release that a later loss cannot call back, changes what the loss cost. */
  settlementGain(day: Day): Big {
    return this.gainOverMark(day).minus(this.premiumKeptBy(day) ?? ZERO);
  }

  private gainOverMark(day: Day): Big {
    const lastDay = earlierOf(day, this.closed ?? day);
    const { losses, riskCharge, interest, premiumDue = ZERO, value } = this.workingOn(lastDay);
    const kept = this.money.releasedBy(day).plus(this.isHeldOn(day) ? value : ZERO);
    const earned = interest.minus(this.overestimateBy(day));
    return kept.minus(premiumDue).minus(this.beforeReleases(losses.p1.plus(riskCharge), earned));
  }

  /** Once it is closed, what it earns of its unearned premium. With no claim, the rest was returned. */
  private premiumKeptBy(day: Day): Big | undefined {
    const { closed = END_OF_TIME, snapshot, isBought } = this;
    if (day < closed || isBought || !snapshot.rules.settlesOnClosing) return undefined;
    const { losses, riskCharge } = this.workingOn(closed);
    if (losses.recovery.gt(ZERO)) return riskCharge;
    return min(max(this.gainOverMark(day), ZERO), riskCharge);
  }

  private overestimateBy(day: Day): Big {
    return this.closed !== undefined && this.closed <= day ? this.income.overestimate() : ZERO;
  }

  gainsUpTo(day: Day): Gains {
    const lastDay = earlierOf(day, this.closed ?? day);
    const { losses, p2, riskCharge, interest } = this.workingOn(lastDay);
    const kept = this.premiumKeptBy(day);
    // With no risk left to price, what losses and the market had added to its price is taken back.
    const [untouched, beforeMarket] = kept
      ? [riskCharge, riskCharge]
      : [this.untouchedPriceOn(lastDay), min(this.rounded(p2), losses.coverLeft)];
    const earned = this.p0.minus(untouched).plus(kept ?? ZERO);
    const own = (writersGain: Big): Big => (this.isBought ? writersGain.neg() : writersGain);
    return {
      premium: this.text(own(earned.plus(losses.reinstatementPremium))),
      losses: this.text(this.settlementGain(day).minus(own(losses.recovery))),
      riskLeft: this.text(own(untouched.minus(beforeMarket))),
      market: this.text(own(beforeMarket.minus(riskCharge))),
      ...(this.income.isKnownOn(lastDay) && {
        trustInterest: this.text(interest.minus(this.overestimateBy(day))),
      }),
    };
  }

  private rounded(amount: number): Big {
    return roundMoney(fromNumber(amount), this.currency);
  }

  private text(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}
