// The money in each trust, beside its trustee's statements, and the premium that has yet to come.
import { groupBy } from '../basics/collections';
import { compareDays, type Day, daysBetween } from '../basics/day';
import { type Big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import { earnsNothing, trustsIn } from '../facts/trusts';
import { type AgreedStatement, agreedStatements } from '../holdings/contract/agreement';
import { incomeInTrust, type TrustIncome } from '../holdings/contract/income';
import { unpaidInstalments } from '../holdings/contract/instalments';

export interface TrustOnDay {
  id: string;
  currency: Currency;
  contracts: string[];
  /** What the book expects it to hold, with the interest that is estimated since the last statement. */
  expected: Decimal;
  /** The latest first. */
  statements: AgreedStatement[];
}

export interface PremiumDue {
  contract: string;
  cedant?: string;
  date: Day;
  currency: Currency;
  amount: Decimal;
  paidTo: 'trust' | 'cash';
  /** 0 until it is overdue. */
  daysLate: number;
}

function allIncome(snapshot: Snapshot): TrustIncome[] {
  return [...trustsIn(snapshot).keys()].flatMap((trust) => incomeInTrust(snapshot, trust));
}

/** Those that hold anything on `day`, or whose last statement says that they do. */
export function trustsOn(snapshot: Snapshot, day: Day): TrustOnDay[] {
  return [...trustsIn(snapshot)].flatMap(([id, [{ currency }]]) => {
    const open = incomeInTrust(snapshot, id).filter(({ money }) => money.isHeldOn(day));
    const statements = agreedStatements(snapshot, id, day).toReversed();
    if (open.length === 0 && !statements.at(0)?.isBreak) return [];
    const expected = moneyText(
      sumOf(open, (income) => income.heldOn(day)),
      currency,
    );
    return {
      id,
      currency,
      contracts: open.map(({ money }) => money.contract.id),
      expected,
      statements,
    };
  });
}

/** The latest of each trust's statements. */
export function lastStatements(snapshot: Snapshot, day: Day): AgreedStatement[] {
  return snapshot
    .subjects('trust-statements')
    .flatMap((trust) => agreedStatements(snapshot, trust, day).slice(-1));
}

export function premiumDueOn(snapshot: Snapshot, day: Day): PremiumDue[] {
  const due = allIncome(snapshot).flatMap(({ money }) => {
    const { id: contract, cedant, currency, premiumTo: paidTo = 'trust' } = money.contract;
    return unpaidInstalments(money, day).map(({ date, unpaid }) => ({
      ...{ contract, cedant, date, currency, paidTo },
      amount: moneyText(unpaid, currency),
      daysLate: Math.max(daysBetween(date, day), 0),
    }));
  });
  return due.sort((a, b) => compareDays(a.date, b.date));
}

export interface ExpectedPart {
  label: string;
  amount: Decimal;
}

/** The sum that says what a trust should hold on `day`, without its lines of 0. */
export function expectedParts(snapshot: Snapshot, trust: string, day: Day): ExpectedPart[] {
  const open = incomeInTrust(snapshot, trust).filter(({ money }) => money.isHeldOn(day));
  const parts: Record<string, (income: TrustIncome) => Big> = {
    Collateral: ({ money }) => money.collateral,
    'Less premium still due to it': ({ money }) => money.dueToTrustOn(day).neg(),
    'Reinstatement premium': ({ money }) => money.losses.on(day).reinstatementPremium,
    Income: (income) => income.earnedBy(day),
    'Less claims paid': ({ money }) => money.losses.on(day).claimsPaid.neg(),
    'Less releases, net of top-ups': ({ money }) => money.releasedBy(day).neg(),
  };
  return Object.entries(parts).flatMap(([label, amountOf]) => {
    const amount = sumOf(open, amountOf);
    return amount.eq(ZERO)
      ? []
      : { label, amount: moneyText(amount, open[0].money.contract.currency) };
  });
}

/** The currencies of collateral that is not yet closed, and of which nothing says what it earns. */
export function currenciesWithoutIncome(snapshot: Snapshot): Currency[] {
  const unknown = allIncome(snapshot).filter(
    ({ money, estimate, stated }) =>
      money.closed === undefined &&
      !earnsNothing(money.contract) &&
      !estimate &&
      stated.length === 0,
  );
  return [...groupBy(unknown, ({ money }) => money.contract.currency).keys()];
}

/** Whether the book records its trusts or premiums, which a simple fund need not. */
export function keepsTrusts(snapshot: Snapshot): boolean {
  const isKept = snapshot
    .all('contracts')
    .some(
      ({ trust, premiumTo, instalments }) =>
        trust !== undefined || premiumTo === 'cash' || instalments !== undefined,
    );
  return isKept || snapshot.all('trust-statements').length + snapshot.all('premiums').length > 0;
}
