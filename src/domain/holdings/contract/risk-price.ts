// What another reinsurer would charge for the risk that is left: `P2` and `M`.
import { countUpTo, latest } from '../../basics/collections';
import { addMonths, type Day, daysBetween } from '../../basics/day';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Contract, MarketObservation } from '../../facts/types';
import type { RiskLeft } from '../../risk/table-risk';

/** An observation from longer before inception says nothing of the market that it was written in. */
export const OLDEST_BASE_DAYS = 45;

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

/** `W`, the price of the whole term with its reinstatements. */
export function wholeTermPrice({ p0, wholeTerm }: PricingBasis): number {
  return p0 + wholeTerm.erp;
}

/** `A`: the multiple of expected loss that was paid at inception. */
export function priceByMultiple(basis: PricingBasis, left: RiskLeft): number {
  return wholeTermPrice(basis) * (left.el / basis.wholeTerm.el);
}

/** `B`: the expected loss, and the load on its deviation that was paid at inception. */
export function priceBySharpeRatio(basis: PricingBasis, left: RiskLeft): number {
  return basis.wholeTerm.sd > 0 ? left.el + sharpeRatio(basis) * left.sd : left.el;
}

/** Nobody pays a remote layer's multiple on a likely loss. */
export function isMultipleCapped({ rules }: Snapshot, { pricing }: Contract): boolean {
  return pricing === 'multiple' && rules.capsMultiple;
}

/** `P2` */
export function priceOfRisk(
  { snapshot, contract }: { snapshot: Snapshot; contract: Contract },
  basis: PricingBasis,
  left: RiskLeft,
): number {
  if (contract.pricing === 'sharpe') {
    return Math.max(left.el - left.erp + sharpeRatio(basis) * left.sd, 0);
  }
  const cap = isMultipleCapped(snapshot, contract)
    ? Math.max(wholeTermPrice(basis), priceBySharpeRatio(basis, left))
    : Infinity;
  return Math.max(Math.min(priceByMultiple(basis, left), cap) - left.erp, 0);
}

export function isMultiYear(contract: Contract): boolean {
  return contract.expiry >= addMonths(contract.inception, 12);
}

/** The observations that move a contract's `M`: none unless it follows the market. */
export function marketOf(snapshot: Snapshot, contract: Contract): readonly MarketObservation[] {
  const { segment, marketAdjust } = contract;
  return segment && (marketAdjust || isMultiYear(contract))
    ? snapshot.about('market', segment)
    : [];
}

/** The observation that `M` is measured from. */
export function marketBase(snapshot: Snapshot, contract: Contract): MarketObservation | undefined {
  const { inception } = contract;
  const market = marketOf(snapshot, contract);
  const before = latest(market, inception);
  if (!snapshot.rules.takesNearestMarket) return before;
  const after = market.at(countUpTo(market, inception));
  const age = before ? daysBetween(before.date, inception) : Infinity;
  if (age > OLDEST_BASE_DAYS) return after;
  return after && daysBetween(inception, after.date) < age ? after : before;
}

/** `M(t)` */
export function marketFactor(
  { snapshot, contract }: { snapshot: Snapshot; contract: Contract },
  basis: PricingBasis,
  day: Day,
): number {
  const now = latest(marketOf(snapshot, contract), day);
  if (!now) return 1;
  const base = marketBase(snapshot, contract);
  if (snapshot.rules.takesNearestMarket && (!base || day < base.date)) return 1;
  const then = base ? Number(base.multiple) : basis.p0 / basis.wholeTerm.el;
  return then > 0 ? Number(now.multiple) / then : 1;
}
