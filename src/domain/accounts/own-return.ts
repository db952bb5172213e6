// Each investor's own return, weighted by time, so that the size of their dealing is no part of it.
import { remembered } from '../basics/collections';
import type { InvestorsAt } from './investor-view';

/** One investor's wealth, from the close of one NAV to the close of the next. */
interface Wealth {
  opening: number;
  /** The same shares, at the new prices. */
  priced: number;
  distributed: number;
  paidIn: number;
  takenOut: number;
  closing: number;
}

function wealthOver(from: InvestorsAt | undefined, to: InvestorsAt): Map<string, Wealth> {
  const all = new Map<string, Wealth>();
  const of = (investor: string): Wealth =>
    remembered(all, investor, () => ({
      opening: 0,
      priced: 0,
      distributed: 0,
      paidIn: 0,
      takenOut: 0,
      closing: 0,
    }));
  const worthOf = ({ price = '0', fxRate = '1' } = {}): number => Number(price) * Number(fxRate);
  for (const series of from?.register ?? []) {
    const now = worthOf(to.series.find(({ name }) => name === series.name));
    for (const { investor, shares } of series.holdings) {
      of(investor).opening += Number(shares) * worthOf(series);
      of(investor).priced += Number(shares) * now;
    }
  }
  for (const series of to.register) {
    for (const { investor, shares } of series.holdings) {
      of(investor).closing += Number(shares) * worthOf(series);
    }
  }
  for (const { investor, amount } of to.distributions) of(investor).distributed += Number(amount);
  for (const { investor, type, amount } of to.deals) {
    of(investor)[type === 'subscription' ? 'paidIn' : 'takenOut'] += Number(amount);
  }
  return all;
}

/** The second factor is what a swing cost the investor, or kept for them. */
function growthOf({ opening, priced, distributed, paidIn, takenOut, closing }: Wealth): number {
  const held = opening > 0 ? (priced + distributed) / opening : 1;
  const dealing = priced + paidIn > 0 ? (closing + takenOut) / (priced + paidIn) : 1;
  return held * dealing;
}

/** A total return after fees, with side pockets. Someone who held nothing between two NAVs has none. */
export function ownReturns(
  opening: InvestorsAt | undefined,
  navs: readonly InvestorsAt[],
): Map<string, number> {
  const growths = new Map<string, number>();
  const holders = new Set<string>();
  for (const [index, nav] of navs.entries()) {
    for (const [investor, wealth] of wealthOver(index === 0 ? opening : navs[index - 1], nav)) {
      growths.set(investor, (growths.get(investor) ?? 1) * growthOf(wealth));
      if (wealth.opening > 0) holders.add(investor);
    }
  }
  return new Map([...holders].map((investor) => [investor, (growths.get(investor) ?? 1) - 1]));
}
