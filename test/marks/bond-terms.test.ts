import { describe, expect, it } from 'vitest';
import { STANDARD_HOLIDAYS } from '@domain/facts/calendars';
import { hitsOn, positionsOf } from '@domain/holdings/marks';
import { kindOf } from '@domain/holdings/registry';
import { bond, marksOn, snapshotWith } from '../support/facts';

const trade = (date, face, price, more) => ({
  date,
  bond: 'BOND',
  face: String(face),
  price: String(price),
  ...more,
});
const bid = (date, price, broker = 'North', offer) => ({
  date,
  bond: 'BOND',
  broker,
  bid: price,
  offer,
});
const rate = (date, value) => ({ date, index: 'BILL', rate: value });
const writeDown = (date, factor, repaid) => ({ date, bond: 'BOND', factor, repaid });

/** A million of a bond with these terms, bought at par when it was issued. */
function book(terms = {}, facts = {}, settings = {}) {
  const held = bond(terms);
  return snapshotWith(
    { bonds: [held], trades: [trade(held.issueDate, 1e6, 100)], ...facts },
    settings,
  );
}

const markOf = (snapshot, day) => marksOn(snapshot, day)[0];
const movementsOf = (snapshot, day) => positionsOf(snapshot)[0].movementsBetween('', day);
const flowsOf = (snapshot, day) =>
  movementsOf(snapshot, day)
    .slice(1)
    .map(({ date, type, cash }) => `${date} ${type} ${cash}`);
const couponDays = (snapshot, day) =>
  movementsOf(snapshot, day).flatMap(({ type, date }) => (type === 'coupon' ? date : []));

function warningsOf(snapshot, day) {
  const [position] = positionsOf(snapshot);
  return kindOf(position)
    .warningsOn([position], day)
    .map(({ code }) => code);
}

describe('coupon dates', () => {
  it('count from the first coupon, at the frequency, and end on maturity', () => {
    const terms = { firstCoupon: '2024-01-31', frequency: '12', maturity: '2024-05-10' };
    expect(couponDays(book(terms), '2025-01-01')).toEqual([
      '2024-01-31',
      '2024-02-29',
      '2024-03-31',
      '2024-04-30',
      '2024-05-10',
    ]);
    expect(couponDays(book({ frequency: '1' }), '2027-01-01')).toEqual([
      '2025-01-15',
      '2026-01-15',
    ]);
  });

  // 31 August 2024 is a Saturday, and Monday 2 September is Labor Day.
  const rolling = {
    issueDate: '2024-05-31',
    maturity: '2024-11-30',
    calendar: 'us-government-bond',
  };

  it('move to the next business day, with interest between the moved dates', () => {
    expect(flowsOf(book({ ...rolling, roll: 'following' }), '2025-01-01')).toEqual([
      '2024-09-03 coupon 19000.00',
      '2024-12-02 coupon 18000.00',
      '2024-12-02 repayment 1000000.00',
    ]);
  });

  it('move back where the next business day is in another month', () => {
    const snapshot = book({ ...rolling, roll: 'modified-following' });
    expect(couponDays(snapshot, '2025-01-01')).toEqual(['2024-08-30', '2024-11-29']);
    expect(markOf(snapshot, '2024-06-03').maturity).toBe('2024-11-29');
  });

  it('stay where they fall with no roll, and know only weekends with no calendar', () => {
    expect(couponDays(book(rolling), '2024-10-01')).toEqual(['2024-08-31']);
    const weekendsOnly = { ...rolling, roll: 'following', calendar: undefined };
    expect(couponDays(book(weekendsOnly), '2024-10-01')).toEqual(['2024-09-02']);
  });

  it('are one date where the last two move to the same day', () => {
    const terms = { ...rolling, maturity: '2024-09-01', roll: 'following' };
    expect(couponDays(book(terms), '2025-01-01')).toEqual(['2024-09-03']);
  });

  it('warn once a period ends beyond the last holiday of their calendar', () => {
    const holidays = [{ calendar: 'short', date: '2024-07-04' }];
    const prices = [bid('2024-04-12', '100')];
    const snapshot = book({ roll: 'following', calendar: 'short' }, { holidays, prices });
    expect(warningsOf(snapshot, '2024-04-14')).toEqual([]);
    expect(warningsOf(snapshot, '2024-04-15')).toEqual(['calendar-ends']);
  });

  it('have the two standard calendars to move by', () => {
    const daysOf = (name) =>
      STANDARD_HOLIDAYS.filter(({ calendar, date }) => calendar === name && date.startsWith('2025'))
        .map(({ date }) => date.slice(5))
        .join(' ');
    expect(daysOf('TARGET')).toBe('01-01 04-18 04-21 05-01 12-25 12-26');
    expect(daysOf('us-government-bond')).toBe(
      '01-01 01-20 02-17 04-18 05-26 06-19 07-04 09-01 10-13 11-11 11-27 12-25',
    );
  });
});

