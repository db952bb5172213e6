import { describe, expect, it } from 'vitest';
import { marketTermsOf } from '@domain/basics/market-indexes';
import { growthOver } from '@domain/capital/performance-fee';
import { checkFact } from '@domain/checks';
import { STANDARD_HOLIDAYS } from '@domain/facts/calendars';
import { positionsOf } from '@domain/holdings/marks';
import { kindOf } from '@domain/holdings/registry';
import { idleInterest, idleRatesOn } from '@domain/what-if/idle-interest';
import { bond, marksOn, shareClass, snapshotWith, subscription } from '../support/facts';
import { strikeAll } from '../support/random-fund';

const trade = (date, face, id = 'BOND') => ({ date, bond: id, face: String(face), price: '100' });
const rate = (date, value) => ({ date, index: 'RATE', rate: value });
const termsOf = (terms) => [{ index: 'RATE', currency: 'USD', ...terms }];

/** A million of an ordinary bond, which stays at par, bought when it was issued. */
function book(terms = {}, facts = {}) {
  const held = bond({ perils: undefined, ...terms });
  return snapshotWith({ bonds: [held], trades: [trade(held.issueDate, 1e6)], ...facts });
}

const accruedOn = (snapshot, day) => marksOn(snapshot, day)[0].accrued;
const flowsOf = (snapshot, day) =>
  positionsOf(snapshot)[0]
    .movementsBetween('', day)
    .slice(1)
    .map(({ date, type, cash }) => `${date} ${type} ${cash}`);

describe("an index's terms", () => {
  const floating = (index, rates, terms = {}, facts = {}) =>
    book(
      { index: 'RATE', spread: '0', ...terms },
      { indexes: index && termsOf(index), rates, ...facts },
    );
  const STEADY = [rate('2024-01-01', '0.0365')];
  /** The bond is issued on Monday the 15th, and Wednesday is a holiday. */
  const DAILY = [
    rate('2024-01-11', '0.036'),
    rate('2024-01-12', '0.072'),
    rate('2024-01-15', '0.36'),
    rate('2024-01-16', '0.72'),
    rate('2024-01-18', '-0.36'),
    rate('2024-01-19', '0.36'),
  ];

  it('put the index on its own year, and leave the spread on the day count', () => {
    const terms = { spread: '0.072' };
    expect(accruedOn(floating({ basis: 365 }, STEADY, terms), '2024-01-25')).toBe('3000.00');
    expect(accruedOn(floating(undefined, STEADY, terms), '2024-01-25')).toBe('3013.89');
    // 31 days of the index, and 30 of the spread.
    const months = floating({ basis: 365 }, STEADY, { ...terms, dayCount: '30/360' });
    expect(accruedOn(months, '2024-02-15')).toBe('9100.00');
  });

  it('compound each published rate, and never the spread', () => {
    const daily = { compounding: 'daily' };
    // 1.001 × 1.004 × 0.999 × 1.003
    expect(accruedOn(floating(daily, DAILY), '2024-01-22')).toBe('7010.99');
    expect(accruedOn(floating(daily, DAILY, { spread: '0.072' }), '2024-01-22')).toBe('8410.99');
    expect(accruedOn(floating(daily, DAILY, { indexFloor: '0' }), '2024-01-22')).toBe('8019.01');
    expect(accruedOn(floating(daily, DAILY, { fixing: 'period' }), '2024-01-22')).toBe('7000.00');
  });

  it('compound on what is left after a write-down', () => {
    const writedowns = [{ date: '2024-01-16', bond: 'BOND', factor: '0.5' }];
    const prices = [{ date: '2024-01-16', bond: 'BOND', broker: 'North', bid: '100' }];
    const snapshot = floating({ compounding: 'daily' }, DAILY, {}, { writedowns, prices });
    // 1,000, and half of 1.001 × 4,000.
    expect(accruedOn(snapshot, '2024-01-18')).toBe('3002.00');
  });

  it('look back by business days, over weekends and the days that the index skips', () => {
    // Monday takes Thursday's rate, Tuesday and Wednesday take Friday's, and Thursday Monday's.
    expect(accruedOn(floating({ lag: 2 }, DAILY), '2024-01-19')).toBe('1500.00');
    const weekly = [rate('2023-12-29', '0'), rate('2024-01-05', '0'), rate('2024-01-12', '0.036')];
    expect(accruedOn(floating({ lag: 2 }, weekly), '2024-01-18')).toBe('200.00');
    expect(() => accruedOn(floating({ lag: 3 }, DAILY), '2024-01-19')).toThrow(
      'no rate from at least 3 business days before 15 Jan 2024',
    );
  });

  it("reach a hurdle's index, and leave its fixed part on 365 days", () => {
    const terms = shareClass({ hurdle: '0.0365', hurdleIndex: 'RATE' });
    const growth = (index, rates) =>
      growthOver(floating(index, rates), terms, '2024-01-14', '2024-01-21').hurdle.toFixed(8);
    expect(growth(undefined, STEADY)).toBe('1.00140000');
    expect(growth({ basis: 360 }, STEADY)).toBe('1.00140972');
    expect(growth({ compounding: 'daily' }, DAILY)).toBe('1.00771099');
  });

  it('reach the interest that a projection gives idle cash, which earns the cash index', () => {
    const snapshot = snapshotWith({
      classes: [shareClass()],
      dealing: [subscription('2024-01-05', 'Ash', 1e6)],
      bonds: [bond({ index: 'OTHER' })],
      indexes: termsOf({ basis: 365, cash: true }),
      rates: [...STEADY, { date: '2024-01-01', index: 'OTHER', rate: '0.09' }],
    });
    const [nav] = strikeAll(snapshot, ['2024-01-05']);
    const [earned] = idleInterest(snapshot, idleRatesOn(snapshot, nav.date), nav, '2024-01-15');
    expect(earned.amount).toBe('1000');
  });

  it.each([
    [{ basis: 364 }, 'basis'],
    [{ index: 'None' }, 'index'],
    [{ lag: 31 }, 'lag'],
    [{ index: 'OTHER', cash: true }, 'cash'],
    [{ index: 'OTHER', cash: true, currency: 'EUR', basis: 365 }, undefined],
  ])('are checked: %o', (terms, field) => {
    const [row] = termsOf(terms);
    const snapshot = snapshotWith({ indexes: termsOf({ cash: true }) }).with({ indexes: [row] });
    expect(checkFact('indexes', row, snapshot).at(0)?.field).toBe(field);
  });

  it('are known for an index whose name leaves no doubt', () => {
    const known = [
      'SOFR',
      '3M Term SOFR',
      'Sonia',
      '€STR',
      'US money fund',
      'TBILL',
      'SOFR 30-day average',
    ].map(marketTermsOf);
    expect(known.map((terms) => terms && `${terms.basis} ${terms.compounding}`)).toEqual([
      '360 daily',
      '360 simple',
      '365 daily',
      '360 daily',
      '365 simple',
      undefined,
      undefined,
    ]);
  });
});

