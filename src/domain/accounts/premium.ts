// The ledger keeps premium net, so the gross and its deductions are worked back by contract.
import { type Big, isZero, ONE, sum, sumOf, ZERO } from '../basics/decimal';
import { type Currency, roundMoney } from '../basics/money';
import type { Investment } from './investments';

/** In the base currency. Deductions are negative, so they and `gross` add up to `net`. */
export interface PremiumEarned
  extends
    Pick<Investment, 'id' | 'name' | 'cedant'>,
    Record<'gross' | 'brokerage' | 'tax' | 'costs' | 'net', Big> {}

const NO_DEDUCTIONS = { brokerage: '0', tax: '0', costs: '0' };

function premiumOf(investment: Investment, currency: Currency): PremiumEarned {
  const { id, name, cedant, premium: net, deductions = NO_DEDUCTIONS } = investment;
  const rates = [deductions.brokerage, deductions.tax, deductions.costs];
  const kept = ONE.minus(sumOf(rates, (rate) => rate));
  const parts = rates.map((rate) =>
    isZero(kept) ? ZERO : roundMoney(net.times(rate).div(kept), currency).neg(),
  );
  const [brokerage, tax, costs] = parts;
  return { id, name, cedant, gross: net.minus(sum(parts)), brokerage, tax, costs, net };
}

/** For each contract that the fund has written and that earned any. */
export function premiumEarned(
  investments: readonly Investment[],
  currency: Currency,
): PremiumEarned[] {
  return investments
    .filter(({ premium, isProtection }) => !isProtection && !isZero(premium))
    .map((investment) => premiumOf(investment, currency));
}