describe('interest', () => {
  it.each([
    ['act/360', '2024-01-15', '2024-03-31', '15200.00'],
    ['act/365', '2024-01-15', '2024-03-31', '14991.78'],
    ['30/360', '2024-01-15', '2024-03-01', '9200.00'],
    ['30/360', '2024-01-15', '2024-03-31', '15200.00'],
    ['30/360', '2024-01-31', '2024-03-31', '12000.00'],
  ])('on %s from %s to %s is %s', (dayCount, issueDate, day, accrued) => {
    expect(markOf(book({ dayCount, issueDate }), day).accrued).toBe(accrued);
  });

  const rates = [rate('2024-01-01', '0.036'), rate('2024-01-25', '-0.036')];

  it.each([
    ["follows each day's index", {}, '4000.00'],
    ['never counts an index below its floor', { indexFloor: '0' }, '5000.00'],
    [
      "keeps the first day's index when it is fixed for the period",
      { fixing: 'period' },
      '6000.00',
    ],
    ['floors a fixed index too', { fixing: 'period', indexFloor: '0.072' }, '8000.00'],
    ['gives 31 January no weight on 30/360', { dayCount: '30/360' }, '3900.00'],
  ])('%s', (_name, terms, accrued) => {
    expect(markOf(book({ index: 'BILL', ...terms }, { rates }), '2024-02-04').accrued).toBe(
      accrued,
    );
  });

  it('takes a reset from its date, and leaves earlier coupons alone', () => {
    const resets = [{ date: '2024-05-15', bond: 'BOND', spread: '0.108' }];
    expect(flowsOf(book({}, { resets }), '2024-10-15')).toEqual([
      '2024-04-15 coupon 18200.00',
      '2024-07-15 coupon 24300.00',
      '2024-10-15 coupon 27600.00',
    ]);
  });

  it("prices by the day's spread at both ends of the model", () => {
    const resets = [{ date: '2024-05-15', bond: 'BOND', spread: '0.108' }];
    const perils = [{ curve: 'us-hurricane', weight: '1' }];
    const priceOf = (terms, facts, day) => markOf(book({ perils, ...terms }, facts), day).price;
    expect(priceOf({}, { resets }, '2024-05-14')).toBe(priceOf({}, {}, '2024-05-14'));
    expect(priceOf({}, { resets }, '2024-06-01')).toBe(
      priceOf({ spread: '0.108' }, {}, '2024-06-01'),
    );
  });

  it('is what was received, where that is recorded, and accrues as before until then', () => {
    const snapshot = book(
      {},
      { coupons: [{ date: '2024-04-15', bond: 'BOND', amount: '18250.5' }] },
    );
    expect(markOf(snapshot, '2024-04-14').accrued).toBe('18000.00');
    expect(flowsOf(snapshot, '2024-07-15')).toEqual([
      '2024-04-15 coupon 18250.50',
      '2024-07-15 coupon 18200.00',
    ]);
  });
});

describe('a partial repayment', () => {
  const facts = {
    writedowns: [writeDown('2024-02-14', '0.6', '0.4')],
    prices: [bid('2024-02-14', '100')],
  };

  it('pays cash on settled face, and is no loss', () => {
    const snapshot = book({}, facts);
    expect(flowsOf(snapshot, '2024-04-15')).toEqual([
      '2024-02-14 repayment 400000.00',
      '2024-04-15 coupon 13320.00',
    ]);
    expect(markOf(snapshot, '2024-02-14')).toMatchObject({ value: '606000.00', realised: '0.00' });
    expect(hitsOn(snapshot, { id: 'BOND' }, '2024-02-14')).toEqual([]);
  });

  it('is a loss where the factor falls by more', () => {
    const snapshot = book({}, { ...facts, writedowns: [writeDown('2024-02-14', '0.5', '0.4')] });
    expect(hitsOn(snapshot, { id: 'BOND' }, '2024-02-14')).toHaveLength(1);
    expect(markOf(snapshot, '2024-02-14')).toMatchObject({
      cost: '500000.00',
      realised: '-100000.00',
    });
  });

  it.each([
    ['2024-02-14', '-616000.00'],
    ['2024-02-16', '-616240.00'],
  ])('comes off what is payable for a purchase that settles on %s', (settleDate, cash) => {
    const trades = [trade('2024-02-12', 1e6, 101, { settleDate })];
    expect(movementsOf(book({}, { ...facts, trades }), '2024-03-01')).toMatchObject([
      { date: '2024-02-12', due: '-1010000.00' },
      { date: '2024-02-14', due: '400000.00' },
      { date: settleDate, due: '610000.00', cash },
    ]);
  });

  it('is paid to a seller who has not settled, and comes off what is receivable', () => {
    const trades = [
      trade('2024-01-15', 1e6, 100),
      trade('2024-02-12', -1e6, 101, { settleDate: '2024-02-16' }),
    ];
    expect(movementsOf(book({}, { ...facts, trades }), '2024-03-01').slice(1)).toMatchObject([
      { due: '1010000.00' },
      { date: '2024-02-14', cash: '400000.00' },
      { date: '2024-02-14', due: '-400000.00' },
      { date: '2024-02-16', due: '-610000.00', cash: '616240.00' },
    ]);
  });
});

