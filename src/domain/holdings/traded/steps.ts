// The parts of a working that bonds and securities share.
import { upTo } from '../../basics/collections';
import type { Day } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { formatCount, formatDay, formatPrice } from '../../basics/format';
import type { Snapshot } from '../../facts/snapshot';
import type { Trade } from '../../facts/types';
import { type WorkingFigure, number, type Step, step } from '../step';
import { type LastPrice, type Bid, midOf, type Priced } from './quotes';
import { settlementOf } from './trades';

export function tradeSteps(
  trades: readonly Trade[],
  day: Day,
  figureOf: (face: Decimal) => WorkingFigure,
): Step[] {
  return upTo(trades, day).map((trade) => {
    const { date, face, price } = trade;
    const label = `${face.startsWith('-') ? 'Sold' : 'Bought'} on ${formatDay(date)} at ${formatPrice(price)}`;
    const settles = settlementOf(trade);
    const note = settles > day ? `It settles on ${formatDay(settles)}.` : undefined;
    return step('', label, figureOf(face), { note });
  });
}

export function freshSpan(snapshot: Snapshot, day: Day): string {
  return `in the last ${formatCount(snapshot.policyOn(day).staleBidDays, 'day')}`;
}

function quoteStep(quote: Bid): Step {
  const { broker, date, bid, offer } = quote;
  const label = `${broker}, ${formatDay(date)}`;
  if (offer === undefined) return step('', label, number(bid));
  const parts = [step('bid', 'Bid', number(bid)), step('offer', 'Offer', number(offer))];
  return step('', label, number(midOf(quote)), { formula: '(bid + offer) / 2', parts });
}

/** A sentence to add to a note, or nothing. */
export function overtakenNote({ overtaken = [] }: Priced<string>): string {
  const bids = overtaken.map(
    ({ broker, bid, date }) => `${broker}'s ${formatPrice(bid)} of ${formatDay(date)}`,
  );
  return bids.length > 0 ? ` Later news has overtaken ${bids.join(' and ')}.` : '';
}

/** How fresh bids make a price. */
export function fromBids(priced: Priced<string>, span: string): Partial<Step> {
  const { bids, quotePrice } = priced;
  const quote = quotePrice === 'mean-mid' ? 'mid, or bid if it has no offer,' : 'bid';
  return {
    formula: quotePrice === 'best-bid' ? 'highest' : 'mean',
    note: `Each broker's latest ${quote} ${span}.${overtakenNote(priced)}`,
    parts: bids.map(quoteStep),
  };
}

export function anchorNote(
  { from, date, reason }: LastPrice,
  { quotePrice }: Priced<string>,
): string {
  const quotes = { 'best-bid': 'The best bid', 'mean-mid': 'The mean of the mids' };
  const sources = {
    bids: quotePrice ? quotes[quotePrice] : 'The mean of the bids',
    trade: "The fund's own trade",
    manual: 'Set by hand',
  };
  return `${sources[from]} on ${formatDay(date)}${reason ? `: ${reason}` : '.'}`;
}

export function anchorStep(anchor: LastPrice, priced: Priced<string>): Step {
  const note = anchorNote(anchor, priced);
  return step('price(a)', 'The last price seen', number(anchor.price), { note });
}
