// A deal on offer, as the risk sees it.
import type { PositionAtRisk } from '../holdings/stake';

/** Cover on the fund's own further claims, added up over all of its positions. */
export interface Retrocession {
  attachment: number;
  limit: number;
  premium: number;
}

export interface PositionTrade {
  /** As far as it falls in the horizon: one, or none. */
  holdings: PositionAtRisk[];
  /** Over all that is left of its term. */
  whole: PositionAtRisk;
  /** The part of its income within the horizon that is premium or spread. */
  premium: number;
}

export type PortfolioTrade = PositionTrade | { retrocession: Retrocession };

export function holdingsOf(trade: PortfolioTrade): PositionAtRisk[] {
  return 'holdings' in trade ? trade.holdings : [];
}

export function isHedge(trade: PortfolioTrade): boolean {
  return 'retrocession' in trade || trade.whole.side < 0;
}