describe('day counts', () => {
  it('act/act pays the same for each regular period, and a stub by the periods it lies in', () => {
    const terms = { dayCount: 'act/act', frequency: '2', spread: '0.06' };
    expect(flowsOf(book(terms), '2025-01-15')).toEqual([
      '2024-07-15 coupon 30000.00',
      '2025-01-15 coupon 30000.00',
    ]);
    // 30,000 × (14 / 184 + 1), and at the end 30,000 × 31 / 184.
    const stubs = { issueDate: '2024-01-01', firstCoupon: '2024-07-15', maturity: '2024-08-15' };
    expect(flowsOf(book({ ...terms, ...stubs }), '2024-08-15').slice(0, 2)).toEqual([
      '2024-07-15 coupon 32282.61',
      '2024-08-15 coupon 5054.35',
    ]);
  });

  it('30e/360 counts no 31st', () => {
    expect(accruedOn(book({ dayCount: '30e/360' }), '2024-01-31')).toBe('3000.00');
    expect(accruedOn(book({ dayCount: '30/360' }), '2024-01-31')).toBe('3200.00');
  });
});

describe('unadjusted accrual', () => {
  /** 15 June 2024 is a Saturday, and 15 September a Sunday. */
  const TERMS = {
    issueDate: '2024-03-15',
    maturity: '2024-09-15',
    dayCount: '30/360',
    roll: 'following',
    accrual: 'unadjusted',
    extensionSpread: '0.036',
  };

  it('moves only the payment, and the coupon is receivable until then', () => {
    const snapshot = book(TERMS);
    expect(flowsOf(snapshot, '2024-09-16')).toEqual([
      '2024-06-17 coupon 18000.00',
      '2024-09-16 coupon 18000.00',
      '2024-09-16 repayment 1000000.00',
    ]);
    const days = ['2024-06-14', '2024-06-15', '2024-06-16', '2024-06-17', '2024-09-15'];
    expect(days.map((day) => accruedOn(snapshot, day))).toEqual([
      '17800.00',
      '18000.00',
      '18200.00',
      '400.00',
      '18000.00',
    ]);
    const [position] = positionsOf(snapshot);
    const accrued = kindOf(position).explain(position, '2024-06-16').parts.at(-1);
    expect(accrued.parts.map(({ label }) => label)).toEqual([
      'Coupon receivable',
      '15 Jun 2024 to 15 Jun 2024',
    ]);
  });

  it('leaves the coupon with a seller, or a called holder, who earned it', () => {
    const sold = book(TERMS, { trades: [trade('2024-03-15', 1e6), trade('2024-06-16', -1e6)] });
    expect(marksOn(sold, '2024-06-16')[0].value).toBe('18000.00');
    expect(flowsOf(sold, '2024-06-30')).toEqual([
      '2024-06-16 trade 1000200.00',
      '2024-06-17 coupon 18000.00',
    ]);
    const called = book(TERMS, {
      repayments: [{ date: '2024-06-16', bond: 'BOND', price: '100' }],
    });
    expect(flowsOf(called, '2024-06-30')).toEqual([
      '2024-06-16 repayment 1000200.00',
      '2024-06-16 coupon 18000.00',
    ]);
  });

  it('counts a coupon that rolls back as paid ahead', () => {
    const dates = { issueDate: '2024-03-30', maturity: '2024-12-30' };
    const snapshot = book({ ...TERMS, ...dates, roll: 'modified-following' });
    expect(flowsOf(snapshot, '2024-06-30')).toEqual(['2024-06-28 coupon 18000.00']);
    const days = ['2024-06-27', '2024-06-28', '2024-06-30'];
    expect(days.map((day) => accruedOn(snapshot, day))).toEqual(['17400.00', '-400.00', '0.00']);
  });

  it('takes a receipt on the day of the payment', () => {
    const errorsOn = (date) =>
      checkFact('coupons', { date, bond: 'BOND', amount: '18001' }, book(TERMS));
    expect(errorsOn('2024-06-17')).toEqual([]);
    expect(errorsOn('2024-06-15')[0].cause).toContain('which pays on 17 Jun 2024');
  });
});

