import fc from 'fast-check';
import { expect, it } from 'vitest';
import { trialBalanceOf } from '@domain/accounts/trial-balance';
import { addDays } from '@domain/basics/day';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf } from '@domain/nav/nav';
import { snapshotWith } from '../support/facts';
import { handedOver } from '../support/handover';
import {
  LAST_DAY,
  randomFund,
  requiredDatesAnd,
  strikeAll,
  withDealingRates,
} from '../support/random-fund';

const AUDIT = {
  id: 'AUDIT',
  currency: 'EUR',
  amount: '-36600',
  from: '2024-01-01',
  to: '2024-12-31',
};
const AUDIT_PAID = {
  date: '2024-05-02',
  type: 'expense',
  currency: 'EUR',
  amount: '-20000',
  accrual: 'AUDIT',
};
const FORWARD = {
  id: 'FWD',
  date: '2024-03-01',
  settleDate: '2024-10-01',
  buyCurrency: 'USD',
  buyAmount: '555000',
  sellCurrency: 'EUR',
  sellAmount: '500000',
};

/** With much left to settle at any cut: late payments, an accrual and a forward. */
function slowToSettle(facts, days) {
  const later = (row) => ({ ...row, settleDate: addDays(row.date, days) });
  return {
    ...facts,
    dealing: facts.dealing.map((order) => (order.investor === 'Founder' ? order : later(order))),
    trades: facts.trades.map(later),
    accruals: [AUDIT],
    cash: [...facts.cash, AUDIT_PAID],
    exchanges: [FORWARD],
  };
}

/** The first class's performance terms. */
const feeTerms = fc.constantFrom(
  {},
  { hurdle: '0.01', hurdleIndex: 'BILL' },
  { trigger: '0.04' },
  { method: 'class', hurdle: '0.02' },
);

/** The second class is in euros, with a hedge of its own and a distribution that is paid late. */
function withClasses(facts, terms) {
  const [first, second] = facts.classes;
  const hedge = { ...FORWARD, id: 'HEDGE', class: 'B', settleDate: '2025-02-03' };
  const legs = {
    buyCurrency: 'EUR',
    buyAmount: '900000',
    sellCurrency: 'USD',
    sellAmount: '995000',
  };
  const order = { date: '2024-01-31', investor: 'Elm', class: 'B', type: 'subscription' };
  return {
    ...facts,
    classes: [
      { ...first, ...terms },
      { ...second, currency: 'EUR' },
    ],
    dealing: [...facts.dealing, { ...order, amount: '900000' }],
    exchanges: [...facts.exchanges, { ...hedge, ...legs }],
    distributions: [{ date: '2024-06-28', class: 'B', perShare: '1.5', payDate: '2024-09-02' }],
  };
}

const cutFund = fc
  .tuple(randomFund, fc.constantFrom(0, 3, 60), fc.nat(99), fc.option(feeTerms))
  .map(([drawn, days, place, terms]) => {
    const plain = slowToSettle(drawn, days);
    const facts = terms ? withDealingRates(withClasses(plain, terms)) : plain;
    const snapshot = snapshotWith(facts);
    const dates = [...new Set([...requiredDatesAnd(snapshot, LAST_DAY), '2024-04-26'])].sort();
    return { facts, dates, cut: place % (dates.length - 1) };
  });

/** What the register's prices, at four decimals, leave unsaid about its capital. */
function roundingIn({ register }) {
  return register.reduce(
    (sum, { shares, fxRate }) => sum + Number(shares) * Number(fxRate) * 0.00015 + 0.02,
    0,
  );
}

function expectAlike(taken, whole, tolerance) {
  const near = (ours, theirs, most = tolerance) =>
    expect(Math.abs(Number(ours) - Number(theirs))).toBeLessThanOrEqual(most);
  expect(errorsOf(taken)).toEqual([]);
  expect(taken.positions).toEqual(whole.positions);
  for (const figure of ['netAssetsAfterDealing', 'feesPayable', 'performanceFeeAccrued']) {
    near(taken[figure], whole[figure]);
  }
  for (const { currency, balance } of whole.cash) {
    near(taken.cash.find((cash) => cash.currency === currency)?.balance ?? 0, balance);
  }
  expect(taken.register).toHaveLength(whole.register.length);
  // A pocket's series can be worth a few dollars, where one cent moves the price, so money is compared.
  for (const [index, { netAssets }] of whole.register.entries()) {
    near(taken.register[index].netAssets, netAssets);
  }
  // A class's price is published before the day's dealing, and the register is taken after it.
  for (const [index, { price }] of taken.takeOn ? [] : whole.classes.entries()) {
    near(taken.classes[index].price, price, 0.0005 + Number(price) * 2e-6);
  }
  for (const { id, main, sidePockets, feeCredit } of whole.investors) {
    const investor = taken.investors.find((each) => each.id === id);
    near(investor.main, main, 2 * tolerance);
    near(investor.sidePockets, sidePockets, 2 * tolerance);
    near(investor.feeCredit, feeCredit);
  }
}

it('gives the same later NAVs when a fund is cut at any struck date and taken on', () => {
  const property = fc.property(cutFund, ({ facts, dates, cut }) => {
    const whole = strikeAll(snapshotWith(facts), dates).slice(cut);
    const taken = strikeAll(snapshotWith(handedOver(facts, whole[0])), dates.slice(cut));
    const tolerance = roundingIn(whole[0]);

    expect(Math.abs(taken[0].takeOn.difference)).toBeLessThanOrEqual(tolerance);
    for (const [index, nav] of taken.entries()) {
      expectAlike(nav, whole[index], tolerance + roundingIn(nav));
    }
    const opening = bridgeOver({ navs: [taken[0]] });
    const moved = opening.lines.filter(({ amount }) => Number(amount) !== 0);
    expect(moved.filter(({ cause }) => cause !== 'takeOnDifference')).toEqual([]);
    expect(bridgeOver({ navs: taken }).unexplained).toBe('0.00');
    const { debits, credits } = trialBalanceOf({ navs: taken });
    expect(debits).toBe(credits);
  });
  fc.assert(property, { seed: 14, numRuns: 40, endOnFailure: true });
});
