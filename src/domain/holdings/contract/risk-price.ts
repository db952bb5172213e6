// What another reinsurer would charge for the risk that is left: `P2` and `M`.
import { latest } from '../../basics/collections';
import { addMonths, type Day } from '../../basics/day';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, MarketObservation } from '../../facts/types';
import type { RiskLeft } from '../../risk/table-risk';

/** The deal as it was struck: `P(0)` for the whole term's risk. */
export interface PricingBasis {
  p0: number;
  wholeTerm: RiskLeft;
}

export function pricingBasis(contract: Contract, p0: number, wholeTerm: RiskLeft): PricingBasis {
  const scale = contract.pricing === 'sharpe' ? wholeTerm.sd : wholeTerm.el;
  if (scale > 0) return { p0, wholeTerm };
  if (wholeTerm.el > 0) {
    throw new Refusal({
      place: contract.id,
      cause: 'Its modelled loss is certain, so it has no Sharpe ratio to hold constant.',
      remedy: 'Set its pricing to "multiple", or correct its expected loss.',
    });
  }
  throw new Refusal({
    place: contract.id,
    cause: 'Its expected loss over the term is 0, so there is no risk to earn its premium by.',
    remedy: 'Check its attachment against its loss table, or give it an expected loss and perils.',
  });
}

/** `θ`, the price of a unit of deviation. */
export function sharpeRatio({ p0, wholeTerm }: PricingBasis): number {
  return (p0 - wholeTerm.el + wholeTerm.erp) / wholeTerm.sd;
}

/** `P2` */
export function priceOfRisk(contract: Contract, basis: PricingBasis, left: RiskLeft): number {
  const { p0, wholeTerm } = basis;
  const price =
    contract.pricing === 'sharpe'
      ? left.el - left.erp + sharpeRatio(basis) * left.sd
      : (p0 + wholeTerm.erp) * (left.el / wholeTerm.el) - left.erp;
  return Math.max(price, 0);
}

export function isMultiYear(contract: Contract): boolean {
  return contract.expiry >= addMonths(contract.inception, 12);
}

/** The observations that move a contract's `M`: none unless it follows the market. */
export function marketOf(snapshot: Snapshot, contract: Contract): readonly MarketObservation[] {
  const follows = contract.marketAdjust || isMultiYear(contract);
  return follows && contract.segment ? snapshot.about('market', contract.segment) : [];
}

/** `M(t)` */
export function marketFactor(
  market: readonly MarketObservation[],
  contract: Contract,
  basis: PricingBasis,
  day: Day,
): number {
  const now = latest(market, day);
  if (!now) return 1;
  const atInception = latest(market, contract.inception);
  const then = atInception ? Number(atInception.multiple) : basis.p0 / basis.wholeTerm.el;
  return then > 0 ? Number(now.multiple) / then : 1;
}
