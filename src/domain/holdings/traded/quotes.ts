// The prices that have been seen: brokers' quotes, prices set by hand, and the fund's own trades.
import { latest } from '../../basics/collections';
import { addDays, type Day, daysBetween, laterOf } from '../../basics/day';
import {
  type Big,
  big,
  type Decimal,
  fromNumber,
  max,
  sum,
  sumOf,
  ZERO,
} from '../../basics/decimal';
import type { QuotePrice } from '../../facts/settings';
import type { Snapshot } from '../../facts/snapshot';

/** Enough for a face of a trillion to be valued to the unit. */
export const PRICE_PLACES = 10;

/** A bid is overtaken once it is this many days older than the newest. */
const OVERTAKEN_DAYS = 3;
/** Or once later evidence is this many points from it. */
const OVERTAKEN_POINTS = '2';
/** The brokers who bid this long before the last bid are those who make the market. */
const MARKET_DAYS = 30;

export interface Bid {
  broker: string;
  date: Day;
  bid: Decimal;
  /** Kept only where the book prices at the mid. */
  offer?: Decimal;
}

/** The last price that was seen, from which a stale one is worked out. */
export interface LastPrice {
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
  /** Fresh bids that later news has put out of the price. */
  overtaken?: Bid[];
  /** How the bids, or the anchor's, made a price. Absent for their mean. */
  quotePrice?: QuotePrice;
  anchor?: LastPrice;
}

/** What is known of a price on a day. */
export interface Seen {
  /** From fresh bids, or lately set by hand. */
  fresh?: Priced<'bids' | 'manual'>;
  /** The latest price of any kind. A quote comes before a trade of its own day. */
  last?: Pick<Priced<never>, 'quotePrice' | 'overtaken'> & { anchor: LastPrice };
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
  const traded = tradeAnchor(snapshot, id, day, countsFrom);
  const window = { bidsFrom, freshFrom, quotePrice };
  const { standing, ofLastDay } = bidsUpTo(snapshot, id, day, window);
  const bids = snapshot.rules.dropsOvertakenBids ? notOvertaken(standing, traded) : standing;
  const dropped = bids.length < standing.length && {
    overtaken: standing.filter((bid) => !bids.includes(bid)),
  };

  const lastBids = bids.length > 0 ? bids : ofLastDay;
  const quoted: LastPrice | undefined =
    lastBids.length > 0
      ? { date: lastBids[0].date, price: priceOf(lastBids, quotePrice), from: 'bids' }
      : manual;
  const anchor = traded && (!quoted || traded.date > quoted.date) ? traded : quoted;
  const last = anchor && { anchor, ...(anchor.from === 'bids' && policy), ...dropped };
  if (quoted && bids.length > 0) {
    return { last, fresh: { price: quoted.price, source: 'bids', bids, ...policy, ...dropped } };
  }
  if (!manual || quoted !== manual || manual.date < freshFrom) return { last };
  return { last, fresh: { price: manual.price, source: 'manual', bids, anchor: manual } };
}

function newestFirst(bids: Bid[]): Bid[] {
  return bids.sort((a, b) => daysBetween(a.date, b.date) || (a.broker < b.broker ? -1 : 1));
}

/** Each broker's latest fresh bid that is not withdrawn, and the bids of the last day with any. */
function bidsUpTo(
  snapshot: Snapshot,
  id: string,
  day: Day,
  { bidsFrom, freshFrom, quotePrice }: { bidsFrom: Day; freshFrom: Day; quotePrice?: QuotePrice },
): { standing: Bid[]; ofLastDay: Bid[] } {
  const standing: Bid[] = [];
  const ofLastDay: Bid[] = [];
  const heard = new Set<string>();
  for (const { date, broker, bid, offer } of snapshot.quotesBackFrom(id, day)) {
    const isPastTheLastDay = ofLastDay.length > 0 && date < ofLastDay[0].date;
    if (date < bidsFrom || (isPastTheLastDay && date < freshFrom)) break;
    if (isPriced(bid)) {
      const hasMid = quotePrice === 'mean-mid' && isPriced(offer);
      const quote = { broker, date, bid, ...(hasMid && { offer }) };
      if (!isPastTheLastDay) ofLastDay.push(quote);
      if (date >= freshFrom && !heard.has(broker)) standing.push(quote);
    }
    if (isPriced(bid) || snapshot.rules.dropsOvertakenBids) heard.add(broker);
  }
  return { standing: newestFirst(standing), ofLastDay: newestFirst(ofLastDay) };
}

/** The newest evidence is the mean of the newest day's bids, or a later trade below that. */
function notOvertaken(bids: Bid[], traded: LastPrice | undefined): Bid[] {
  const lastNews = laterOf(bids.at(0)?.date ?? '', traded?.date ?? '');
  if (bids.every(({ date }) => date === lastNews)) return bids;
  const [{ date: newest }] = bids;
  const ofNewestDay = bids.filter(({ date }) => date === newest);
  const mean = sumOf(ofNewestDay, ({ bid }) => bid).div(fromNumber(ofNewestDay.length));
  const isTradeNews = traded && traded.date > newest && mean.gt(traded.price);
  const evidence = isTradeNews ? traded : { date: newest, price: mean };
  return bids.filter(({ date, bid }) => {
    const isFarOff = big(bid).minus(evidence.price).abs().gt(OVERTAKEN_POINTS);
    return daysBetween(date, newest) <= OVERTAKEN_DAYS && !(date < evidence.date && isFarOff);
  });
}

/** The day by which every broker of the last month's bids had withdrawn, if they all have. */
export function marketWithdrawn(
  snapshot: Snapshot,
  id: string,
  day: Day,
): { lastBid: Day; since: Day } | undefined {
  const withdrawals = new Map<string, Day>();
  const bidders = new Set<string>();
  let lastBid: Day | undefined;
  let since = '';
  for (const { date, broker, bid } of snapshot.quotesBackFrom(id, day)) {
    if (lastBid && daysBetween(date, lastBid) > MARKET_DAYS) break;
    if (bidders.has(broker)) continue;
    if (!isPriced(bid)) {
      withdrawals.set(broker, date);
      continue;
    }
    const withdrawn = withdrawals.get(broker);
    if (!withdrawn) return undefined;
    bidders.add(broker);
    lastBid ??= date;
    since = laterOf(since, withdrawn);
  }
  return lastBid ? { lastBid, since } : undefined;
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

function manualAnchor(snapshot: Snapshot, id: string, day: Day, from: Day): LastPrice | undefined {
  const manual = latest(snapshot.about('manual-prices', id), day);
  if (!manual || manual.date < from) return undefined;
  return { date: manual.date, price: manual.price, from: 'manual', reason: manual.reason };
}

function tradeAnchor(snapshot: Snapshot, id: string, day: Day, from: Day): LastPrice | undefined {
  const trade = latest(snapshot.about('trades', id), day);
  if (!trade || trade.date < from) return undefined;
  return { date: trade.date, price: trade.price, from: 'trade' };
}
