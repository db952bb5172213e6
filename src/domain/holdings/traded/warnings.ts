import { about, type Warning, warning } from '../../basics/check';
import type { Day } from '../../basics/day';
import { big, max, min } from '../../basics/decimal';
import { formatNumber } from '../../basics/format';
import type { PositionValue } from '../mark';
import type { Position } from '../position';
import type { Priced } from './quotes';

/** For prices in points of 100. */
export function brokerGap(position: Position<PositionValue & Priced<string>>, day: Day): Warning[] {
  const mark = position.markOn(day);
  const bids = [...mark.bids, ...(mark.overtaken ?? [])];
  if (bids.length < 2) return [];
  const prices = bids.map(({ bid }) => big(bid));
  const gap = prices.reduce(max).minus(prices.reduce(min));
  if (gap.lte(position.snapshot.settings.brokerGap)) return [];
  const quotes = bids.map((quote) => {
    const state = mark.bids.includes(quote) ? '' : ' (overtaken, and not used)';
    return `${quote.broker} ${formatNumber(quote.bid, 2)}${state}`;
  });
  const cause = `Its brokers are ${formatNumber(gap.toFixed(), 2)} points apart: ${quotes.join(', ')}.`;
  return [warning('broker-gap', about(position, cause, 'Query the bids, or set a price by hand.'))];
}
