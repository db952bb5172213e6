import type { EntryType, EntryHeading } from './types';

export const MEMOS: Record<Exclude<EntryType, 'summary'>, string> = {
  collateral: 'Collateral posted, net of premium',
  premium: 'Premium received',
  'top-up': 'Collateral topped up',
  release: 'Collateral released',
  protection: 'Premium paid for protection',
  recovery: 'Recovery collected',
  capital: 'Capital paid into a participation',
  payout: 'Paid out by a participation',
  trade: 'Trade',
  'trade-settled': 'Trade settled',
  coupon: 'Coupon',
  repayment: 'Repayment',
  exchange: 'Currency exchanged',
  interest: 'Interest',
  expense: 'Expense',
  'fee-payment': 'Fees paid',
  revaluation: 'Marked',
  retranslation: 'Foreign balance revalued',
  accrual: 'Accrued',
  journal: 'Journal',
  rollover: 'Collateral rolled over, net',
  'management-fee': 'Management fee',
  'performance-fee': 'Performance fee accrued',
  'fee-made-payable': 'Performance fee made payable',
  'fees-waived': "Fees waived beyond the pocket's assets",
  subscription: 'Subscription',
  redemption: 'Redemption',
  'subscription-received': 'Subscription received',
  'redemption-paid': 'Redemption paid',
  switch: 'Switch between classes',
  distribution: 'Distribution',
  'distribution-paid': 'Distribution paid',
  reinvestment: 'Distribution reinvested',
  'pocket-opened': 'Side pocket opened',
  'pocket-released': 'Side pocket released',
  'interest-shared': "A side pocket's part of the interest",
  'hedge-shared': "A side pocket's part of its classes' own results",
  'fee-credit': 'Fee credits, for one performance fee over all pools',
  'fee-refund': 'Performance fee refunded',
  'new-rules': 'Valued under a new version of the rules',
  'take-on': 'Taken on',
  'take-on-difference': 'Take-on difference',
  'take-on-corrected': 'Taken on, as corrected',
  'take-on-settled': 'Settled from before take-on',
  restated: 'Restated, and not paid on the day',
  'restatement-payment': 'Settled after a restatement',
  'written-off': 'Written off after a restatement',
  rounding: 'Earlier payments rounded one by one',
};

/** Entries store no wording, so that it can be improved without changing a struck NAV. */
export function memoOf({ type, note = '', isReversal }: Omit<EntryHeading, 'pool'>): string {
  if (type === 'summary') return note;
  const memo = note ? `${MEMOS[type]}: ${note}` : MEMOS[type];
  return isReversal ? `Reversed. ${memo}` : memo;
}
