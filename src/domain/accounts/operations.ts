// The statement of operations: the ledger's result, sorted as an investment company reports it.
import { groupBy } from '../basics/collections';
import { type Big, isZero, sumOf, ZERO } from '../basics/decimal';
import type { Snapshot } from '../facts/snapshot';
import { headingFor, HOLDING_KINDS, ofKind } from '../holdings/registry';
import { type Account, accountOf } from '../ledger/accounts';
import { closingOf } from '../nav/period';
import type { Earnings, Investment } from './investments';
import { premiumEarned, type PremiumEarned } from './premium';
import { INVESTMENT_INCOME, isExpense, type Result, resultsIn } from './results';
import { seenBy, type SeenPeriod } from './seen-period';

/** What it added to the net assets, so an expense is negative. */
export interface Line {
  name: string;
  amount: Big;
}

/** What one kind of investment gained. */
export interface Gain {
  name: string;
  realised: Big;
  unrealised: Big;
}

/** Together they make the period's result. A line that is 0 is left out. */
export interface Operations extends Record<'income' | 'expenses' | 'premium' | 'other', Line[]> {
  gains: Gain[];
}

/** For the accounts whose rows can name a heading of the user's: what heads the rest. */
const UNNAMED: Partial<Record<Account, string>> = {
  interest: 'Interest on cash',
  otherIncome: 'Other income',
  expenses: 'Other expenses',
};

function headingOf(snapshot: Snapshot, { account, subject }: Result): string {
  const unnamed = UNNAMED[account];
  if (unnamed === undefined) return accountOf(account).name;
  if (!subject) return unnamed;
  const accrual = snapshot.find('accruals', subject);
  return accrual?.account ?? accrual?.name ?? subject;
}

/** The fees first, then the user's headings, and last what has none. */
function placeOf({ account, subject }: Result): number {
  if (account === 'managementFee') return 0;
  if (account === 'performanceFee') return 1;
  return subject && account in UNNAMED ? 2 : 3;
}

function byHeading(snapshot: Snapshot, results: readonly Result[]): Line[] {
  return [...groupBy(results, (result) => headingOf(snapshot, result))]
    .sort(
      ([a, [first]], [b, [other]]) => placeOf(first) - placeOf(other) || a.localeCompare(b, 'en'),
    )
    .map(([name, own]) => ({ name, amount: sumOf(own, ({ amount }) => amount) }));
}

function used(lines: readonly Line[]): Line[] {
  return lines.filter(({ amount }) => !isZero(amount));
}

function gainsByKind(investments: readonly Investment[]): Gain[] {
  return HOLDING_KINDS.map((kind) => ({
    name: headingFor(kind, investments),
    realised: sumOf(ofKind(investments, kind), ({ realised }) => realised),
    unrealised: sumOf(ofKind(investments, kind), ({ unrealisedChange }) => unrealisedChange),
  })).filter(({ realised, unrealised }) => !isZero(realised) || !isZero(unrealised));
}

function premiumLines(investments: readonly Investment[], written: PremiumEarned[]): Line[] {
  const bought = investments.filter(({ isProtection }) => isProtection);
  return [
    { name: 'Gross premium earned', amount: sumOf(written, ({ gross }) => gross) },
    { name: 'Brokerage', amount: sumOf(written, ({ brokerage }) => brokerage) },
    { name: 'Tax on premium', amount: sumOf(written, ({ tax }) => tax) },
    { name: 'Other costs of premium', amount: sumOf(written, ({ costs }) => costs) },
    { name: 'Protection bought', amount: sumOf(bought, ({ premium }) => premium) },
  ];
}

/** `investments` are the same period's. */
export function operationsOver(period: SeenPeriod, investments: readonly Investment[]): Operations {
  const nav = closingOf(period);
  const snapshot = seenBy(period, nav);
  const total = (part: keyof Earnings): Big => sumOf(investments, (each) => each[part]);
  const ofFund = resultsIn(period).filter(({ position }) => position === undefined);
  const income = ofFund.filter(({ account }) => INVESTMENT_INCOME.includes(account));
  const expenses = ofFund.filter(({ account }) => isExpense(account));
  const gains = ofFund.filter(
    ({ account }) => !INVESTMENT_INCOME.includes(account) && !isExpense(account),
  );
  const onBalances = sumOf(gains, ({ account, amount }) =>
    account === 'currency' ? amount : ZERO,
  );
  const others = gains.filter(({ account }) => account !== 'currency');
  return {
    income: used([
      { name: 'Coupons', amount: total('coupons') },
      { name: 'Interest in trust', amount: total('trustInterest') },
      { name: 'Accretion on bills', amount: total('accretion') },
      ...byHeading(snapshot, income),
    ]),
    expenses: used(byHeading(snapshot, expenses)),
    premium: used(premiumLines(investments, premiumEarned(investments, nav.currency))),
    gains: gainsByKind(investments),
    other: used([
      {
        name: 'Currency, on cash and other balances',
        amount: onBalances.plus(total('translation')),
      },
      ...byHeading(snapshot, others),
    ]),
  };
}
