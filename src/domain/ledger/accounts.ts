import type { KindName } from '../holdings/mark';
import { isHoldingKind, kindOf } from '../holdings/registry';

// Users' general ledgers are mapped to these codes, so a code never changes its meaning.

/** What the fund has and owes, beside its positions, whose kinds name their own accounts. */
const BALANCE_ACCOUNTS = {
  cash: { code: '1000', name: 'Cash' },
  dueFromInvestors: { code: '1300', name: 'Subscriptions awaiting settlement' },
  dueFromManager: { code: '1350', name: 'Errors borne by the manager' },
  dueFromAdministrator: { code: '1360', name: 'Errors borne by the administrator' },
  receivableAtTakeOn: { code: '1390', name: 'Receivable from before take-on' },
  unsettledTrades: { code: '1400', name: 'Trades awaiting settlement' },
  otherAssets: { code: '1600', name: 'Other assets' },
  feesPayable: { code: '2000', name: 'Fees payable' },
  performanceFeeAccrued: { code: '2100', name: 'Performance fee accrued' },
  dueToInvestors: { code: '2200', name: 'Redemptions payable' },
  distributionsPayable: { code: '2250', name: 'Distributions payable' },
  payableAtTakeOn: { code: '2290', name: 'Payable from before take-on' },
  accruals: { code: '2300', name: 'Accruals and prepayments' },
  restatedCash: { code: '2400', name: 'Owing after restatements' },
  otherLiabilities: { code: '2500', name: 'Other liabilities' },
} as const;

const EQUITY_ACCOUNTS = {
  subscriptions: { code: '3000', name: 'Subscriptions' },
  redemptions: { code: '3100', name: 'Redemptions' },
  distributions: { code: '3200', name: 'Distributions' },
  openingCapital: { code: '3700', name: 'Net assets taken on' },
  takeOnDifference: { code: '3750', name: 'Take-on difference' },
  broughtForward: { code: '3800', name: 'Net assets brought forward' },
  poolTransfers: { code: '3900', name: 'Moved between pools' },
  premium: { code: '4000', name: 'Premium earned' },
  losses: { code: '4100', name: 'Losses' },
  riskLeft: { code: '4200', name: 'Change in risk left' },
  market: { code: '4300', name: 'Market' },
  statements: { code: '4330', name: "Sponsors' statements" },
  overrides: { code: '4360', name: 'Overrides' },
  trustInterest: { code: '4380', name: 'Interest in trust' },
  coupons: { code: '4400', name: 'Coupons' },
  bondPrices: { code: '4500', name: 'Bond prices' },
  securities: { code: '4550', name: 'Bills and funds' },
  currency: { code: '4600', name: 'Currency' },
  currencyDeals: { code: '4650', name: 'Currency deals' },
  interest: { code: '4700', name: 'Interest' },
  otherIncome: { code: '4800', name: 'Other income' },
  newRules: { code: '4900', name: 'Change of valuation rules' },
  expenses: { code: '5000', name: 'Expenses' },
  managementFee: { code: '5100', name: 'Management fee' },
  performanceFee: { code: '5200', name: 'Performance fee' },
  writtenOff: { code: '5300', name: 'Written off after restatements' },
  rounding: { code: '5900', name: 'Rounding under version 1 of the rules' },
} as const;

export type EquityAccount = keyof typeof EQUITY_ACCOUNTS;
export type Account = KindName | keyof typeof BALANCE_ACCOUNTS | EquityAccount;

const OWN_ACCOUNTS = { ...BALANCE_ACCOUNTS, ...EQUITY_ACCOUNTS };

export function accountOf(account: Account): { code: string; name: string } {
  return isHoldingKind(account) ? kindOf({ kind: account }).account : OWN_ACCOUNTS[account];
}

/** Capital, income and expenses: the accounts that add up to the net assets. */
export function isEquity(account: Account): account is EquityAccount {
  return Object.hasOwn(EQUITY_ACCOUNTS, account);
}

/** What is receivable, payable or accrued, other than fees. */
export function isOtherBalance(account: Account): boolean {
  const named: Account[] = ['cash', 'feesPayable', 'performanceFeeAccrued'];
  return Object.hasOwn(BALANCE_ACCOUNTS, account) && !named.includes(account);
}
