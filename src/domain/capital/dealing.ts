import { type Big, big, fixed, isZero, min, sumOf, ZERO } from '../basics/decimal';
import { formatDay, formatMoney, formatPrice } from '../basics/format';
import { roundMoney, SHARE_PLACES } from '../basics/money';
import { cashAmount } from '../facts/cash-amount';
import type { Dealing } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { charge } from './fees';
import type { Fund } from './fund';
import { roundShares, type Series } from './series';
import { type Origin, originOf, postOrder } from './settlement';
import type { Deal } from './types';

/** Shares of one series, and the cash that changes hands for them. */
interface Lot {
  series: Series;
  shares: Big;
  amount: Big;
}

export function describeOrder({ investor, type, date }: Dealing): string {
  return `${investor}'s ${type} of ${formatDay(date)}`;
}

function record(fund: Fund, type: Deal['type'], origin: Origin, lot: Lot, fee: Big): void {
  const { series, shares, amount } = lot;
  fund.deals.push({
    ...origin,
    type,
    class: series.shareClass.class,
    series: series.name,
    shares: fixed(shares, SHARE_PLACES),
    price: fixed(series.price, SHARE_PLACES),
    amount: fund.money(amount),
    performanceFee: fund.money(fee),
  });
}

export function wholeHolding(series: Series, investor: string): Lot {
  const shares = series.sharesOf(investor);
  return { series, shares, amount: series.worthOf(shares) };
}

/** Cancels shares, and makes their part of the accrued fee payable. */
function cancel(fund: Fund, origin: Origin, lot: Lot): void {
  const { series, shares, amount } = lot;
  const fee = roundMoney(series.accruedFee.times(shares).div(series.shares), fund.currency);
  charge(fund, series, fee, 'performanceFees');
  series.capital = series.capital.minus(amount);
  series.addShares(origin.investor, shares.neg());
  record(fund, 'redemption', origin, lot, fee);
}

/** Redeems lots of one class, and pays for them together. */
export function payOut(fund: Fund, origin: Origin, lots: readonly Lot[]): void {
  for (const lot of lots) cancel(fund, origin, lot);
  const proceeds = sumOf(lots, (lot) => lot.amount);
  if (lots.length > 0)
    postOrder(fund, 'redemption', lots[0].series.shareClass.class, origin, proceeds);
}

function amountOf({ snapshot, currency }: Fund, { amount }: Dealing): Big | undefined {
  return amount === undefined ? undefined : cashAmount(snapshot, amount, currency);
}

function lotsForAmount(held: readonly Lot[], amount: Big): Lot[] | undefined {
  if (amount.gt(sumOf(held, (lot) => lot.amount))) return undefined;
  const lots: Lot[] = [];
  let left = amount;
  for (const lot of held) {
    if (lot.amount.gt(left)) {
      const shares = min(roundShares(left.div(lot.series.price)), lot.shares);
      return isZero(left) ? lots : [...lots, { series: lot.series, shares, amount: left }];
    }
    lots.push(lot);
    left = left.minus(lot.amount);
  }
  return lots;
}

function lotsForShares(held: readonly Lot[], wanted: Big): Lot[] | undefined {
  const lots: Lot[] = [];
  let left = wanted;
  for (const { series, shares: available } of held) {
    const shares = min(left, available);
    if (!isZero(shares)) lots.push({ series, shares, amount: series.worthOf(shares) });
    left = left.minus(shares);
  }
  return isZero(left) ? lots : undefined;
}

function lotsFor(fund: Fund, order: Dealing, held: Lot[]): Lot[] | undefined {
  const amount = amountOf(fund, order);
  if (amount) return lotsForAmount(held, amount);
  if (order.shares !== undefined) return lotsForShares(held, big(order.shares));
  return held.length > 0 ? held : undefined;
}

export function redeem(fund: Fund, order: Dealing): void {
  const { investor } = order;
  const held = fund
    .mainSeriesOf(order.class)
    .filter(({ name, holdings }) => holdings.has(investor) && name === (order.series ?? name))
    .map((series) => wholeHolding(series, investor));
  const lots = lotsFor(fund, order, held);
  if (!lots) return failBeyondHolding(fund, order, held);
  payOut(fund, originOf(order), lots);
  fund.dropEmptySeries();
  warnIfSharesDiffer(fund, order, lots);
}

function failBeyondHolding(fund: Fund, order: Dealing, held: readonly Lot[]): void {
  const where = order.series ? `series "${order.series}"` : `class ${order.class}`;
  const shares = formatPrice(sumOf(held, (lot) => lot.shares).toFixed());
  const worth = formatMoney(sumOf(held, (lot) => lot.amount).toFixed(), fund.currency);
  fund.fail('beyond-holding', {
    place: describeOrder(order),
    cause: `It is beyond the holding: ${shares} main-pool shares of ${where}, worth ${worth}.`,
    remedy:
      held.length > 0
        ? 'Lower it, or redeem "all". Side-pocket shares cannot be redeemed.'
        : 'Check its investor, class and series, or remove it.',
  });
}

/** `opened` holds the series that today's subscriptions have opened, by class and given name. */
function seriesFor(fund: Fund, order: Dealing, opened: Map<string, Series>): Series {
  const shareClass = fund.shareClass(order.class);
  const lead = fund.mainSeriesOf(order.class).at(0);
  if (lead && !lead.chargesPerformanceFee) return lead;

  const key = JSON.stringify([order.class, order.series]);
  const name = order.series ?? `${order.class} ${fund.date}`;
  const price = big(shareClass.initialPrice);
  const series =
    opened.get(key) ??
    fund.openSeries({ name, shareClass, pool: MAIN_POOL, price, highWaterMark: price });
  opened.set(key, series);
  return series;
}

export function subscribe(fund: Fund, orders: readonly Dealing[]): void {
  const opened = new Map<string, Series>();
  for (const order of orders) {
    const series = seriesFor(fund, order, opened);
    const lot = lotToIssue(fund, series, order);
    if (!lot) {
      fund.fail('no-price', {
        place: describeOrder(order),
        cause: `It buys no shares at a price of ${formatPrice(series.price.toFixed())}.`,
        remedy: 'Correct the amount, or subscribe to another class.',
      });
      continue;
    }
    series.addShares(order.investor, lot.shares);
    series.capital = series.capital.plus(lot.amount);
    record(fund, 'subscription', originOf(order), lot, ZERO);
    postOrder(fund, 'subscription', order.class, originOf(order), lot.amount);
    warnIfSharesDiffer(fund, order, [lot]);
  }
  fund.dropEmptySeries();
}

function lotToIssue(fund: Fund, series: Series, order: Dealing): Lot | undefined {
  if (series.price.lte(ZERO)) return undefined;
  const amount = amountOf(fund, order);
  const shares = amount ? roundShares(amount.div(series.price)) : big(order.shares ?? '0');
  return isZero(shares) ? undefined : { series, shares, amount: amount ?? series.worthOf(shares) };
}

function warnIfSharesDiffer(fund: Fund, order: Dealing, lots: readonly Lot[]): void {
  const dealt = sumOf(lots, (lot) => lot.shares);
  if (order.shares === undefined || dealt.eq(order.shares)) return;
  fund.checks.push({
    severity: 'warning',
    code: 'shares-differ',
    place: describeOrder(order),
    cause: `Its amount deals ${formatPrice(dealt.toFixed())} shares, not the ${formatPrice(order.shares)} entered.`,
    remedy: 'The amount is used. To deal in shares instead, clear the amount.',
  });
}
