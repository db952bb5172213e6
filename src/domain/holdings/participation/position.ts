import { between, latest, upTo } from '../../basics/collections';
import { addDays, compareDays, type Day, earlierOf } from '../../basics/day';
import { type Big, type Decimal, fromNumber, max, min, sumOf, ZERO } from '../../basics/decimal';
import { type Currency, moneyText, roundMoney } from '../../basics/money';
import { cashAmount } from '../../facts/cash-amount';
import { firstDayOf } from '../../facts/evidence';
import type { Snapshot } from '../../facts/snapshot';
import type { CollateralRelease, Participation, SponsorStatement } from '../../facts/types';
import { type Peril, perilsOf, seasonLeft } from '../../risk/season';
import { yearsOfRisk } from '../contract/risk';
import { amountReported, type CountedReport, reportsOn } from '../loss-reports';
import type { Description, Gains, Movement, Paid, Position } from '../position';
import { type LossesBeyond, lossesBeyond } from './losses';
import type { ParticipationValue } from './mark';

/** What the value is rolled forward from, from `date` until a later statement comes. */
export interface RollForwardBase {
  date: Day;
  statement?: SponsorStatement;
  /** `a` */
  asOf: Day;
  /** `S` */
  stated: Big;
}

export interface ParticipationWorking {
  anchor: RollForwardBase;
  perils: Peril[];
  /** `s(t)` */
  seasonLeft: number;
  /** How far the statement is below a season with no loss. Negative where it is ahead. */
  gap?: Big;
  /** What a whole season would earn, at the pace that is left. */
  earningRate: Big;
  earned: Big;
  events: LossesBeyond;
  losses: Big;
  payouts: CollateralRelease[];
  distributions: Big;
  value: Big;
}

/** `V(t) = max(S + U × (1 − s(t) / s(a)) − losses − distributions, 0)` */
export class ParticipationPosition implements Position<ParticipationValue> {
  readonly kind = 'participation';
  readonly id: string;
  readonly name: string;
  readonly currency: Currency;
  readonly capital: Big;
  /** The capital first, and then each statement that was the most recent when it came. */
  readonly anchors: RollForwardBase[];
  /** The day of its final distribution, from which it is no longer held. */
  readonly closed?: Day;
  readonly reports: readonly CountedReport[];
  private readonly payouts: readonly CollateralRelease[];

  constructor(
    readonly snapshot: Snapshot,
    readonly terms: Participation,
  ) {
    const { id, inception } = terms;
    this.id = id;
    this.name = terms.name ?? id;
    this.currency = terms.currency;
    this.capital = this.cash(terms.capital);
    this.payouts = snapshot.about('collateral', id);
    this.closed = this.payouts.find(({ final }) => final)?.date;

    this.reports = reportsOn(snapshot, id);

    const eve = addDays(inception, -1);
    this.anchors = [{ date: eve, asOf: eve, stated: this.capital }];
    const arrivals = snapshot.about('statements', id).map((statement) => ({
      date: firstDayOf(snapshot, 'statements', statement),
      statement,
      asOf: statement.asOf,
      stated: this.cash(statement.value),
    }));
    for (const anchor of arrivals.sort((a, b) => compareDays(a.date, b.date))) {
      if (!isOlder(anchor, this.anchors[this.anchors.length - 1])) this.anchors.push(anchor);
    }
  }

  describe(): Description {
    const { cedant, inception, expiry, perils, lossTable } = this.terms;
    const reportsOf = "The fund's own share";
    return {
      type: 'Participation',
      reportsOf,
      cedant,
      start: inception,
      end: expiry,
      perils,
      lossTable,
    };
  }

  isHeldOn(day: Day): boolean {
    return day >= this.terms.inception && (this.closed === undefined || day < this.closed);
  }

  anchorOn(day: Day): RollForwardBase {
    return latest(this.anchors, day) ?? this.anchors[0];
  }

  workingOn(day: Day, anchor = this.anchorOn(day), reports = this.reports): ParticipationWorking {
    const { snapshot, terms, currency } = this;
    const perils = perilsOf(snapshot, terms.perils, day);
    const left = seasonLeft(perils, terms, day);
    const leftThen = seasonLeft(perils, terms, anchor.asOf);
    const gap = this.gapAt(anchor, leftThen);
    const passed = fromNumber(leftThen - left);
    const earningRate = this.earningRate(gap, leftThen);
    const earned = roundMoney(earningRate.times(passed), currency);
    const events = lossesBeyond({ statement: anchor.statement, gap, day, currency }, reports);
    const losses = events.total;
    // A final distribution settles the value, and is no part of it.
    const payouts = between(this.payouts, anchor.asOf, day).filter(({ final }) => !final);
    const distributions = sumOf(payouts, ({ released }) => this.cash(released));
    const value = max(anchor.stated.plus(earned).minus(losses).minus(distributions), ZERO);
    return {
      anchor,
      perils,
      seasonLeft: left,
      gap,
      earningRate,
      earned,
      events,
      losses,
      payouts,
      distributions,
      value,
    };
  }

