// A contract's amounts at the fund's share.
import { type Big, ONE } from '../../basics/decimal';
import { roundMoney } from '../../basics/money';
import { deductionsOf } from '../../facts/premium';
import type { Contract } from '../../facts/types';
import { coverOf, reinstatementPremium } from '../../terms/exact';
import { termsOf } from '../../terms/terms';

/** The fund's share of an amount at 100%, as money. */
export function fundShare(contract: Contract, amount: Big): Big {
  return roundMoney(amount.times(contract.share), contract.currency);
}

/** `L` */
export function collateralOf(contract: Contract): Big {
  return fundShare(contract, coverOf(termsOf(contract)));
}

/** `P(0)` */
export function netPremiumOf(contract: Contract): Big {
  return fundShare(contract, ONE.minus(deductionsOf(contract)).times(contract.premium));
}

/** `RP(R)` */
export function reinstatementPremiumOf(contract: Contract, recovery: Big): Big {
  const premium = reinstatementPremium(termsOf(contract), recovery, netPremiumOf(contract));
  return roundMoney(premium, contract.currency);
}
