import { latest } from '../../basics/collections';
import { big, max, min } from '../../basics/decimal';
import { formatDay, formatNumber, formatPercent, formatPrice } from '../../basics/format';
import { isMultiYear, marketOf } from '../../marks/risk-price';
import { priceMovesSince } from '../classes';
import { about, type Finding, type Review } from './review';

export function modelPrices({ nav }: Review): Finding[] {
  return nav.positions.flatMap((mark) => {
    if (mark.kind !== 'bond' || !mark.anchor || mark.source === 'manual') return [];
    const how = mark.source === 'held' ? 'is held at' : 'comes from the model, starting at';
    const anchor = `${formatPrice(mark.anchor.price)} of ${formatDay(mark.anchor.date)}`;
    const cause = `It has no fresh bid, so its price ${how} ${anchor}.`;
    return [about(mark, cause, "Load the brokers' latest prices.")];
  });
}

export function brokerGaps({ fund, nav }: Review): Finding[] {
  return nav.positions.flatMap((mark) => {
    if (mark.kind !== 'bond' || mark.bids.length < 2) return [];
    const bids = mark.bids.map(({ bid }) => big(bid));
    const gap = bids.reduce(max).minus(bids.reduce(min));
    if (gap.lte(fund.snapshot.settings.brokerGap)) return [];
    const quotes = mark.bids.map(({ broker, bid }) => `${broker} ${formatNumber(bid, 2)}`);
    const cause = `Its brokers are ${formatNumber(gap.toFixed(), 2)} points apart: ${quotes.join(', ')}.`;
    return [about(mark, cause, 'Query the bids, or set a price by hand.')];
  });
}

export function priceMoves({ fund, nav, before }: Review): Finding[] {
  const { priceTolerance } = fund.snapshot.settings;
  return priceMovesSince(before, nav).flatMap(({ id, move }) => {
    if (!before || big(move).abs().lte(priceTolerance)) return [];
    const moved = `${formatPercent(move)} since ${formatDay(before.date)}`;
    const cause = `Its price has moved ${moved}, beyond the tolerance of ${formatPercent(priceTolerance)}.`;
    return [{ place: `Class ${id}`, cause, remedy: 'See in the bridge what moved it.' }];
  });
}

export function cappedPrices({ fund, nav }: Review): Finding[] {
  return nav.positions.flatMap((mark) => {
    if (mark.kind !== 'contract' || !mark.capped) return [];
    const isSharpe = fund.snapshot.find('contracts', mark.id)?.pricing === 'sharpe';
    const cause = 'The price of the risk left (P2) is held by its cap, the cover that is left.';
    const remedy = isSharpe ? 'Check its expected loss and market.' : 'Consider "sharpe" pricing.';
    return [about(mark, cause, remedy)];
  });
}

export function missingMarkets({ fund: { snapshot }, nav }: Review): Finding[] {
  return nav.positions.flatMap(({ id }) => {
    const contract = snapshot.find('contracts', id);
    if (!contract || !isMultiYear(contract) || nav.date >= contract.expiry) return [];
    if (latest(marketOf(snapshot, contract), contract.inception)) return [];
    const cause = 'It runs for more than a year, with no market observation by its inception.';
    const observe = `a market multiple on or before ${formatDay(contract.inception)}.`;
    const remedy = contract.segment
      ? `Add for "${contract.segment}" ${observe}`
      : `Give it a segment, and add ${observe}`;
    return [about(contract, cause, remedy)];
  });
}
