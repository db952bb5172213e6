// Shares that are issued and cancelled, and the capital that comes and goes with them.
import { allocate, type Big, big, fixed, isZero, sum, sumOf, ZERO } from '../basics/decimal';
import { formatPrice } from '../basics/format';
import { moneyText, placesOf, roundMoney, SHARE_PLACES } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { charge } from './fees';
import type { Fund } from './fund';
import { describeOrder, type Lot, lotToIssue } from './lots';
import type { Series } from './series';
import { type Origin, originOf, postOrder } from './settlement';
import type { Deal, Order } from './types';

/** The series that the day's new money has opened, by class and given name. */
export type Opened = Map<string, Series>;

export function record(
  fund: Fund,
  type: Deal['type'],
  origin: Origin,
  { series, shares, price, amount }: Lot,
  { worth = series.inBase(amount), fee = ZERO } = {},
): void {
  const { currency } = series;
  fund.deals.push({
    ...origin,
    type,
    class: series.shareClass.class,
    series: series.name,
    shares: fixed(shares, SHARE_PLACES),
    price: fixed(price, SHARE_PLACES),
    amount: fund.money(worth),
    own: { currency, amount: moneyText(amount, currency) },
    performanceFee: fund.money(fee),
  });
}

/** A series moves by its shares at the unswung price. The rest is left for the whole main pool. */
function moveCapital(
  fund: Fund,
  { series, shares, price }: Lot,
  worth: Big,
  sign: '1' | '-1',
): void {
  const moved = price.eq(series.price) ? worth : series.worthOf(shares);
  const kept = worth.minus(moved).times(sign);
  series.capital = series.capital.plus(moved.times(sign));
  fund.main.unowned = fund.main.unowned.plus(kept);
  if (fund.swing) fund.swing.kept = fund.money(kept.plus(fund.swing.kept));
}

/** Cancels shares, and makes their part of the accrued fee payable. Gives their worth in the base currency. */
export function cancel(fund: Fund, origin: Origin, lot: Lot): Big {
  const { series, shares, amount } = lot;
  const worth = series.inBase(amount);
  const fee = roundMoney(series.accruedFee.times(shares).div(series.shares), fund.currency);
  fund.netting.noteGivenUp(series, origin.investor, shares, fee);
  charge(fund, series, fee, 'performanceFees');
  moveCapital(fund, lot, worth, '-1');
  series.addShares(origin.investor, shares.neg());
  record(fund, 'redemption', origin, lot, { worth, fee });
  return worth;
}

/** Redeems lots of one class, and pays for them together, but for any holdback. */
export function payOut(
  fund: Fund,
  origin: Origin,
  lots: readonly Lot[],
  { holdback = '0', holdbackDate: until }: Pick<Order, 'holdback' | 'holdbackDate'> = {},
): void {
  if (lots.length === 0) return;
  const [{ shareClass, currency }] = lots.map(({ series }) => series);
  const amount = sumOf(lots, (lot) => lot.amount);
  const held = roundMoney(amount.times(holdback), currency);
  const amounts = lots.map((lot) => lot.amount);
  const parts = isZero(held) ? undefined : allocate(held, amounts, placesOf(currency));
  const worths = lots.map((lot, index) => {
    const heldBack = parts && { heldBack: { amount: moneyText(parts[index], currency), until } };
    return cancel(fund, { ...origin, ...heldBack }, lot);
  });
  const whole = { amount, baseAmount: sum(worths) };
  postOrder(fund, 'redemption', shareClass, origin, whole, { amount: held, until });
}

/** `worth` is in the base currency. */
export function issue(fund: Fund, origin: Origin, lot: Lot, worth: Big): void {
  lot.series.issue(origin.investor, lot.shares);
  moveCapital(fund, lot, worth, '1');
  record(fund, 'subscription', origin, lot, { worth });
}

/** The series that new money of a class buys. */
export function seriesFor(fund: Fund, id: string, opened: Opened, given?: string): Series {
  const lead = fund.mainSeriesOf(id).at(0);
  if (lead?.method.issuesLeadShares) return lead;

  const key = JSON.stringify([id, given]);
  const known = opened.get(key);
  if (known && fund.series.includes(known)) return known;
  const shareClass = fund.shareClass(id);
  const name = given ?? `${id} ${fund.date}`;
  const price = big(shareClass.initialPrice);
  const series = fund.openSeries({
    name,
    shareClass,
    pool: MAIN_POOL,
    price,
    highWaterMark: price,
  });
  opened.set(key, series);
  return series;
}

export function failToBuy(fund: Fund, order: Order, { price }: Series): void {
  fund.fail('no-price', {
    place: describeOrder(order),
    cause: `It buys no shares at a price of ${formatPrice(price.toFixed())}.`,
    remedy: 'Correct the amount, or choose another class.',
  });
}

export function subscribe(fund: Fund, order: Order, opened: Opened): void {
  const series = seriesFor(fund, order.class, opened, order.series);
  const lot = lotToIssue(fund, series, order, fund.swing?.rate);
  if (!lot) return failToBuy(fund, order, series);
  const [origin, baseAmount] = [originOf(order), series.inBase(lot.amount)];
  issue(fund, origin, lot, baseAmount);
  postOrder(fund, 'subscription', series.shareClass, origin, { amount: lot.amount, baseAmount });
}
