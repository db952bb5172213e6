import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { big, sumOf } from '@domain/basics/decimal';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf, nextNav } from '@domain/nav/nav';
import { interest, loss, snapshotWith, subscription } from '../support/facts';
import {
  LAST_DAY,
  mergeFacts,
  randomFund,
  requiredDatesAnd,
  strikeAll,
  withDealingRates,
} from '../support/random-fund';
import { newBook } from '../support/session';

const holds = (property, numRuns = 30) =>
  fc.assert(fc.property(randomFund, property), { seed: 4, numRuns });
const total = (rows, field) => sumOf(rows, (row) => row[field]);
const wealthOf = (nav, investor) => {
  const own = nav.investors.find(({ id }) => id === investor);
  return own ? Number(own.main) + Number(own.sidePockets) + Number(own.feeCredit) : 0;
};

/** A price is rounded to 4 decimals, and so is a count of shares, in each of a holder's series. */
function roundingFor(nav) {
  const sizes = nav.register.map(({ shares, price }) => Number(shares) + Number(price));
  return sizes.reduce((sum, size) => sum + size * 0.0001 + 0.01, 0);
}

it('has series and fee credits that add up to the assets less the liabilities, to the cent', () => {
  const withCredits = (series, credits = []) =>
    total(series, 'netAssets').plus(total(credits, 'amount')).toFixed(2);
  holds((facts) => {
    for (const nav of strikeAll(snapshotWith(facts))) {
      const assets = total(nav.positions, 'baseValue').plus(total(nav.cash, 'baseBalance'));
      const net = assets.minus(nav.feesPayable).minus(nav.performanceFeeAccrued).toFixed(2);
      expect(errorsOf(nav)).toEqual([]);
      expect(withCredits(nav.register, nav.netted)).toBe(net);
      expect(total(nav.pools, 'netAssets').toFixed(2)).toBe(net);
      expect(nav.netAssetsAfterDealing).toBe(net);
      expect(withCredits(nav.series, nav.credits)).toBe(nav.netAssets);
    }
  });
});

it('has positions whose gains add up to their value and their cash', () => {
  holds((facts) => {
    const { accounts, positions } = strikeAll(snapshotWith(facts)).at(-1);
    for (const { id, cash, gains } of accounts) {
      const value = positions.find((mark) => mark.id === id)?.value ?? '0';
      expect(sumOf(Object.values(gains), big).toFixed()).toBe(big(value).plus(cash).toFixed());
    }
  });
});

it('leaves nothing unexplained between any two strikes', () => {
  holds((facts) => {
    const navs = strikeAll(snapshotWith(facts));
    for (const last of navs.keys()) {
      for (const first of [0, last, last >> 1]) {
        const period = { opening: navs[first - 1], navs: navs.slice(first, last + 1) };
        expect(bridgeOver(period).unexplained).toBe('0.00');
      }
    }
  });
});

it('puts only rounding under currency while the rates stand still', () => {
  holds((facts) => {
    const navs = strikeAll(snapshotWith(facts)).filter(({ date }) => date >= '2024-11-01');
    const { lines } = bridgeOver({ opening: navs[0], navs: navs.slice(1) });
    expect(Math.abs(lines.find(({ cause }) => cause === 'currency').amount)).toBeLessThan(0.2);
  });
});

it("changes no other holder's wealth by dealing or by opening a pocket", () => {
  holds((facts) => {
    const snapshot = snapshotWith(facts);
    const navs = strikeAll(snapshot);
    for (const [index, nav] of navs.slice(1).entries()) {
      const earlier = (rows) => rows.filter(({ date }) => date < nav.date);
      const quiet = snapshotWith({
        ...facts,
        dealing: earlier(facts.dealing),
        pockets: earlier(facts.pockets),
      });
      const undisturbed = nextNav(quiet, nav.date, { nav: navs[index], seen: quiet });
      const others = undisturbed.investors.filter(
        ({ id }) => !nav.deals.some((deal) => deal.investor === id),
      );
      for (const { id } of others) {
        const change = wealthOf(nav, id) - wealthOf(undisturbed, id);
        expect(Math.abs(change)).toBeLessThan(roundingFor(undisturbed));
      }
    }
  }, 20);
});

/** The NAVs without and with a loss on the pocketed contract that counts from the next day. */
function withoutAndWithNews(drawn, terms = {}) {
  const pockets = drawn.pockets.filter(({ action }) => action !== 'release');
  const [{ date }] = pockets;
  const classes = drawn.classes.map((each) => ({ ...each, ...terms }));
  const facts = withDealingRates(
    mergeFacts(
      { ...drawn, classes, pockets, collateral: [] },
      { dealing: [subscription(date, 'Newcomer', 1_000_000)] },
    ),
  );
  const news = loss(2_400_000, date, { contract: 'C1', reportedDate: addDays(date, 31) });
  return [facts, mergeFacts(facts, { losses: [news] })].map((each) =>
    strikeAll(snapshotWith(each)),
  );
}

it('never lets later news on a pocketed contract reach an investor who came after', () => {
  holds((drawn) => {
    const [quiet, hit] = withoutAndWithNews(drawn, { pocketFee: 'separate' }).map((navs) =>
      navs.at(-1),
    );
    expect(wealthOf(hit, 'Newcomer')).toBe(wealthOf(quiet, 'Newcomer'));
    expect(hit.pools[0]).toEqual(quiet.pools[0]);
  });
});

// A refund is new money in the main pool, which then shares in its gains as a subscription would.
it('nor with one fee over all pools, until a refund has bought shares', () => {
  let credited = 0;
  holds((drawn) => {
    const [quiet, hit] = withoutAndWithNews(drawn);
    for (const [index, nav] of hit.entries()) {
      const inMainPool = ({ series }) => series.filter(({ pool }) => pool === 'main');
      expect(inMainPool(nav)).toEqual(inMainPool(quiet[index]));
      if (nav.refunds || quiet[index].refunds) break;
      expect(wealthOf(nav, 'Newcomer')).toBe(wealthOf(quiet[index], 'Newcomer'));
      if (total(nav.netted ?? [], 'amount').gt(total(quiet[index].netted ?? [], 'amount')))
        credited += 1;
    }
  });
  expect(credited).toBeGreaterThan(0);
});

it('never lets a later fact change a struck NAV', async () => {
  const unchanged = async (facts) => {
    const { call, record, session } = await newBook(facts);
    const dates = requiredDatesAnd(session.book.snapshot(), LAST_DAY);
    const struck = [];
    for (const date of dates) {
      await call('nav.strike', { date, acceptWarnings: 'Test' });
      struck.push(await call('nav.on', { date }));
    }

    record({
      losses: [loss(2_400_000, '2024-06-01', { contract: 'C2' })],
      prices: [{ date: '2024-10-11', bond: 'B1', broker: 'South', bid: '50' }],
      cash: [interest('2024-02-01', 777)],
      dealing: [subscription('2024-02-01', 'Latecomer', 5000)],
    });
    for (const view of struck) expect(await call('nav.on', { date: view.nav.date })).toEqual(view);
    expect(await call('book.verify')).toMatchObject({ strikes: dates.length, errors: [] });
  };
  await fc.assert(fc.asyncProperty(randomFund, unchanged), { seed: 4, numRuns: 5 });
});
