import { type Big, big, type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { Mark } from '../marks/types';
import { signedAmount } from '../nav/changes';
import type { Deal, Nav } from '../nav/types';

/** After dealing. Liabilities are negative, so the figures add up to the net assets. */
export type BalanceSheet = Record<
  Mark['kind'] | 'cash' | 'feesPayable' | 'performanceFeeAccrued',
  Decimal
>;

export function balanceSheetOf(nav: Nav): BalanceSheet {
  const text = (amount: Big): Decimal => moneyText(amount, nav.currency);
  const valueOf = (kind: Mark['kind']): Big =>
    sumOf(nav.positions, (mark) => (mark.kind === kind ? mark.baseValue : '0'));
  return {
    contract: text(valueOf('contract')),
    bond: text(valueOf('bond')),
    cash: text(sumOf(nav.cash, (account) => account.baseBalance)),
    feesPayable: text(big(nav.feesPayable).neg()),
    performanceFeeAccrued: text(big(nav.performanceFeeAccrued).neg()),
  };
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
