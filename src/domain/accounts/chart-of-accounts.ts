/** The journal's accounts. Ledgers are mapped to these codes, so a code never changes its meaning. */
export const ACCOUNTS = {
  cash: { code: '1000', name: 'Cash' },
  contract: { code: '1100', name: 'Reinsurance contracts at fair value' },
  bond: { code: '1200', name: 'Cat bonds at fair value' },
  feesPayable: { code: '2000', name: 'Fees payable' },
  performanceFeeAccrued: { code: '2100', name: 'Performance fee accrued' },
  subscriptions: { code: '3000', name: 'Subscriptions' },
  redemptions: { code: '3100', name: 'Redemptions' },
  premium: { code: '4000', name: 'Premium earned' },
  losses: { code: '4100', name: 'Losses' },
  riskLeft: { code: '4200', name: 'Change in risk left' },
  market: { code: '4300', name: 'Market' },
  coupons: { code: '4400', name: 'Coupons' },
  bondPrices: { code: '4500', name: 'Bond prices' },
  currency: { code: '4600', name: 'Currency' },
  interest: { code: '4700', name: 'Interest' },
  expenses: { code: '5000', name: 'Expenses' },
  managementFee: { code: '5100', name: 'Management fee' },
  performanceFee: { code: '5200', name: 'Performance fee' },
} as const;

export type Account = keyof typeof ACCOUNTS;
