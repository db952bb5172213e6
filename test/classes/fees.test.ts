import { describe, expect, it } from 'vitest';
import { feesOf } from '@domain/accounts/fee-working';
import { contract, interest, snapshotWith, subscription } from '../support/facts';
import { newBook } from '../support/session';
import {
  EURO_CLASS,
  euro,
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

const FEE = { performanceFee: '0.2' };
const feeOn = (gain, terms, more = {}) =>
  navOn(YEAR_END, { cash: [interest(YEAR_END, gain)], ...more }, { ...FEE, ...terms }).feesPayable;

describe('hurdles and triggers', () => {
  it('a hurdle leaves its own return free of the fee', () => {
    expect([40, 50, 150].map((gain) => feeOn(gain, { hurdle: '0.05' }))).toEqual([
      '0.00',
      '0.00',
      '20.00',
    ]);
  });

  it('a trigger catches up until the fee is on the whole gain', () => {
    expect([50, 55, 150].map((gain) => feeOn(gain, { trigger: '0.05' }))).toEqual([
      '0.00',
      '5.00',
      '30.00',
    ]);
  });

  it("an index adds each day's rate, and must have one", () => {
    // 73 days at 10% and 292 at 5% make 6%.
    const rates = [
      { date: '2024-06-01', index: 'BILL', rate: '0.1' },
      { date: '2025-03-15', index: 'BILL', rate: '0.05' },
    ];
    const terms = { hurdle: '0.01', hurdleIndex: 'BILL' };
    expect(feeOn(170, terms, { rates })).toBe('20.00');
    expect(() => feeOn(170, terms, { rates: rates.slice(1) })).toThrow(
      'no rate on or before 1 Jan 2025',
    );
  });

  it('a year end starts the hurdle again, but not in a side pocket', () => {
    const layer = contract({
      inception: '2025-01-01',
      expiry: '2026-12-31',
      limit: '100',
      premium: '10',
    });
    const pockets = [{ date: JUNE, pocket: 'Storm', action: 'open', positions: ['LAYER'] }];
    const { register } = navOn(
      YEAR_END,
      { contracts: [layer], pockets },
      { ...FEE, hurdle: '0.05' },
    );
    expect(register.map(({ pool, hurdleFrom }) => [pool, hurdleFrom])).toEqual([
      ['main', YEAR_END],
      ['Storm', LAUNCH],
    ]);
  });
});

describe('one price for the class', () => {
  const ONE_PRICE = { ...FEE, method: 'class' };

  it('raises the mark for new money, which so makes no fee', () => {
    const facts = { cash: [interest(MARCH, 100)], dealing: [subscription(MARCH, 'Birch', 1080)] };
    const nav = navOn(MARCH, facts, ONE_PRICE);
    expect(nav.register).toMatchObject([
      { price: '108.0000', highWaterMark: '104.0000', performanceFeeAccrued: '20.00' },
    ]);
  });

  it('keeps the mark for money that comes in below it', () => {
    const facts = { cash: [interest(MARCH, -200)], dealing: [subscription(MARCH, 'Birch', 800)] };
    expect(navOn(MARCH, facts, ONE_PRICE).register).toMatchObject([
      { highWaterMark: '100.0000', shares: '20.0000' },
    ]);
  });

  it('takes a series back from a pocket only at or above its mark', () => {
    const layer = contract({
      inception: '2025-01-01',
      expiry: YEAR_END,
      limit: '100',
      premium: '10',
    });
    const pockets = [
      { date: MARCH, pocket: 'Storm', action: 'open', positions: ['LAYER'] },
      { date: '2025-11-30', pocket: 'Storm', action: 'release' },
    ];
    const hit = {
      contract: 'LAYER',
      event: 'Storm',
      eventDate: JUNE,
      reportedDate: JUNE,
      loss: '1000000050',
    };
    const [clean, lossy] = [[], [hit]].map((losses) =>
      navOn('2025-11-30', { contracts: [layer], pockets, losses }, ONE_PRICE),
    );
    expect([clean.register.length, clean.feesPayable]).toEqual([1, '2.00']);
    expect([lossy.register.length, lossy.feesPayable]).toEqual([2, '0.00']);
  });
});

describe('a class in its own currency', () => {
  const facts = {
    classes: [{ ...EURO_CLASS, ...FEE }],
    fx: [euro(LAUNCH, '1'), euro(MARCH, '1.25')],
    dealing: [subscription(LAUNCH, 'Elm', 1000, { class: 'E' })],
  };
  const legs = { buyCurrency: 'EUR', buyAmount: '1000', sellCurrency: 'USD', sellAmount: '1000' };
  const spot = {
    id: 'SPOT',
    date: LAUNCH,
    buyCurrency: 'USD',
    buyAmount: '1000',
    sellCurrency: 'EUR',
    sellAmount: '1000',
  };
  const hedge = { id: 'HEDGE', date: LAUNCH, settleDate: JUNE, class: 'E', ...legs };

  it('loses when its currency rises, unless it is hedged', () => {
    expect(pricesOf(navOn(MARCH, { ...facts, exchanges: [spot] }))).toEqual({
      A: '100.0000',
      E: '80.0000',
    });
    const hedged = navOn(MARCH, { ...facts, exchanges: [spot, hedge] });
    expect(pricesOf(hedged)).toEqual({ A: '100.0000', E: '100.0000' });
    expect(valuesOf(hedged)).toEqual({ Ash: '1000.00', Elm: '1250.00' });
    expect(hedged.notices.map(({ code }) => code)).not.toContain('hedge-ratio');
  });

  it('gets a notice with the deal that would correct its hedge', () => {
    const dealing = [...facts.dealing, subscription(MARCH, 'Fir', 250, { class: 'E' })];
    const { notices } = navOn(MARCH, { ...facts, dealing, exchanges: [spot, hedge] });
    expect(notices.find(({ code }) => code === 'hedge-ratio')).toMatchObject({
      cause: expect.stringContaining('80.0%'),
      remedy: 'Buy EUR 250.00 forward against USD.',
    });
  });

  it('shares the result of a hedge that no shares are left to take, with a warning', () => {
    const nav = navOn(MARCH, { ...facts, dealing: [], exchanges: [hedge] });
    expect(valuesOf(nav)).toEqual({ Ash: '1250.00' });
    expect(nav.checks.map(({ code }) => code)).toContain('hedge-unowned');
  });
});

it("traces an investor's fees to their inputs", () => {
  const facts = { cash: [interest(YEAR_END, 600)], dealing: [subscription(LAUNCH, 'Birch', 3000)] };
  const terms = { ...FEE, managementFee: '0.02', hurdle: '0.05' };
  const [launch, yearEnd] = navsTo(YEAR_END, facts, terms);
  const [fees] = feesOf('Ash', yearEnd, launch, snapshotWith(factsWith(facts, terms)));
  expect(fees).toMatchObject({ managementFee: '23.00', performanceFee: '15.40' });
  const inputs = fees.workings[0].parts[0].parts.map(({ symbol, value }) => [symbol, value]);
  expect(inputs).toEqual([
    ['rate', '0.2'],
    ['G', '4508.00'],
    ['H', '4200.00'],
  ]);
});

it("works an example from a class's form, which shows how the methods differ", async () => {
  const { call } = await newBook();
  const typed = {
    class: 'New',
    management_fee: '0%',
    performance_fee: '20%',
    initial_price: '100',
  };
  const feesFor = async (more) => {
    const { lines } = await call('investors.classExample', { values: { ...typed, ...more } });
    return lines.map(({ performanceFee }) => Number(performanceFee));
  };
  expect(await feesFor({})).toEqual([6000, 16_000, 30_000, 25_000, 50_000]);
  expect(await feesFor({ method: 'class' })).toEqual([6000, 16_000, 30_000, 25_000, 27_777.78]);
  expect((await feesFor({ hurdle: '5%' })).slice(0, 3)).toEqual([0, 6000, 20_000]);
  await expect(feesFor({ method: 'class', trigger: '5%' })).rejects.toThrow('takes no trigger');
});
