// A contract's income in trust: its part of the trustee's statements, and an estimate since the last.
import { between, latest, remembered } from '../../basics/collections';
import { addDays, type Day } from '../../basics/day';
import {
  allocate,
  type Big,
  big,
  isZero,
  max,
  min,
  ONE,
  sum,
  sumOf,
  ZERO,
} from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { placesOf } from '../../basics/money';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import { hasTrust, trustIndexOf, trustNameOf, trustsIn } from '../../facts/trusts';
import type { CollateralRelease, Contract, TrustStatement } from '../../facts/types';
import { InterestEstimate } from './interest';
import { type ContractMoney, moneyOf } from './money';

/** A contract's part of one statement. */
export interface StatedIncome {
  date: Day;
  part: Big;
  /** With its parts of those before. */
  total: Big;
}

export class TrustIncome {
  readonly estimate?: InterestEstimate;
  readonly stated: StatedIncome[] = [];

  constructor(readonly money: ContractMoney) {
    const index = trustIndexOf(money.snapshot, money.contract);
    if (index !== undefined) this.estimate = new InterestEstimate(money, index);
  }

  /** Whether anything says what it has earned by `day`. */
  isKnownOn(day: Day): boolean {
    const isStated = latest(this.stated, day) !== undefined;
    return this.estimate !== undefined || isStated || this.releasesWithInterest(day).length > 0;
  }

  /** The day from which the index stands in for a statement. */
  estimatedFrom(day: Day): Day {
    return latest(this.stated, day)?.date ?? this.money.contract.inception;
  }

  /** Since the last statement. The next one holds their interest. */
  releasesWithInterest(day: Day): CollateralRelease[] {
    const after = latest(this.stated, day)?.date ?? addDays(this.money.contract.inception, -1);
    return between(this.money.releases, after, day).filter(({ interest }) => interest);
  }

  earnedBy(day: Day): Big {
    this.refuseMissingRate(day);
    return this.statedBy(day).plus(this.unstatedBy(day));
  }

  statedBy(day: Day): Big {
    return latest(this.stated, day)?.total ?? ZERO;
  }

  /** What it has earned since the last statement. */
  unstatedBy(day: Day): Big {
    const { money } = this;
    const released = sumOf(this.releasesWithInterest(day), ({ interest = '0' }) =>
      money.cash(interest),
    );
    return this.estimatedBy(day).plus(released);
  }

  /** By how much a clean contract's final release shows that the index gave too much. */
  overestimate(): Big {
    const { closed, losses, snapshot, contract } = this.money;
    if (!snapshot.rules.settlesOnClosing || closed === undefined) return ZERO;
    if (closed < contract.expiry || !isZero(losses.on(closed).recovery)) return ZERO;
    const left = this.money
      .capitalOn(closed)
      .plus(this.statedBy(closed))
      .plus(this.unstatedBy(closed));
    return max(min(left, this.estimatedBy(closed)), ZERO);
  }

  /** What its trust should hold for it at the close of `day`. */
  heldOn(day: Day): Big {
    if (!this.money.isHeldOn(day)) return ZERO;
    return this.money.capitalOn(day).plus(this.earnedBy(day));
  }

  private estimatedBy(day: Day): Big {
    const from = this.estimatedFrom(day);
    return this.estimate && from < day ? this.estimate.between(from, day) : ZERO;
  }

  /** A cash index counts from its first rate, since it also reaches contracts that are long over. */
  private refuseMissingRate(day: Day): void {
    const { id, index } = this.money.contract;
    const from = this.estimatedFrom(day);
    if (index === undefined || day <= from || this.estimate?.hasRateOn(from) !== false) return;
    throw new Refusal({
      place: id,
      cause: `Its collateral earns "${index}", which has no rate on or before ${formatDay(from)}.`,
      remedy: "Add a rate for this index from that day, or leave the contract's index blank.",
    });
  }
}

/** What each is expected to hold before the statement's income, and before a final release of that day. */
function weightsOf(open: readonly TrustIncome[], date: Day): Big[] {
  const weights = open.map((income) => {
    const { money } = income;
    const final = money.releases.find((release) => release.final && release.date === date);
    const held = money
      .capitalOn(date)
      .plus(income.statedBy(date))
      .plus(final?.released ?? '0');
    return max(held, ZERO);
  });
  return isZero(sum(weights)) ? weights.map(() => ONE) : weights;
}

function shareStatement(all: readonly TrustIncome[], statement: TrustStatement, after: Day): void {
  const { date, trust, income } = statement;
  const { snapshot, contract } = all[0].money;
  const open = all.filter(
    ({ money: { contract: own, closed = date } }) => own.inception <= date && date <= closed,
  );
  if (open.length === 0) return;
  // A contract that was closed in the period has taken its interest with it.
  const taken = sumOf(all, (each) => {
    const { closed = '' } = each.money;
    return after < closed && closed < date
      ? each.unstatedBy(closed).minus(each.overestimate())
      : ZERO;
  });
  const booked = snapshot.about('trust-breaks', trust).find((each) => each.date === date)?.income;
  const given = income === undefined ? ZERO : big(income).minus(taken);
  const places = placesOf(contract.currency);
  const parts = allocate(given.plus(booked ?? '0').round(places), weightsOf(open, date), places);
  for (const [place, each] of open.entries()) {
    // A statement that gives no income is no proof that there was none.
    const part = income === undefined ? parts[place].plus(each.unstatedBy(date)) : parts[place];
    each.stated.push({ date, part, total: each.statedBy(date).plus(part) });
  }
}

const incomeBySnapshot = new WeakMap<Snapshot, Map<string, TrustIncome[]>>();

/** Of each contract in a trust. */
export function incomeInTrust(snapshot: Snapshot, trust: string): TrustIncome[] {
  const known = remembered(incomeBySnapshot, snapshot, () => new Map<string, TrustIncome[]>());
  return remembered(known, trust, () => {
    const contracts = trustsIn(snapshot).get(trust) ?? [];
    const all = contracts.map((contract) => new TrustIncome(moneyOf(snapshot, contract)));
    const statements = all.length > 0 ? snapshot.about('trust-statements', trust) : [];
    for (const [place, statement] of statements.entries()) {
      shareStatement(all, statement, statements[place - 1]?.date ?? '');
    }
    return all;
  });
}

/** A contract that is not in the book, or has no trust, shares no statement. */
export function incomeOf(snapshot: Snapshot, contract: Contract): TrustIncome {
  const shared = hasTrust(contract) ? incomeInTrust(snapshot, trustNameOf(contract)) : [];
  const own = shared.find(({ money }) => money.contract === contract);
  return own ?? new TrustIncome(moneyOf(snapshot, contract));
}
