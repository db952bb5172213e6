// The bridge's causes, gathered into the few that a table of deals has room for.
import { groupBy } from '../../basics/collections';
import type { GainCause } from '../../holdings/position';
import { combined, type Contribution, type Gain } from './steps';

export type Source = 'income' | 'losses' | 'riskLeft' | 'prices' | 'exchange' | 'other';

export interface Sourced extends Contribution {
  source: Source;
}

const SOURCES: Record<GainCause, Source> & Partial<Record<Gain['cause'], Source>> = {
  premium: 'income',
  coupons: 'income',
  trustInterest: 'income',
  securities: 'income',
  interest: 'income',
  otherIncome: 'income',
  losses: 'losses',
  riskLeft: 'riskLeft',
  market: 'prices',
  statements: 'prices',
  overrides: 'prices',
  bondPrices: 'prices',
  currencyDeals: 'exchange',
  currency: 'exchange',
};

export function sourceOf({ cause }: Pick<Gain, 'cause'>): Source {
  return SOURCES[cause] ?? 'other';
}

/** A take-on difference or a change of rules can arise on a position, which did not earn it. */
export function isOfDeal(gain: Gain): boolean {
  return gain.position !== undefined && sourceOf(gain) !== 'other';
}

export function bySource(parts: readonly Sourced[]): Sourced[] {
  const groups = groupBy(parts, ({ source }) => source);
  return [...groups].map(([source, own]) => ({ source, ...combined(own) }));
}
