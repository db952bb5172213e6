import { latest } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { big, type Decimal, fromNumber, isZero, sumOf } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { mixedHazardAfter, perilsOf } from '../../risk/season';
import type { Anchor, Bid, BondValue } from './mark';

export type BondPrice = Pick<BondValue, 'price' | 'source' | 'bids' | 'anchor'>;

/** Enough for a face of a trillion to be valued to the unit. */
const PRICE_PLACES = 10;

export function bondPriceOn(snapshot: Snapshot, bond: Bond, day: Day): BondPrice {
  const { staleBidDays } = snapshot.policyOn(day);
  const writeDown = latest(snapshot.about('writedowns', bond.id), day);
  if (writeDown && isZero(big(writeDown.factor))) {
    return { price: '0', source: 'written-off', bids: [] };
  }

  // Prices from before a write-down already held the loss, and one set by hand replaces the bids.
  const countsFrom = writeDown?.date ?? '';
  const manual = manualAnchor(snapshot, bond, day, countsFrom);
  const bidsFrom = manual ? addDays(manual.date, 1) : countsFrom;
  const freshFrom = addDays(day, -staleBidDays);
  const bids = lastBids(snapshot, bond, day, { bidsFrom, freshFrom });
  if (bids.length > 0 && bids[0].date >= freshFrom) {
    return { price: meanOf(bids), source: 'bids', bids };
  }
  if (manual && bids.length === 0 && manual.date >= freshFrom) {
    return { price: manual.price, source: 'manual', bids: [], anchor: manual };
  }

  const quoted: Anchor | undefined =
    bids.length > 0 ? { date: bids[0].date, price: meanOf(bids), from: 'bids' } : manual;
  const traded = tradeAnchor(snapshot, bond, day, countsFrom);
  const anchor = traded && (!quoted || traded.date > quoted.date) ? traded : quoted;
  if (!anchor) throw noPrice(bond, day, countsFrom);
  const hasMatured = day > bond.maturity || anchor.date >= bond.maturity;
  if (hasMatured || isDistressed(snapshot, anchor.price, day)) {
    return { price: anchor.price, source: 'held', bids: [], anchor };
  }
  return { price: modelPrice(snapshot, bond, anchor, day), source: 'model', bids: [], anchor };
}

/** Whether a price signals a loss. */
export function isDistressed(snapshot: Snapshot, price: Decimal, day: Day): boolean {
  return big(price).lt(snapshot.policyOn(day).distressedPrice);
}

/** A bond that is distressed at maturity is held until its repayment is recorded. */
export function isHeldPastMaturity(snapshot: Snapshot, bond: Bond): boolean {
  const { price, source } = bondPriceOn(snapshot, bond, bond.maturity);
  return source !== 'written-off' && isDistressed(snapshot, price, bond.maturity);
}

/** `K(t)`: the spread still to be paid, in points. */
export function spreadLeft(bond: Bond, day: Day): number {
  return (100 * Number(bond.spread) * daysBetween(day, bond.maturity)) / 360;
}

/**
 * `S(from)`: the years of risk left, partly by the season and partly by the calendar, by the policy
 * and the curves of the valuation `day`.
 */
export function riskYearsLeft(snapshot: Snapshot, bond: Bond, from: Day, day: Day): number {
  const timeWeight = Number(snapshot.policyOn(day).timeWeight);
  const season = mixedHazardAfter(perilsOf(snapshot, bond.perils ?? [], day), from, bond.maturity);
  return (1 - timeWeight) * season + (timeWeight * daysBetween(from, bond.maturity)) / 365;
}

function modelPrice(snapshot: Snapshot, bond: Bond, anchor: Anchor, day: Day): Decimal {
  const riskPriceThen = 100 + spreadLeft(bond, anchor.date) - Number(anchor.price);
  const yearsThen = riskYearsLeft(snapshot, bond, anchor.date, day);
  // With no time weight and no season left, only the calendar can run the price off.
  const runOff =
    yearsThen > 0
      ? riskYearsLeft(snapshot, bond, day, day) / yearsThen
      : daysBetween(day, bond.maturity) / daysBetween(anchor.date, bond.maturity);
  const price = 100 + spreadLeft(bond, day) - riskPriceThen * runOff;
  return fromNumber(price).round(PRICE_PLACES).toFixed();
}

/** Each broker's latest fresh bid, newest first. Failing that, the bids of the last day with any. */
function lastBids(
  snapshot: Snapshot,
  bond: Bond,
  day: Day,
  { bidsFrom, freshFrom }: { bidsFrom: Day; freshFrom: Day },
): Bid[] {
  const bids: Bid[] = [];
  for (const { date, broker, bid } of snapshot.quotesBackFrom(bond.id, day)) {
    const isPastTheLast = bids.length > 0 && date < freshFrom && date < bids[0].date;
    if (date < bidsFrom || isPastTheLast) break;
    const isPriced = bid !== undefined && !isZero(big(bid));
    if (isPriced && !bids.some((other) => other.broker === broker)) {
      bids.push({ broker, date, bid });
    }
  }
  return bids.sort((a, b) => daysBetween(a.date, b.date) || (a.broker < b.broker ? -1 : 1));
}

function meanOf(bids: readonly Bid[]): Decimal {
  const total = sumOf(bids, ({ bid }) => bid);
  return total.div(fromNumber(bids.length)).round(PRICE_PLACES).toFixed();
}

function manualAnchor(snapshot: Snapshot, bond: Bond, day: Day, from: Day): Anchor | undefined {
  const manual = latest(snapshot.about('manual-prices', bond.id), day);
  if (!manual || manual.date < from) return undefined;
  return { date: manual.date, price: manual.price, from: 'manual', reason: manual.reason };
}

function tradeAnchor(snapshot: Snapshot, bond: Bond, day: Day, from: Day): Anchor | undefined {
  const trade = latest(snapshot.about('trades', bond.id), day);
  if (!trade || trade.date < from) return undefined;
  return { date: trade.date, price: trade.price, from: 'trade' };
}

function noPrice(bond: Bond, day: Day, writtenDown: Day): Refusal {
  const since = writtenDown ? ` since its write-down on ${formatDay(writtenDown)}` : '';
  return new Refusal({
    place: bond.id,
    cause: `On ${formatDay(day)} it has had no price${since}.`,
    remedy: "Add a broker's bid, or set a price by hand, for the principal that is left.",
  });
}
