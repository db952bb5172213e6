import { about, type Warning, warning } from '../../basics/check';
import { latest } from '../../basics/collections';
import type { Day } from '../../basics/day';
import { big, max, min, ONE } from '../../basics/decimal';
import { formatDay, formatNumber, formatPrice } from '../../basics/format';
import type { Hit } from '../kind';
import type { BondPosition } from './position';
import { isDistressed } from './price';

function modelPrice(position: BondPosition, day: Day): Warning[] {
  const { anchor, source } = position.markOn(day);
  if (!anchor || source === 'manual') return [];
  const how = source === 'held' ? 'is held at' : 'comes from the model, starting at';
  const seen = `${formatPrice(anchor.price)} of ${formatDay(anchor.date)}`;
  const cause = `It has no fresh bid, so its price ${how} ${seen}.`;
  return [warning('model-price', about(position, cause, "Load the brokers' latest prices."))];
}

function brokerGap(position: BondPosition, day: Day): Warning[] {
  const { bids } = position.markOn(day);
  if (bids.length < 2) return [];
  const prices = bids.map(({ bid }) => big(bid));
  const gap = prices.reduce(max).minus(prices.reduce(min));
  if (gap.lte(position.snapshot.settings.brokerGap)) return [];
  const quotes = bids.map(({ broker, bid }) => `${broker} ${formatNumber(bid, 2)}`);
  const cause = `Its brokers are ${formatNumber(gap.toFixed(), 2)} points apart: ${quotes.join(', ')}.`;
  return [warning('broker-gap', about(position, cause, 'Query the bids, or set a price by hand.'))];
}

export function bondWarnings(held: readonly BondPosition[], day: Day): Warning[] {
  return held.flatMap((position) => [...brokerGap(position, day), ...modelPrice(position, day)]);
}

/** A loss shows in a write-down, or in the price. */
export function bondHits(position: BondPosition, day: Day): Hit[] {
  const { snapshot, id } = position;
  const { price, factor } = position.markOn(day);
  if (ONE.lte(factor) && !isDistressed(snapshot, price, day)) return [];
  const known = latest(snapshot.about('writedowns', id), day)?.date ?? day;
  return [{ known, priced: { price, factor } }];
}
