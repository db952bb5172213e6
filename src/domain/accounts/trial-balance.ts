import type { Day } from '../basics/day';
import { big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { isEquity } from '../ledger/accounts';
import { closingOf, entriesIn, type Period } from '../nav/period';
import { balanceSheetOf, totalsByAccount } from './balance-sheet';

export interface TrialLine {
  code: string;
  name: string;
  debit: Decimal;
  credit: Decimal;
}

export interface TrialBalance {
  /** The NAV whose net assets are brought forward. Null from the fund's beginning. */
  from: Day | null;
  date: Day;
  currency: Currency;
  accounts: TrialLine[];
  debits: Decimal;
  credits: Decimal;
}

/**
 * The balances at the period's end, against the net assets that it opened with and what it posted
 * to capital, income and expenses. The three come from different NAVs, so their agreeing is a check.
 */
export function trialBalanceOf(period: Period): TrialBalance {
  const nav = closingOf(period);
  const { date, currency } = nav;
  const opening = big(period.opening?.netAssetsAfterDealing ?? '0');
  const equity = [
    { account: 'broughtForward' as const, baseAmount: opening.neg().toFixed() },
    ...entriesIn(period).flatMap(({ postings }) =>
      postings.filter((each) => isEquity(each.account)),
    ),
  ];
  const nothing = moneyText(ZERO, currency);
  const accounts = [...balanceSheetOf(nav), ...totalsByAccount(equity, currency)]
    .filter(({ amount }) => !ZERO.eq(amount))
    .map(({ code, name, amount }) => {
      const size = moneyText(big(amount).abs(), currency);
      const [debit, credit] = ZERO.lt(amount) ? [size, nothing] : [nothing, size];
      return { code, name, debit, credit };
    });
  const total = (side: 'debit' | 'credit'): Decimal => {
    const amount = sumOf(accounts, (line) => line[side]);
    return moneyText(amount, currency);
  };
  const from = period.opening?.date ?? null;
  return { from, date, currency, accounts, debits: total('debit'), credits: total('credit') };
}
