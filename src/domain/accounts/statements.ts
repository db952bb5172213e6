// What the fund has and owes, and how that changed, read off the ledger's balances and entries.
import { groupBy } from '../basics/collections';
import { big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { isHoldingKind } from '../holdings/registry';
import { type Account, accountOf, isEquity } from '../ledger/accounts';
import { positionBalance } from '../ledger/books';
import type { Balance } from '../ledger/types';
import { closingOf, entriesIn, openingOf, type Period } from '../nav/period';
import type { Nav } from '../nav/types';
import { totalsByAccount } from './balance-sheet';
import { isResult } from './results';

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
  // Investors' fee credits come off the fee that is accrued.
  return JSON.stringify([account, account === 'performanceFeeAccrued' ? null : subject, currency]);
}

function nameOf({ account, subject }: Balance, side: 0 | 1): string {
  if (subject && (account === 'otherAssets' || account === 'otherLiabilities')) return subject;
  return SIDED_NAMES[account]?.[side] ?? accountOf(account).name;
}

/** Investments first, and then by the accounts' codes. */
export function inStatementOrder(a: StatementLine, b: StatementLine): number {
  const byKind = Number(isHoldingKind(b.account)) - Number(isHoldingKind(a.account));
  const byCode = accountOf(a.account).code.localeCompare(accountOf(b.account).code);
  return byKind || byCode || a.name.localeCompare(b.name, 'en');
}

export function assetsAndLiabilities(nav: Nav): AssetsAndLiabilities {
  const all = [...nav.positions.map(positionBalance), ...nav.balances];
  const balances = all.filter(({ account }) => !isEquity(account));
  const net = [...groupBy(balances, counterparty).values()].map((own) => ({
    balance: own[0],
    worth: sumOf(own, ({ baseAmount }) => baseAmount),
  }));
  const side = (index: 0 | 1): StatementLine[] => {
    const onSide = net.filter(({ worth }) => (index === 0 ? worth.gt(ZERO) : worth.lt(ZERO)));
    return [...groupBy(onSide, ({ balance }) => nameOf(balance, index))]
      .map(([name, own]) => ({
        account: own[0].balance.account,
        name,
        amount: moneyText(sumOf(own, ({ worth }) => worth).abs(), nav.currency),
      }))
      .sort(inStatementOrder);
  };
  return { assets: side(0), liabilities: side(1) };
}

/** Each amount is what it added to the net assets. */
export interface Changes {
  opening: Decimal;
  /** Subscriptions, redemptions, distributions, and what a fund was taken on with. */
  capital: StatementLine[];
  /** Income and gains, less expenses. */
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
  const capital = totals.filter(({ account }) => !isResult(account));
  const result = sumOf(totals, ({ account, amount }) => (isResult(account) ? amount : ZERO));
  const opening = openingOf(period)?.netAssetsAfterDealing ?? moneyText(ZERO, currency);
  return { opening, capital, result: moneyText(result, currency), closing };
}
