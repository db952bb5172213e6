import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ownAccounts } from '@domain/accounts/investor-account';
import { big, sumOf } from '@domain/basics/decimal';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf, nextNav } from '@domain/nav/nav';
import { snapshotWith } from '../support/facts';
import { randomClasses, strikeDue } from '../support/random-classes';

/** Each fund is struck once, for all the properties. */
const FUNDS = fc.sample(randomClasses, { seed: 15, numRuns: 16 }).map((facts) => {
  const snapshot = snapshotWith(facts);
  return { facts, snapshot, navs: strikeDue(snapshot) };
});
const STEPS = FUNDS.flatMap(({ facts, snapshot, navs }) =>
  navs
    .slice(1)
    .map((nav, index) => ({ facts, nav, previous: { nav: navs[index], seen: snapshot } })),
);

const total = (rows, field) => sumOf(rows, (row) => row[field]);
const wealthOf = (nav, investor) => {
  const own = nav.investors.find(({ id }) => id === investor);
  return own ? Number(own.main) + Number(own.sidePockets) + Number(own.feeCredit) : 0;
};

/** A price is rounded to 4 decimals, and so is each dealer's count of shares. */
function roundingFor(nav) {
  const sizes = nav.register.map(
    ({ shares, price, fxRate }) => (Number(shares) + Number(price)) * fxRate,
  );
  return sizes.reduce((sum, size) => sum + size * 0.0001 + 0.01, 0);
}

it('strikes with its ledger and register agreed, and nothing unexplained', () => {
  for (const { nav, previous } of STEPS) {
    expect(errorsOf(nav)).toEqual([]);
    const owned = total(nav.register, 'netAssets').plus(total(nav.netted ?? [], 'amount'));
    expect(owned.toFixed(2)).toBe(nav.netAssetsAfterDealing);
    expect(bridgeOver({ opening: previous.nav, navs: [nav] }).unexplained).toBe('0.00');
    for (const { balance, fxRate, baseBalance } of nav.cash) {
      expect(big(balance).times(fxRate).toFixed(2)).toBe(baseBalance);
    }
  }
});

it('leaves nothing owed to or by an investor once every payment has fallen due', () => {
  const owing = ['dueFromInvestors', 'dueToInvestors', 'distributionsPayable'];
  for (const { navs } of FUNDS) {
    expect(navs.at(-1).balances.filter(({ account }) => owing.includes(account))).toEqual([]);
  }
});

it("gives a hedge's result to no other class", () => {
  for (const { facts, nav, previous } of STEPS.filter((step) => step.nav.date > '2024-01-02')) {
    const dearer = facts.exchanges.map((deal) => ({ ...deal, sellAmount: '1400000' }));
    const other = nextNav(snapshotWith({ ...facts, exchanges: dearer }), nav.date, previous);
    const isHedged = (series) => series.class === 'EURO';
    const rest = ({ series }) => series.filter((each) => !isHedged(each));
    expect(rest(other)).toEqual(rest(nav));
    expect(other.series.filter(isHedged)).not.toEqual(nav.series.filter(isHedged));
  }
});

it("lets nobody's order move another holder's value, a swing aside", () => {
  const kinds = new Set();
  for (const { facts, nav, previous } of STEPS.filter((step) => !step.nav.swing)) {
    const orders = facts.dealing.filter(({ date }) => date === nav.date);
    if (orders.length === 0) continue;
    // Money that came in advance is in the bank whether or not its order deals today.
    const putOff = facts.dealing.map((order) =>
      orders.includes(order) ? { ...order, date: '2030-01-01' } : order,
    );
    const dealing = putOff.filter(
      (order) => order.date !== '2030-01-01' || order.settleDate < nav.date,
    );
    const without = nextNav(snapshotWith({ ...facts, dealing }), nav.date, previous);
    const dealers = [...nav.deals, ...without.deals]
      .filter(({ ordered }) => ordered)
      .map((deal) => deal.investor);
    for (const { id } of nav.investors.filter((each) => !dealers.includes(each.id))) {
      expect(Math.abs(wealthOf(nav, id) - wealthOf(without, id))).toBeLessThan(roundingFor(nav));
    }
    for (const { type } of orders) kinds.add(type);
  }
  expect(kinds.size).toBe(4);
});

it('cuts every order at a gate by the same fraction, down to the limit', () => {
  const gated = STEPS.map(({ nav }) => nav).filter(({ gate }) => gate?.orders.length > 0);
  expect(gated.filter(({ gate }) => gate.orders.length > 1).length).toBeGreaterThan(2);
  for (const { gate, deals } of gated) {
    const fraction = gate.limit / gate.asked;
    for (const { asked, dealt, currency } of gate.orders) {
      expect(Math.abs(dealt - asked * fraction)).toBeLessThan(currency === 'JPY' ? 2 : 0.02);
    }
    const paid = deals.filter(
      ({ type, cause, pocket }) => type === 'redemption' && !cause && !pocket,
    );
    expect(Math.abs(total(paid, 'amount').toFixed() - gate.limit)).toBeLessThan(0.1);
  }
});

it("shows on each statement the activity that makes the investor's shares", () => {
  for (const { navs } of FUNDS) {
    for (const { holdings, deals, transfers } of [...ownAccounts({ navs }).values()].flat()) {
      const dealt = sumOf(deals, ({ type, shares }) =>
        type === 'redemption' ? `-${shares}` : shares,
      );
      const moved = sumOf(transfers, ({ sharesIn, sharesOut }) => big(sharesIn).minus(sharesOut));
      expect(dealt.plus(moved).toFixed()).toBe(total(holdings, 'shares').toFixed());
    }
  }
});