describe('warnings', () => {
  const codesOn = (snapshot, day) => {
    const held = positionsOf(snapshot);
    return kindOf(held[0])
      .warningsOn(held, day)
      .map(({ code, place }) => `${code} ${place}`);
  };

  it('tell of a coupon that rolls off a Good Friday on which the market is open', () => {
    const calendar = 'us-government-bond';
    const terms = { issueDate: '2026-01-03', maturity: '2027-01-03', roll: 'following', calendar };
    const prices = [{ date: '2026-03-31', bond: 'BOND', broker: 'North', bid: '100' }];
    const holidays = [...STANDARD_HOLIDAYS, { calendar, date: '2026-04-03' }];
    expect(flowsOf(book(terms), '2026-04-30')).toEqual(['2026-04-03 coupon 18000.00']);
    expect(codesOn(book(terms, { prices }), '2026-03-31')).toEqual([]);
    expect(codesOn(book(terms, { prices, holidays }), '2026-03-31')).toEqual([
      'wrong-holiday BOND',
    ]);
  });

  it("tell of a price that moves over 2 points from the others' in a week", () => {
    const codesFor = (...bids) => {
      const ids = bids.map((_, index) => `B${index}`);
      const prices = ids.flatMap((id, index) => [
        { date: '2024-03-01', bond: id, broker: 'North', bid: '100' },
        { date: '2024-03-08', bond: id, broker: 'North', bid: bids[index] },
      ]);
      const trades = ids.map((id) => trade('2024-01-15', 1e6, id));
      return codesOn(
        snapshotWith({ bonds: ids.map((id) => bond({ id })), trades, prices }),
        '2024-03-08',
      );
    };
    expect(codesFor('100.1', '100.2', '98.09')).toEqual(['lone-price-move B2']);
    expect(codesFor('100.1', '100.2', '98.1')).toEqual([]);
    expect(codesFor('95', '95.5', '96', '100')).toEqual(['lone-price-move B3']);
    expect(codesFor('100', '95')).toEqual([]);
  });
});

it("New York's banks open on Good Friday, and on the Friday before a Saturday holiday", () => {
  const days = STANDARD_HOLIDAYS.filter(
    ({ calendar, date }) => calendar === 'new-york' && date.startsWith('2027'),
  );
  expect(days.map(({ date }) => date.slice(5)).join(' ')).toBe(
    '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25',
  );
});