  private gapAt({ statement, asOf, stated }: RollForwardBase, seasonLeft: number): Big | undefined {
    if (!statement || !this.snapshot.rules.readsStatementGap) return undefined;
    const earned = this.noLossGain.times(fromNumber(1 - seasonLeft));
    const paidOut = sumOf(upTo(this.payouts, asOf), ({ released, final }) =>
      final ? ZERO : this.cash(released),
    );
    return this.capital.plus(earned).minus(paidOut).minus(stated);
  }

  /** `U / s(a)`, so that a sponsor who earns sooner than the season is not paid twice. */
  private earningRate(gap: Big | undefined, seasonLeft: number): Big {
    if (!gap || gap.gte(ZERO) || seasonLeft <= 0) return this.noLossGain;
    return max(this.noLossGain.plus(gap.div(fromNumber(seasonLeft))), ZERO);
  }

  /** `g` */
  get noLossGain(): Big {
    return this.capital.times(this.terms.noLossReturn);
  }

  valueGiven(reports: readonly CountedReport[], day: Day): Big {
    return this.workingOn(day, this.anchorOn(day), reports).value;
  }

  highOf(report: CountedReport, factor: Big): Big {
    return amountReported(report).times(factor);
  }

  valueOn(day: Day): Decimal {
    return this.text(this.workingOn(day).value);
  }

  markOn(day: Day): ParticipationValue {
    const { id, name, currency, terms } = this;
    const { cedant, inception, expiry, perils, expectedLoss } = terms;
    const working = this.workingOn(day);
    const yearsLeft = fromNumber(
      yearsOfRisk(this.snapshot, terms, working.perils) * working.seasonLeft,
    );
    const el =
      expectedLoss && min(this.capital.times(expectedLoss).times(yearsLeft), working.value);
    return {
      id,
      name,
      currency,
      cedant,
      inception,
      expiry,
      perils,
      kind: 'participation',
      level: 3,
      value: this.text(working.value),
      capital: this.text(this.capital),
      stated: this.text(working.anchor.stated),
      asOf: working.anchor.statement?.asOf,
      received: working.anchor.statement?.received,
      earned: this.text(working.earned),
      losses: this.text(working.losses),
      distributions: this.text(working.distributions),
      el: el && this.text(el),
    };
  }

  movementsBetween(after: Day, last: Day): Movement[] {
    const cash = this.text(this.capital.neg());
    const funding: Movement = { date: this.terms.inception, type: 'capital', cash };
    const payouts = this.payouts.map(({ date, released }): Movement => ({
      date,
      type: 'payout',
      cash: this.text(this.cash(released)),
    }));
    return between([funding, ...payouts], after, last);
  }

  /** What rolling forward did not foresee is the sponsor's word: a statement, or a payout. */
  gainsUpTo(day: Day, paid: Paid): Gains {
    const lastDay = earlierOf(day, this.closed ?? day);
    const anchors = upTo(this.anchors, lastDay);
    const stretches = anchors.map((anchor, index) => ({
      from: this.workingOn(anchor.date, anchor),
      to: this.workingOn(anchors[index + 1]?.date ?? lastDay, anchor),
    }));
    const premium = sumOf(stretches, ({ from, to }) => to.earned.minus(from.earned));
    const losses = sumOf(stretches, ({ from, to }) => lossesBorne(from).minus(lossesBorne(to)));
    const total = paid.total.plus(this.isHeldOn(day) ? this.workingOn(day).value : ZERO);
    return {
      premium: this.text(premium),
      losses: this.text(losses),
      statements: this.text(total.minus(premium).minus(losses)),
    };
  }

  private cash(amount: Decimal): Big {
    return cashAmount(this.snapshot, amount, this.currency);
  }

  private text(amount: Big): Decimal {
    return moneyText(amount, this.currency);
  }
}

/** Of two statements as of one day, the one received later is the newer. */
function isOlder(anchor: RollForwardBase, other: RollForwardBase): boolean {
  const received = ({ statement }: RollForwardBase): Day => statement?.received ?? '';
  return anchor.asOf === other.asOf ? received(anchor) < received(other) : anchor.asOf < other.asOf;
}

/** The fund cannot lose more than it has left in. */
function lossesBorne({ anchor, earned, losses, distributions }: ParticipationWorking): Big {
  return min(losses, max(anchor.stated.plus(earned).minus(distributions), ZERO));
}
