// What investors are still to pay and be paid. Until it is dealt, a payment to them is an estimate.
import type { Day } from '../basics/day';
import { type Big, big, sum, sumOf } from '../basics/decimal';
import { formatClass } from '../basics/format';
import { moneyText, roundMoney } from '../basics/money';
import { reinvestsOn } from '../capital/distributions';
import { classCurrency } from '../facts/class-terms';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, Distribution } from '../facts/types';
import type { ExpectedCash } from '../holdings/expected-cash';
import { MAIN_POOL } from '../holdings/mark';
import { dueOn } from '../nav/due';
import type { Nav, Predecessor } from '../nav/types';

export interface InvestorCash extends ExpectedCash {
  /** The investor, or the class of a distribution that is still to be made. */
  id: string;
}

interface Lot {
  investor: string;
  series: string;
  shares: string;
  price: string;
}

function lotsOf(nav: Nav | undefined, id: string): Lot[] {
  const inClass =
    nav?.register.filter((each) => each.class === id && each.pool === MAIN_POOL) ?? [];
  return inClass.flatMap(({ name: series, price, holdings }) =>
    holdings.map((holding) => ({ ...holding, series, price })),
  );
}

/** At the last struck prices. Shares are redeemed from the oldest series first. */
function sizeOf(order: Dealing, snapshot: Snapshot, nav: Nav | undefined): Big {
  if (order.amount !== undefined) return big(order.amount);
  const lots = lotsOf(nav, order.class).filter(
    ({ investor, series }) => investor === order.investor && series === (order.series ?? series),
  );
  if (order.shares === undefined)
    return sumOf(lots, ({ shares, price }) => big(shares).times(price));

  let left = big(order.shares);
  const fromLots = (order.type === 'redemption' ? lots : []).map(({ shares, price }) => {
    const taken = left.lt(shares) ? left : big(shares);
    left = left.minus(taken);
    return taken.times(price);
  });
  const struck = nav?.classes.find(({ id }) => id === order.class)?.price;
  const price = struck ?? snapshot.find('classes', order.class)?.initialPrice ?? '0';
  return sum(fromLots).plus(left.times(price));
}

function ofOrder(order: Dealing, snapshot: Snapshot, nav: Nav | undefined): InvestorCash[] {
  const { type, investor: id, date, settleDate = date, holdback = '0', holdbackDate } = order;
  if (type !== 'subscription' && type !== 'redemption') return [];
  const currency = classCurrency(snapshot, order.class);
  const size = sizeOf(order, snapshot, nav);
  const held = roundMoney(size.times(holdback), currency);
  const amount = moneyText(type === 'subscription' ? size : held.minus(size), currency);
  const isEstimate = type === 'redemption' || order.amount === undefined;
  const first = { id, date: settleDate, type, currency, amount, isEstimate };
  if (!holdbackDate) return [first];
  const later = { date: holdbackDate, amount: moneyText(held.neg(), currency) };
  return [first, { ...first, ...later, type: 'holdback' }];
}

function ofDistribution(
  made: Distribution,
  snapshot: Snapshot,
  nav: Nav | undefined,
): InvestorCash {
  const { class: id, perShare, date, payDate = date } = made;
  const currency = classCurrency(snapshot, id);
  const paid = lotsOf(nav, id).filter(({ investor }) => !reinvestsOn(snapshot, investor, date));
  const amount = moneyText(
    sumOf(paid, ({ shares }) => shares)
      .times(perShare)
      .neg(),
    currency,
  );
  return {
    id: formatClass(id),
    date: payDate,
    type: 'distribution',
    currency,
    amount,
    isEstimate: true,
  };
}

/** All that `struck` left unsettled, and all that is to be dealt after it and up to `last`. */
export function investorsCash(
  snapshot: Snapshot,
  struck: Predecessor | undefined,
  last: Day,
): InvestorCash[] {
  const { unsettled, dealing, carried, distributions } = dueOn(snapshot, last, struck);
  return [
    ...unsettled.flatMap(({ investor: id, settles: date, type, currency, amount }) => {
      return date ? { id, date, type, currency, amount, isEstimate: false } : [];
    }),
    ...[...carried, ...dealing].flatMap((order) => ofOrder(order, snapshot, struck?.nav)),
    ...distributions.map((made) => ofDistribution(made, snapshot, struck?.nav)),
  ];
}
