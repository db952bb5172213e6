import { groupBy } from '@domain/basics/collections';
import { big, sumOf } from '@domain/basics/decimal';

export const OPENING = '2024-06-30';

export function holding(more = {}) {
  return { date: OPENING, investor: 'Alder', class: 'A', shares: '10000', price: '100', ...more };
}

export function balance(more = {}) {
  return { date: OPENING, type: 'cash', currency: 'USD', amount: '1000000', ...more };
}

const inPocket = (pool) => (pool === 'main' ? {} : { pocket: pool });

/** Each netted investor's first row of the class gives what they carry. */
function carriedOn(nav, series, investor) {
  const holds = (each) =>
    each.class === series.class && each.holdings.some((held) => held.investor === investor);
  if (nav.register.find(holds) !== series) return undefined;
  return nav.netted?.find((each) => each.investor === investor && each.class === series.class)
    ?.carried;
}

function registerOf(nav, givesFees) {
  return nav.register.flatMap((series) =>
    series.holdings.map(({ investor, shares }, index) => ({
      date: nav.date,
      investor,
      class: series.class,
      series: series.name,
      shares,
      price: series.price,
      highWaterMark: series.highWaterMark,
      hurdleFrom: series.hurdleFrom,
      feeCarried: carriedOn(nav, series, investor),
      ...(givesFees && index === 0 && { accruedFee: series.performanceFeeAccrued }),
      ...inPocket(series.pool),
    })),
  );
}

function balancesOf({ date, balances, unsettled }) {
  const types = { cash: 'cash', feesPayable: 'fees-payable' };
  const held = balances
    .filter(({ account }) => account in types)
    .map(({ account, pool, currency, amount }) => ({
      date,
      type: types[account],
      currency,
      amount: account === 'cash' ? amount : big(amount).neg().toFixed(),
      ...inPocket(pool),
    }));
  const byPayment = groupBy(
    unsettled,
    ({ type, currency, settles }) => (type === 'subscription') + currency + settles,
  );
  const due = [...byPayment.values()].map((orders) => ({
    date,
    type: orders[0].type === 'subscription' ? 'receivable' : 'payable',
    currency: orders[0].currency,
    amount: sumOf(orders, ({ amount }) => amount)
      .abs()
      .toFixed(),
    settleDate: orders[0].settles,
  }));
  return [...held, ...due];
}

/** A fund's facts as a new administrator would enter them, taking it on at `nav`. */
export function handedOver(facts, nav) {
  const dealing = facts.dealing.filter(({ date }) => date > nav.date);
  const givesFees = facts.classes.some(({ trigger }) => trigger);
  const opened = nav.pools
    .filter(({ opening }) => opening?.automatic)
    .map(({ name, opening: { date, positions } }) => ({
      date,
      pocket: name,
      action: 'open',
      positions: positions.map(({ id }) => id),
    }));
  const pockets = [...(facts.pockets ?? []), ...opened];
  return {
    ...facts,
    dealing,
    pockets,
    register: registerOf(nav, givesFees),
    balances: balancesOf(nav),
  };
}
