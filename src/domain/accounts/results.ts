// The ledger's postings to income and expenses, each with the position that it arose on.
import { type Big, big } from '../basics/decimal';
import { isHoldingKind } from '../holdings/registry';
import { type Account, accountOf, isEquity } from '../ledger/accounts';
import type { Entry, Posting } from '../ledger/types';
import { entriesOf, type Period, stepsOf } from '../nav/period';
import type { Nav } from '../nav/types';

/** With bills' accretion, which the ledger keeps among their gains. Premium is shown by itself. */
export const INVESTMENT_INCOME: readonly Account[] = [
  'coupons',
  'trustInterest',
  'interest',
  'otherIncome',
];

export interface Result extends Pick<Posting, 'account' | 'subject' | 'class'> {
  type: Entry['type'];
  pool: string;
  position?: string;
  /** What it added to the net assets, in the base currency. */
  amount: Big;
}

export function isExpense(account: Account): boolean {
  return accountOf(account).code.startsWith('5');
}

/** Income, a gain or an expense, and not capital. */
export function isResult(account: Account): boolean {
  return accountOf(account).code.startsWith('4') || isExpense(account);
}

function resultsOf({ type, pool, postings }: Entry): Result[] {
  let [on] = postings;
  return postings.flatMap((posting): Result[] => {
    const { account, subject, class: id, baseAmount } = posting;
    if (!isEquity(account)) on = posting;
    if (!isResult(account)) return [];
    const position = isHoldingKind(on.account) ? on.subject : undefined;
    return [{ type, pool, account, subject, class: id, position, amount: big(baseAmount).neg() }];
  });
}

export function resultsBetween(from: Nav | undefined, to: Nav): Result[] {
  return entriesOf(from, to).flatMap(resultsOf);
}

export function resultsIn(period: Period): Result[] {
  return stepsOf(period).flatMap(([from, to]) => resultsBetween(from, to));
}
