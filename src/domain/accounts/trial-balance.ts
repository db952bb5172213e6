import type { Day } from '../basics/day';
import { big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { type Cell, type Column, type Row, summed } from '../basics/table';
import { type Account, isEquity } from '../ledger/accounts';
import { closingOf, entriesIn, openingOf, type Period, startsAtTakeOn } from '../nav/period';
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
  const start = openingOf(period);
  const opening = big(start?.netAssetsAfterDealing ?? '0');
  const account: Account = startsAtTakeOn(period) ? 'openingCapital' : 'broughtForward';
  const equity = [
    { account, baseAmount: opening.neg().toFixed() },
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
  const from = start?.date ?? null;
  return { from, date, currency, accounts, debits: total('debit'), credits: total('credit') };
}

export interface TrialBalanceTable {
  note: string;
  columns: Column[];
  rows: Row[];
}

export function trialBalanceTable({ accounts, currency, from }: TrialBalance): TrialBalanceTable {
  const since = from ? `the NAV of ${formatDay(from)}` : "the fund's beginning";
  const unlessZero = (amount: Decimal): Cell => (ZERO.eq(amount) ? null : amount);
  return {
    note: `In ${currency}, after dealing. Capital, income and expenses run from ${since}.`,
    columns: [
      { key: 'code', label: 'Account' },
      { key: 'name', label: 'Name' },
      summed('debit', 'Debit', currency),
      summed('credit', 'Credit', currency),
    ],
    rows: accounts.map(({ code, name, debit, credit }) => ({
      code,
      name,
      debit: unlessZero(debit),
      credit: unlessZero(credit),
    })),
  };
}
