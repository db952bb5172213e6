// The three primary statements, read off the ledger's balances and entries.
import { groupBy } from '../basics/collections';
import { big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { isHoldingKind } from '../holdings/registry';
import { type Account, accountOf, isEquity } from '../ledger/accounts';
import { positionBalance } from '../ledger/books';
import type { Balance } from '../ledger/types';
import { closingOf, entriesIn, openingOf, type Period } from '../nav/period';
import type { Nav } from '../nav/types';
import { type AccountTotal, totalsByAccount } from './balance-sheet';

export interface StatementLine {
  account: Account;
  name: string;
  amount: Decimal;
}

/** Both are positive. Nothing owed to the fund is set off against what it owes someone else. */
export type AssetsAndLiabilities = Record<'assets' | 'liabilities', StatementLine[]>;

/** What an account is called on each side, where its own name would not say. */
const SIDED_NAMES: Partial<Record<Account, [asset: string, liability: string]>> = {
  cash: ['Cash', 'Bank overdrafts'],
  dueFromInvestors: ['Subscriptions receivable', 'Subscriptions received in advance'],
  unsettledTrades: ['Receivable for investments sold', 'Payable for investments bought'],
  feesPayable: ['Fees paid in advance', 'Fees payable'],
  accruals: ['Prepayments and accrued income', 'Accrued expenses'],
  restatedCash: ['Receivable after restatements', 'Payable after restatements'],
};

/** The pools share bank accounts and a manager, so their balances of one kind are taken together. */
function counterparty({ account, subject, currency }: Balance): string {
  return JSON.stringify([account, subject, currency]);
}

export function assetsAndLiabilities(nav: Nav): AssetsAndLiabilities {
  const all = [...nav.positions.map(positionBalance), ...nav.balances];
  const balances = all.filter(({ account }) => !isEquity(account));
  const net = [...groupBy(balances, counterparty).values()].map((own) => ({
    account: own[0].account,
    worth: sumOf(own, ({ baseAmount }) => baseAmount),
  }));
  const side = (index: 0 | 1): StatementLine[] => {
    const sized = net
      .filter(({ worth }) => (index === 0 ? worth.gt(ZERO) : worth.lt(ZERO)))
      .map(({ account, worth }) => ({ account, baseAmount: worth.abs().toFixed() }));
    const isInvestment = ({ account }: AccountTotal): number => Number(isHoldingKind(account));
    return totalsByAccount(sized, nav.currency)
      .sort((a, b) => isInvestment(b) - isInvestment(a))
      .map(({ account, name, amount }) => ({
        account,
        name: SIDED_NAMES[account]?.[index] ?? name,
        amount,
      }));
  };
  return { assets: side(0), liabilities: side(1) };
}

/** Each amount is what it added to the net assets, so expenses are negative. */
export interface Changes {
  opening: Decimal;
  income: StatementLine[];
  expenses: StatementLine[];
  /** Subscriptions, redemptions, distributions, and what a fund was taken on with. */
  capital: StatementLine[];
  /** `income + expenses` */
  result: Decimal;
  closing: Decimal;
}

export function changesInNetAssets(period: Period): Changes {
  const { currency, netAssetsAfterDealing: closing } = closingOf(period);
  const posted = entriesIn(period).flatMap(({ postings }) =>
    postings.filter(({ account }) => isEquity(account)),
  );
  const totals = totalsByAccount(posted, currency)
    .filter(({ amount }) => !ZERO.eq(amount))
    .map(({ account, name, amount }) => ({
      account,
      name,
      amount: moneyText(big(amount).neg(), currency),
    }));
  const [capital, income, expenses] = ['3', '4', '5'].map((digit) =>
    totals.filter(({ account }) => accountOf(account).code.startsWith(digit)),
  );
  const result = sumOf([...income, ...expenses], ({ amount }) => amount);
  const opening = openingOf(period)?.netAssetsAfterDealing ?? moneyText(ZERO, currency);
  return { opening, income, expenses, capital, result: moneyText(result, currency), closing };
}
