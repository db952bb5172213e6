import { describe, expect, it } from 'vitest';
import { outstandingOn } from '@domain/accounts/cash-book';
import { highlightsOver } from '@domain/accounts/highlights';
import { ownAccounts } from '@domain/accounts/investor-account';
import { pocketGrowthOf, pocketResults } from '@domain/accounts/pocket-returns';
import { headlinePrices, returnSince } from '@domain/accounts/returns';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf } from '@domain/nav/nav';
import { contract, interest, redemption, snapshotWith, subscription } from '../support/facts';
import { strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';
import {
  cashOf,
  euro,
  EURO_CLASS,
  factsWith,
  JUNE,
  LAUNCH,
  MARCH,
  navOn,
  navsTo,
  pricesOf,
  valuesOf,
  YEAR_END,
} from './support';

const BIRCH = subscription(LAUNCH, 'Birch', 3000);
const order = (type, to, amount) => ({ ...redemption(MARCH, 'Ash', amount), type, to });
const owedAt = (nav, facts) => outstandingOn({ nav, seen: snapshotWith(factsWith(facts)) });
const STORM = {
  contracts: [contract({ inception: LAUNCH, expiry: '2025-12-30', limit: '220', premium: '20' })],
  pockets: [{ date: '2025-01-31', pocket: 'Storm', action: 'open', positions: ['LAYER'] }],
};

describe('transfers and switches', () => {
  it('a transfer keeps the series and its fee, and moves no cash', () => {
    const facts = { cash: [interest(MARCH, 100)], dealing: [order('transfer', 'Birch', 540)] };
    const nav = navOn(MARCH, facts, { performanceFee: '0.2' });
    expect(valuesOf(nav)).toEqual({ Ash: '540.00', Birch: '540.00' });
    expect([nav.feesPayable, nav.performanceFeeAccrued, cashOf(nav).USD]).toEqual([
      '0.00',
      '20.00',
      '1100.00',
    ]);
  });

  it('only a transfer of all takes the side-pocket shares', () => {
    const pocketsOf = (amount) =>
      navOn(MARCH, { ...STORM, dealing: [order('transfer', 'Birch', amount)] }).investors.map(
        ({ id, sidePockets }) => [id, sidePockets],
      );
    expect(pocketsOf(100)).toEqual([
      ['Ash', '200.00'],
      ['Birch', '0.00'],
    ]);
    expect(pocketsOf(undefined)).toEqual([['Birch', '200.00']]);
  });

  it("a switch converts at the day's rate, past any gate and swing", () => {
    const nav = navOn(MARCH, {
      classes: [EURO_CLASS],
      fx: [euro(LAUNCH, '1.25')],
      dealing: [order('switch', 'E', 500)],
      'dealing-days': [{ date: MARCH, gate: '0.01', swing: '0.01' }],
    });
    expect(nav.deals.map(({ shares, own }) => [shares, own])).toEqual([
      ['5.0000', { currency: 'USD', amount: '500.00' }],
      ['4.0000', { currency: 'EUR', amount: '400.00' }],
    ]);
    expect([valuesOf(nav), cashOf(nav)]).toEqual([{ Ash: '1000.00' }, { USD: '1000.00' }]);
  });
});

describe('gates', () => {
  const dealing = [BIRCH, redemption(MARCH, 'Ash'), redemption(MARCH, 'Birch', 600)];
  const gated = (day) => ({ dealing, 'dealing-days': [{ date: MARCH, gate: '0.1', ...day }] });
  const paidIn = (nav) => nav.deals.map(({ investor, amount }) => [investor, amount]);

  it('cut each order alike, and the rest lapses', () => {
    const [, march, june] = navsTo(JUNE, gated());
    expect(paidIn(march)).toEqual([
      ['Ash', '250.00'],
      ['Birch', '150.00'],
    ]);
    expect(june.deals).toEqual([]);
  });

  it('carry the rest, and "all" stays "all"', () => {
    const june = navOn(JUNE, { ...gated({ carryTo: JUNE }), cash: [interest(JUNE, 360)] });
    expect(paidIn(june)).toEqual([
      ['Ash', '825.00'],
      ['Birch', '450.00'],
    ]);
  });

  it('carry no more than is left of a holding that has fallen', () => {
    const facts = { ...gated({ carryTo: JUNE }), dealing: [BIRCH, redemption(MARCH, 'Ash', 1000)] };
    const june = navOn(JUNE, { ...facts, cash: [interest(JUNE, -1800)] });
    expect([errorsOf(june), paidIn(june)]).toEqual([[], [['Ash', '300.00']]]);
  });

  it('make the day that they carry to one that must be struck, but only if they cut', async () => {
    const errorsAfter = async (gate) => {
      const { call } = await newBook(factsWith(gated({ gate, carryTo: JUNE })));
      const due = await call('nav.calendar', { upTo: MARCH });
      for (const { date } of due.due.filter(({ required }) => required)) {
        await call('nav.strike', { date, acceptWarnings: 'Seen' });
      }
      const { nav } = await call('nav.on', { date: '2025-07-31' });
      return errorsOf(nav).map(({ code }) => code);
    };
    expect([await errorsAfter('0.1'), await errorsAfter('0.5')]).toEqual([['out-of-order'], []]);
  });
});

it('a swing leaves the cost of dealing with the fund, and the published price alone', () => {
  const nav = navOn(MARCH, {
    dealing: [BIRCH, redemption(MARCH, 'Birch')],
    'dealing-days': [{ date: MARCH, swing: '-0.01' }],
  });
  expect(nav.deals).toMatchObject([{ price: '99.0000', amount: '2970.00' }]);
  expect([nav.swing.kept, pricesOf(nav), valuesOf(nav)]).toEqual([
    '30.00',
    { A: '100.0000' },
    { Ash: '1030.00' },
  ]);
});

describe('distributions', () => {
  const facts = {
    investors: [{ investor: 'Birch', reinvest: true }],
    dealing: [BIRCH],
    cash: [interest(MARCH, 400), interest(JUNE, 430)],
    distributions: [{ date: MARCH, class: 'A', perShare: '10', payDate: '2025-04-10' }],
  };

  it('are payable until their day, or reinvested', () => {
    const [launch, march, june] = navsTo(JUNE, facts);
    expect([pricesOf(march).A, valuesOf(march)]).toEqual([
      '100.0000',
      { Ash: '1000.00', Birch: '3300.00' },
    ]);
    expect(owedAt(march, facts)).toMatchObject([
      { what: 'Distribution payable', subject: 'Ash', amount: '-100.00' },
    ]);
    expect([cashOf(march).USD, cashOf(june).USD]).toEqual(['4400.00', '4730.00']);
    const { lines } = bridgeOver({ opening: launch, navs: [march] });
    expect(lines.find(({ cause }) => cause === 'distributions').amount).toBe('-400.00');
  });

  it('keep the choice that stood on their day', () => {
    const elections = [
      { date: JUNE, investor: 'Birch', reinvest: false },
      { date: JUNE, investor: 'Ash', reinvest: true },
    ];
    const distributions = [...facts.distributions, { date: JUNE, class: 'A', perShare: '1' }];
    const [, march, june] = navsTo(JUNE, { ...facts, distributions, elections });
    const reinvestors = (nav) =>
      nav.distributions.filter(({ payDate }) => !payDate).map(({ investor }) => investor);
    expect([reinvestors(march), reinvestors(june)]).toEqual([['Birch'], ['Ash']]);
  });

  it("count in the class's return and in each investor's", () => {
    const navs = navsTo(JUNE, facts);
    expect(navs.at(-1).classes).toMatchObject([{ price: '110.0000', linkedPrice: '121.0000' }]);
    const [[ash], [birch]] = ownAccounts({ navs }).values();
    expect(ash).toMatchObject({
      distributed: '-100.00',
      gain: '200.00',
      ownReturn: expect.closeTo(0.21),
    });
    expect(birch).toMatchObject({
      reinvested: '300.00',
      gain: '630.00',
      ownReturn: expect.closeTo(0.21),
    });
  });

  it("have a line in a share's year, which is in its class's currency", () => {
    const terms = { currency: 'EUR' };
    const cash = [interest(MARCH, 800), interest(JUNE, 860)];
    const navs = navsTo(JUNE, { ...facts, cash, fx: [euro(LAUNCH, '2')] }, terms);
    const [{ perShare, returnAfterFee }] = highlightsOver({ navs });
    const expected = { opening: 100, income: 20, gains: 0, distributions: -10, closing: 110 };
    for (const [figure, amount] of Object.entries(expected))
      expect(perShare[figure], figure).toBeCloseTo(amount, 6);
    expect(returnAfterFee).toBeCloseTo(0.21, 6);
  });

  it("leave a move of the exchange rate out of a share's performance fee", () => {
    const terms = { currency: 'EUR', performanceFee: '0.2', method: 'class' };
    const cash = [{ ...interest(MARCH, 100), currency: 'EUR' }];
    const fx = [euro(LAUNCH, '2'), euro(MARCH, '2'), euro(JUNE, '1')];
    const snapshot = snapshotWith(factsWith({ cash, fx }, terms));
    const [{ perShare }] = highlightsOver({ navs: strikeAll(snapshot, [LAUNCH, MARCH, JUNE]) });
    expect(perShare.performanceFee).toBeCloseTo(-2, 6);
  });

  it('lower the mark, and so the price, by just their amount', () => {
    const terms = { performanceFee: '0.2', method: 'class' };
    const { series } = navOn(MARCH, facts, terms);
    expect(series).toMatchObject([
      { price: '98.0000', highWaterMark: '90.0000', performanceFeeAccrued: '80.00' },
    ]);
  });
});

it('keeps foreign money that came in advance in its own currency, and out of the price', () => {
  const facts = {
    classes: [EURO_CLASS],
    fx: [euro(LAUNCH, '1'), euro(MARCH, '1.25')],
    dealing: [subscription(JUNE, 'Elm', 800, { class: 'E', settleDate: '2025-01-15' })],
  };
  const march = navOn(MARCH, facts);
  expect([cashOf(march).EUR, pricesOf(march).A]).toEqual(['800.00', '100.0000']);
  expect(owedAt(march, facts)).toMatchObject([{ currency: 'EUR', amount: '-800.00' }]);
  const june = navOn(JUNE, facts);
  expect([cashOf(june).EUR, valuesOf(june).Elm, owedAt(june, facts)]).toEqual([
    '800.00',
    '1000.00',
    [],
  ]);
});

it("gives a side pocket's return beside the main pool's", () => {
  const navs = navsTo(YEAR_END, STORM);
  const pockets = pocketGrowthOf({ navs }, 'A');
  const together = headlinePrices(navs, 'A', snapshotWith(factsWith(STORM)));
  expect(navs.at(-1).classes[0].price).toBe('100.0000');
  expect(pockets.get('Storm').at(-1).price).toBeCloseTo(1.1, 6);
  // The pocket is a fifth of the fund.
  expect(returnSince(together, LAUNCH)).toBeCloseTo(0.02, 6);
  expect([...pocketResults({ navs })]).toEqual([['Storm', '20.00']]);
});
