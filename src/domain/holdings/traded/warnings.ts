import { about, type Warning, warning } from '../../basics/check';
import type { Day } from '../../basics/day';
import { big, max, min } from '../../basics/decimal';
import { formatNumber } from '../../basics/format';
import type { PositionValue } from '../mark';
import type { Position } from '../position';
import type { Priced } from './quotes';

/** For prices in points of 100. */
export function brokerGap(position: Position<PositionValue & Priced<string>>, day: Day): Warning[] {
  const { bids } = position.markOn(day);
  if (bids.length < 2) return [];
  const prices = bids.map(({ bid }) => big(bid));
  const gap = prices.reduce(max).minus(prices.reduce(min));
  if (gap.lte(position.snapshot.settings.brokerGap)) return [];
  const quotes = bids.map(({ broker, bid }) => `${broker} ${formatNumber(bid, 2)}`);
  const cause = `Its brokers are ${formatNumber(gap.toFixed(), 2)} points apart: ${quotes.join(', ')}.`;
  return [warning('broker-gap', about(position, cause, 'Query the bids, or set a price by hand.'))];
}
