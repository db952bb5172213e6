import { groupBy } from '../basics/collections';
import { type Big, big, type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { signedAmount } from '../capital/settlement';
import { type Account, accountOf, isEquity } from '../ledger/accounts';
import { positionBalance } from '../ledger/books';
import type { Deal, Nav } from '../nav/types';

export interface AccountTotal {
  account: Account;
  code: string;
  name: string;
  /** A debit, or a credit if negative. */
  amount: Decimal;
}

/** In the order of their codes. */
export function totalsByAccount(
  postings: readonly { account: Account; baseAmount: Decimal }[],
  currency: string,
): AccountTotal[] {
  return [...groupBy(postings, ({ account }) => account)]
    .map(([account, own]) => {
      const total = sumOf(own, ({ baseAmount }) => baseAmount);
      return { account, ...accountOf(account), amount: moneyText(total, currency) };
    })
    .sort((a, b) => a.code.localeCompare(b.code));
}

/** After dealing. Liabilities are negative, so the figures add up to the net assets. */
export function balanceSheetOf(nav: Nav): AccountTotal[] {
  const others = nav.balances.filter(({ account }) => !isEquity(account));
  return totalsByAccount([...nav.positions.map(positionBalance), ...others], nav.currency);
}

export function totalDealt(deals: readonly Deal[], type: Deal['type']): Big {
  return sumOf(deals, (deal) => (deal.type === type ? signedAmount(deal) : '0'));
}

/**
 * What the deals leave unexplained between the net assets before dealing and after it: the
 * performance fee is accrued afresh, on shares and marks that have been rounded.
 */
export function feeRoundingOf(nav: Nav): Decimal {
  const change = big(nav.netAssetsAfterDealing).minus(nav.netAssets);
  return moneyText(change.minus(sumOf(nav.deals, signedAmount)), nav.currency);
}