describe('the price', () => {
  // Its line is at 80 on issue, and at 90 half way through its 366 days.
  const note = { spread: '0', issuePrice: '80', maturity: '2025-01-15' };

  it.each([
    ['2024-01-16', '73', 'model'],
    ['2024-07-16', '81', 'model'],
    ['2024-07-16', '80.99', 'held'],
  ])('of a discount note, last bid on %s at %s, is later from "%s"', (date, price, source) => {
    const snapshot = book(note, { prices: [bid(date, price)] });
    expect(markOf(snapshot, '2024-12-01').source).toBe(source);
    expect(flowsOf(snapshot, '2025-02-01')).toHaveLength(source === 'held' ? 0 : 1);
  });

  it('does not matter to an extended bond, which is held until it is repaid', () => {
    const terms = { maturity: '2024-04-15', extended: true, extensionSpread: '0.036' };
    const prices = [bid('2024-04-12', '98')];
    expect(markOf(book(terms, { prices }), '2024-04-25')).toMatchObject({
      value: '981000.00',
      source: 'held',
    });
    const repayments = [{ date: '2024-04-25', bond: 'BOND', price: '100' }];
    expect(flowsOf(book(terms, { prices, repayments }), '2024-05-01').at(-1)).toBe(
      '2024-04-25 repayment 1001000.00',
    );
  });

  it('of an ordinary bond stays at the last, and a low one is no sign of a catastrophe', () => {
    const ordinary = (price) => book({ perils: undefined }, { prices: [bid('2024-02-01', price)] });
    expect(markOf(ordinary('97'), '2025-02-01')).toMatchObject({
      price: '97',
      source: 'held',
      level: 3,
    });
    expect(hitsOn(ordinary('70'), { id: 'BOND' }, '2024-02-01')).toEqual([]);
  });

  const prices = [bid('2024-03-01', '99', 'North', '101'), bid('2024-03-01', '101', 'South')];

  it.each([
    [undefined, '100'],
    ['best-bid', '101'],
    ['mean-mid', '100.5'],
  ])('under the policy %s is %s, fresh or as the anchor', (quotePrice, price) => {
    const snapshot = book({}, { prices }, { quotePrice });
    expect(markOf(snapshot, '2024-03-04')).toMatchObject({ price, level: 2 });
    expect(markOf(snapshot, '2024-04-04').anchor.price).toBe(price);
  });
});

it('has an average clean cost, of which a sale realises its part', () => {
  const trades = [
    trade('2024-01-15', 1e6, 100),
    trade('2024-02-01', 3e6, 104),
    trade('2024-03-01', -1e6, 105),
  ];
  const snapshot = book({}, { trades, prices: [bid('2024-03-04', '102')] });
  expect(markOf(snapshot, '2024-02-01')).toMatchObject({
    cost: '4120000.00',
    unrealised: '40000.00',
  });
  expect(markOf(snapshot, '2024-03-04')).toMatchObject({
    cost: '3090000.00',
    realised: '20000.00',
    unrealised: '-30000.00',
  });
});

describe('the yield', () => {
  function measuresOf(terms, facts, day) {
    const [position] = positionsOf(book(terms, facts));
    return kindOf(position).measuresOn(position, day);
  }

  it("at par is the coupon, and the multiple is over the day's expected loss", () => {
    const facts = {
      rates: [rate('2024-01-01', '0.04')],
      resets: [{ date: '2024-03-01', bond: 'BOND', spread: '0.06', expectedLoss: '0.02' }],
      prices: [bid('2024-03-04', '100')],
    };
    const measures = measuresOf({ index: 'BILL', expectedLoss: '0.03' }, facts, '2024-03-04');
    expect(measures.yield).toBeCloseTo(0.1, 10);
    expect(measures.marketSpread).toBeCloseTo(0.06, 10);
    expect(measures.multiple).toBeCloseTo(3, 8);
  });

  it('discounts each coupon, so that 6% twice a year for two years at 96.37 yields 8%', () => {
    const terms = { spread: '0.06', frequency: '2', dayCount: '30/360', perils: undefined };
    const measures = measuresOf(terms, { prices: [bid('2024-01-15', '96.3701')] }, '2024-01-15');
    expect(measures).toEqual({ coupon: 0.06, yield: expect.closeTo(0.08, 6) });
  });

  it('of a zero-coupon note has no spread or multiple, since it pays for the money too', () => {
    const terms = { spread: '0', expectedLoss: '0.02', frequency: '1', dayCount: '30/360' };
    const measures = measuresOf(terms, { prices: [bid('2025-01-15', '96')] }, '2025-01-15');
    expect(measures).toEqual({ coupon: 0, expectedLoss: 0.02, yield: expect.closeTo(4 / 96, 10) });
  });

  it('is not given for a price that holds a loss', () => {
    expect(measuresOf({}, { prices: [bid('2024-03-04', '60')] }, '2024-03-04')).toEqual({
      coupon: 0.072,
    });
  });
});
