// Which shares an order deals in, and for how much.
import { warning } from '../basics/check';
import {
  type Big,
  big,
  type Decimal,
  fromNumber,
  isZero,
  min,
  ONE,
  sumOf,
  ZERO,
} from '../basics/decimal';
import { formatClass, formatDay, formatMoney, formatPrice } from '../basics/format';
import { minorUnitOf, roundMoney } from '../basics/money';
import { cashAmount } from '../facts/cash-amount';
import type { Fund } from './fund';
import { roundShares, type Series } from './series';
import type { Order } from './types';

/** Shares of one series, and what changes hands for them in its class's currency. */
export interface Lot {
  series: Series;
  shares: Big;
  price: Big;
  amount: Big;
}

export function describeOrder({ investor, type, date, carriedFrom }: Order): string {
  return `${investor}'s ${type} of ${formatDay(carriedFrom ?? date)}`;
}

function priceOf({ price }: Series, swing?: Decimal): Big {
  return swing === undefined ? price : roundShares(price.times(ONE.plus(swing)));
}

export function lotOf(series: Series, shares: Big, swing?: Decimal): Lot {
  const price = priceOf(series, swing);
  return { series, shares, price, amount: roundMoney(shares.times(price), series.currency) };
}

function amountOf(fund: Fund, { amount, class: id }: Order): Big | undefined {
  if (amount === undefined) return undefined;
  return cashAmount(fund.snapshot, amount, fund.shareClass(id).currency);
}

export function isForAll({ amount, shares }: Order): boolean {
  return amount === undefined && shares === undefined;
}

/** From the first of `held` onward, as far as they reach. */
export function lotsForAmount(held: readonly Lot[], amount: Big): Lot[] {
  const lots: Lot[] = [];
  let left = amount;
  for (const lot of held) {
    if (lot.amount.gt(left)) {
      const shares = min(roundShares(left.div(lot.price)), lot.shares);
      return isZero(left) ? lots : [...lots, { ...lot, shares, amount: left }];
    }
    lots.push(lot);
    left = left.minus(lot.amount);
  }
  return lots;
}

function lotsForShares(held: readonly Lot[], wanted: Big): Lot[] {
  const lots: Lot[] = [];
  let left = wanted;
  for (const lot of held) {
    const shares = min(left, lot.shares);
    const amount = roundMoney(shares.times(lot.price), lot.series.currency);
    if (!isZero(shares)) lots.push({ ...lot, shares, amount });
    left = left.minus(shares);
  }
  return lots;
}

/** The holder's main-pool shares that an order may take, oldest first, less any that are `taken`. */
export function heldFor(
  fund: Fund,
  order: Order,
  swing?: Decimal,
  taken: readonly Lot[] = [],
): Lot[] {
  const named = fund
    .mainSeriesOf(order.class)
    .filter(({ name }) => name === (order.series ?? name));
  return named.flatMap((series) => {
    const gone = sumOf(taken, (lot) => (lot.series === series ? lot.shares : ZERO));
    const shares = series.sharesOf(order.investor).minus(gone);
    return isZero(shares) ? [] : lotOf(series, shares, swing);
  });
}

/** What an order takes of `held`. Nothing, and an error, if it is beyond them. */
export function lotsToGiveUp(fund: Fund, order: Order, held: Lot[]): Lot[] {
  const amount = amountOf(fund, order);
  const isBeyond = amount
    ? amount.gt(sumOf(held, (lot) => lot.amount))
    : held.length === 0 || sumOf(held, (lot) => lot.shares).lt(order.shares ?? '0');
  if (isBeyond) {
    // The rest of a gated order was within the holding when it was given, and cannot be corrected.
    if (order.carriedFrom) return held;
    if (isCutByPocket(fund, order, held)) return allThatIsLeft(fund, order, held);
    failBeyondHolding(fund, order, held);
    return [];
  }
  if (!amount) return order.shares === undefined ? held : lotsForShares(held, big(order.shares));
  const lots = lotsForAmount(held, amount);
  warnIfSharesDiffer(fund, order, lots);
  return lots;
}

