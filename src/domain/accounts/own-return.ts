// Each investor's own return, weighted by time, so that the size of their dealing is no part of it.
import { remembered } from '../basics/collections';
import { MAIN_POOL } from '../holdings/mark';
import type { InvestorsAt } from './investor-view';

/** One investor's wealth, from the close of one NAV to the close of the next. */
interface Wealth {
  opening: number;
  /** The same shares, at the new prices. */
  priced: number;
  /** The parts of those two that are in the main pool. */
  main: { opening: number; priced: number };
  distributed: number;
  paidIn: number;
  takenOut: number;
  closing: number;
  endsInPocket: boolean;
}

function wealthOver(from: InvestorsAt | undefined, to: InvestorsAt): Map<string, Wealth> {
  const all = new Map<string, Wealth>();
  const of = (investor: string): Wealth =>
    remembered(all, investor, () => ({
      opening: 0,
      priced: 0,
      main: { opening: 0, priced: 0 },
      distributed: 0,
      paidIn: 0,
      takenOut: 0,
      closing: 0,
      endsInPocket: false,
    }));
  const worthOf = ({ price = '0', fxRate = '1' } = {}): number => Number(price) * Number(fxRate);
  for (const series of from?.register ?? []) {
    const now = worthOf(to.series.find(({ name }) => name === series.name));
    for (const { investor, shares } of series.holdings) {
      const wealth = of(investor);
      for (const part of series.pool === MAIN_POOL ? [wealth, wealth.main] : [wealth]) {
        part.opening += Number(shares) * worthOf(series);
        part.priced += Number(shares) * now;
      }
    }
  }
  for (const series of to.register) {
    for (const { investor, shares } of series.holdings) {
      of(investor).closing += Number(shares) * worthOf(series);
      of(investor).endsInPocket ||= series.pool !== MAIN_POOL;
    }
  }
  for (const { investor, amount } of from?.netted ?? []) of(investor).opening += Number(amount);
  for (const { investor, amount } of to.credits ?? []) of(investor).priced += Number(amount);
  for (const { investor, amount } of to.netted ?? []) of(investor).closing += Number(amount);
  for (const { investor, amount } of to.distributions) of(investor).distributed += Number(amount);
  for (const { investor, type, amount } of to.deals) {
    of(investor)[type === 'subscription' ? 'paidIn' : 'takenOut'] += Number(amount);
  }
  return all;
}

/** One investor's growth so far. */
class Chain {
  growth = 1;
  hasHeld = false;
  /**
   * What they redeemed while they had a side pocket. It keeps its weight, or else the pocket of
   * someone who has left would count as if it were all that they had invested.
   */
  private redeemed = 0;

  add(wealth: Wealth): void {
    const { opening, priced, main, distributed, paidIn, takenOut, closing } = wealth;
    const mainGrowth = main.opening > 0 ? (main.priced + distributed) / main.opening : 1;
    const grown = this.redeemed * mainGrowth;
    const held = opening > 0 ? (priced + distributed + grown) / (opening + this.redeemed) : 1;
    // What a swing cost the investor, or kept for them.
    const dealt = priced + paidIn + grown;
    const dealing = dealt > 0 ? (closing + takenOut + grown) / dealt : 1;
    this.growth *= held * dealing;
    this.hasHeld ||= opening > 0;
    this.redeemed = wealth.endsInPocket ? Math.max(grown + takenOut - paidIn, 0) : 0;
  }
}

/** A total return after fees, with side pockets and fee credits. Someone who held nothing between two NAVs has none. */
export function ownReturns(
  opening: InvestorsAt | undefined,
  navs: readonly InvestorsAt[],
): Map<string, number> {
  const chains = new Map<string, Chain>();
  for (const [index, nav] of navs.entries()) {
    for (const [investor, wealth] of wealthOver(index === 0 ? opening : navs[index - 1], nav)) {
      remembered(chains, investor, () => new Chain()).add(wealth);
    }
  }
  const holders = [...chains].filter(([, { hasHeld }]) => hasHeld);
  return new Map(holders.map(([investor, { growth }]) => [investor, growth - 1]));
}
