// The prices that have been seen: brokers' quotes, prices set by hand, and the fund's own trades.
import { latest } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, max, sum, ZERO } from '../../basics/decimal';
import type { QuotePrice } from '../../facts/settings';
import type { Snapshot } from '../../facts/snapshot';

/** Enough for a face of a trillion to be valued to the unit. */
export const PRICE_PLACES = 10;

export interface Bid {
  broker: string;
  date: Day;
  bid: Decimal;
  /** Kept only where the book prices at the mid. */
  offer?: Decimal;
}

/** The last price that was seen, from which a stale one is worked out. */
export interface Anchor {
  date: Day;
  price: Decimal;
  from: 'bids' | 'trade' | 'manual';
  /** Why the price was set by hand. */
  reason?: string;
}

export interface Priced<Source extends string> {
  /** Not rounded to 4 decimals, so that the value can be recomputed from it. */
  price: Decimal;
  source: Source;
  bids: Bid[];
  /** How the bids, or the anchor's, made a price. Absent for their mean. */
  quotePrice?: QuotePrice;
  anchor?: Anchor;
}

/** What is known of a price on a day. */
export interface Seen {
  /** From fresh bids, or lately set by hand. */
  fresh?: Priced<'bids' | 'manual'>;
  /** The latest price of any kind. A quote comes before a trade of its own day. */
  last?: Pick<Priced<never>, 'quotePrice'> & { anchor: Anchor };
}

/** Nothing before `countsFrom` counts. A quote is fresh for `freshDays`, or else by the policy. */
export function pricesSeen(
  snapshot: Snapshot,
  id: string,
  day: Day,
  { countsFrom = '', freshDays }: { countsFrom?: Day; freshDays?: number } = {},
): Seen {
  const { staleBidDays, quotePrice } = snapshot.policyOn(day);
  const policy = quotePrice && { quotePrice };
  // A price that is set by hand replaces the bids up to its day.
  const manual = manualAnchor(snapshot, id, day, countsFrom);
  const bidsFrom = manual ? addDays(manual.date, 1) : countsFrom;
  const freshFrom = addDays(day, -(freshDays ?? staleBidDays));
  const bids = lastBids(snapshot, id, day, { bidsFrom, freshFrom, quotePrice });
  const quoted: Anchor | undefined =
    bids.length > 0
      ? { date: bids[0].date, price: priceOf(bids, quotePrice), from: 'bids' }
      : manual;
  const traded = tradeAnchor(snapshot, id, day, countsFrom);
  const anchor = traded && (!quoted || traded.date > quoted.date) ? traded : quoted;
  const last = anchor && { anchor, ...(anchor.from === 'bids' && policy) };
  if (!quoted || quoted.date < freshFrom) return { last };

  const { price } = quoted;
  if (quoted === manual) return { last, fresh: { price, source: 'manual', bids, anchor: manual } };
  return { last, fresh: { price, source: 'bids', bids, ...policy } };
}

/** Each broker's latest fresh bid, newest first. Failing that, the bids of the last day with any. */
function lastBids(
  snapshot: Snapshot,
  id: string,
  day: Day,
  { bidsFrom, freshFrom, quotePrice }: { bidsFrom: Day; freshFrom: Day; quotePrice?: QuotePrice },
): Bid[] {
  const bids: Bid[] = [];
  for (const { date, broker, bid, offer } of snapshot.quotesBackFrom(id, day)) {
    const isPastTheLast = bids.length > 0 && date < freshFrom && date < bids[0].date;
    if (date < bidsFrom || isPastTheLast) break;
    if (!isPriced(bid) || bids.some((other) => other.broker === broker)) continue;
    const hasMid = quotePrice === 'mean-mid' && isPriced(offer);
    bids.push({ broker, date, bid, ...(hasMid && { offer }) });
  }
  return bids.sort((a, b) => daysBetween(a.date, b.date) || (a.broker < b.broker ? -1 : 1));
}

function isPriced(quote: Decimal | undefined): quote is Decimal {
  return quote !== undefined && !ZERO.eq(quote);
}

/** The mid, or the bid where there is no offer to go with it. */
export function midOf({ bid, offer }: Bid): Big {
  return offer === undefined ? big(bid) : big(bid).plus(offer).div('2');
}

function priceOf(bids: readonly Bid[], quotePrice: QuotePrice | undefined): Decimal {
  const quotes = bids.map(midOf);
  const price =
    quotePrice === 'best-bid' ? quotes.reduce(max) : sum(quotes).div(fromNumber(quotes.length));
  return price.round(PRICE_PLACES).toFixed();
}

function manualAnchor(snapshot: Snapshot, id: string, day: Day, from: Day): Anchor | undefined {
  const manual = latest(snapshot.about('manual-prices', id), day);
  if (!manual || manual.date < from) return undefined;
  return { date: manual.date, price: manual.price, from: 'manual', reason: manual.reason };
}

function tradeAnchor(snapshot: Snapshot, id: string, day: Day, from: Day): Anchor | undefined {
  const trade = latest(snapshot.about('trades', id), day);
  if (!trade || trade.date < from) return undefined;
  return { date: trade.date, price: trade.price, from: 'trade' };
}