/** Whether a redemption was within the holding until today's pockets opened. */
function isCutByPocket(fund: Fund, order: Order, held: readonly Lot[]): boolean {
  if (!fund.snapshot.rules.opensPockets || order.type === 'transfer' || held.length === 0)
    return false;
  const pocketed = fund.transfers.flatMap(({ cause, investor, from, sharesOut }) => {
    const parent = held.find(({ series }) => series.name === from);
    const isTheirs = cause === 'pocket-opened' && investor === order.investor && parent;
    return isTheirs ? lotOf(parent.series, big(sharesOut), fund.swing?.rate) : [];
  });
  const size = order.amount === undefined ? 'shares' : 'amount';
  const before = sumOf([...held, ...pocketed], (lot) => lot[size]);
  // Each lot's amount is rounded apart, so the whole holding may come to a little less.
  const rounding =
    size === 'amount'
      ? fromNumber(pocketed.length).times(minorUnitOf(held[0].series.currency))
      : ZERO;
  return pocketed.length > 0 && before.plus(rounding).gte(order[size] ?? '0');
}

function allThatIsLeft(fund: Fund, order: Order, held: Lot[]): Lot[] {
  const worth = sumOf(held, (lot) => lot.amount).toFixed();
  fund.notices.push({
    code: 'cut-by-pocket',
    place: describeOrder(order),
    cause: `The new side pocket leaves ${formatMoney(worth, held[0].series.currency)} in the main pool, so it takes all of that.`,
    remedy: 'The rest is paid when the pocket is released. Tell the investor.',
  });
  return held;
}

function failBeyondHolding(fund: Fund, order: Order, held: readonly Lot[]): void {
  const where = order.series ? `series "${order.series}"` : formatClass(order.class);
  const shares = formatPrice(sumOf(held, (lot) => lot.shares).toFixed());
  const { currency } = fund.shareClass(order.class);
  const worth = formatMoney(sumOf(held, (lot) => lot.amount).toFixed(), currency);
  const pockets =
    order.type === 'transfer'
      ? 'Only that moves side-pocket shares.'
      : 'Side-pocket shares cannot be redeemed.';
  fund.fail('beyond-holding', {
    place: describeOrder(order),
    cause: `It is beyond the holding: ${shares} main-pool shares of ${where}, worth ${worth}.`,
    remedy:
      held.length > 0
        ? `Lower it, or make it for "all". ${pockets}`
        : 'Check its investor, class and series, or remove it.',
  });
}

/** Undefined if the amount buys nothing. */
export function lotBoughtWith(series: Series, amount: Big, swing?: Decimal): Lot | undefined {
  const price = priceOf(series, swing);
  const shares = price.gt(ZERO) ? roundShares(amount.div(price)) : ZERO;
  return isZero(shares) ? undefined : { series, shares, price, amount };
}

export function lotToIssue(
  fund: Fund,
  series: Series,
  order: Order,
  swing?: Decimal,
): Lot | undefined {
  const amount = amountOf(fund, order);
  if (!amount) {
    return series.price.gt(ZERO) ? lotOf(series, big(order.shares ?? '0'), swing) : undefined;
  }
  const lot = lotBoughtWith(series, amount, swing);
  if (lot) warnIfSharesDiffer(fund, order, [lot]);
  return lot;
}

function warnIfSharesDiffer(fund: Fund, order: Order, lots: readonly Lot[]): void {
  const dealt = sumOf(lots, (lot) => lot.shares);
  if (order.shares === undefined || dealt.eq(order.shares)) return;
  fund.checks.push(
    warning('shares-differ', {
      place: describeOrder(order),
      cause: `Its amount deals ${formatPrice(dealt.toFixed())} shares, not the ${formatPrice(order.shares)} entered.`,
      remedy: 'The amount is used. To deal in shares instead, clear the amount.',
    }),
  );
}
