import { describe, expect, it } from 'vitest';
import { positionsOf } from '@domain/holdings/marks';
import { bond, marksOn, snapshotWith } from '../support/facts';

const bought = { date: '2024-01-15', bond: 'BOND', face: '1000000', price: '100' };
const bid = (date, broker, price) => ({ date, bond: 'BOND', broker, bid: price });
const book = (facts) => snapshotWith({ bonds: [bond()], trades: [bought], ...facts });
const markOf = (facts, day) => marksOn(book(facts), day)[0];
const flowsOf = (facts, day) =>
  positionsOf(book(facts))[0]
    .movementsBetween('', day)
    .map(({ date, type, cash }) => `${date} ${type} ${cash}`);

describe('coupons', () => {
  it('fall every three months counted from issue, and last on maturity', () => {
    const bonds = [bond({ issueDate: '2023-08-31', maturity: '2024-09-05' })];
    expect(flowsOf({ bonds }, '2025-01-01')).toEqual([
      '2024-01-15 trade -1009200.00',
      '2024-02-29 coupon 18200.00',
      '2024-05-31 coupon 18400.00',
      '2024-08-31 coupon 18400.00',
      '2024-09-05 coupon 1000.00',
      '2024-09-05 repayment 1000000.00',
    ]);
  });

  it("accrue at each day's rate and factor, and are 0 on a coupon date", () => {
    const facts = {
      bonds: [bond({ index: 'BILL' })],
      rates: [
        { date: '2024-01-01', index: 'BILL', rate: '0.036' },
        { date: '2024-01-25', index: 'BILL', rate: '0.072' },
      ],
      writedowns: [{ date: '2024-02-04', bond: 'BOND', factor: '0.5' }],
      prices: [bid('2024-02-04', 'North', '95')],
    };
    expect(markOf(facts, '2024-02-14').accrued).toBe('9000.00');
    expect(markOf(facts, '2024-04-15').accrued).toBe('0.00');
  });

  it('go to the face held at the previous close', () => {
    const trades = [bought, { ...bought, date: '2024-04-15', face: '-1000000' }];
    expect(flowsOf({ trades }, '2024-12-31')).toContain('2024-04-15 coupon 18200.00');
    expect(markOf({ trades }, '2024-04-15')).toBeUndefined();
  });

  it('need a rate for their index', () => {
    expect(() => markOf({ bonds: [bond({ index: 'BILL' })] }, '2024-02-01')).toThrow(
      /BILL.*no rate/,
    );
  });
});

describe('the price', () => {
  const prices = [
    bid('2024-03-01', 'North', '90.5'),
    bid('2024-03-04', 'North', '101'),
    bid('2024-03-01', 'South', '102'),
    bid('2024-03-05', 'West', '0'),
  ];

  it("is the mean of each broker's latest bid of at most 7 days", () => {
    expect(markOf({ prices }, '2024-03-08')).toMatchObject({ price: '101.5', level: 2 });
    expect(markOf({ prices }, '2024-03-09')).toMatchObject({ price: '101', level: 2 });
  });

  it('runs off from the last bid once it is stale, to par at maturity', () => {
    const facts = { prices: [bid('2025-01-15', 'North', '103.65')] };
    const mark = markOf(facts, '2025-03-29');
    expect(mark).toMatchObject({ price: '102.92', level: 3, source: 'model' });
    expect(markOf(facts, '2026-01-14').price).toBe('100.01');
  });

  it('starts from a later trade', () => {
    const trades = [bought, { ...bought, date: '2024-06-03', price: '97' }];
    expect(markOf({ prices, trades }, '2024-06-03').price).toBe('97');
  });

  it('can be set by hand, to 0 too, until a later bid', () => {
    const manual = [
      { date: '2024-03-02', bond: 'BOND', price: '0', reason: 'Expected total loss' },
    ];
    const facts = { prices, 'manual-prices': manual };
    expect(markOf(facts, '2024-03-03')).toMatchObject({ price: '0', source: 'manual', level: 3 });
    expect(markOf(facts, '2024-03-04').price).toBe('101');
  });

  it('from before a write-down does not count after it', () => {
    const writedowns = [{ date: '2024-03-06', bond: 'BOND', factor: '0.5' }];
    expect(() => markOf({ prices, writedowns }, '2024-03-06')).toThrow(
      /no price since its write-down/,
    );
  });
});

describe('a distressed bond', () => {
  const prices = [bid('2025-10-01', 'North', '60')];

  it('is held at its price past maturity, earning any extension spread', () => {
    expect(markOf({ prices }, '2026-01-25')).toMatchObject({ value: '600000.00', source: 'held' });
    const bonds = [bond({ extensionSpread: '0.036' })];
    expect(markOf({ prices, bonds }, '2026-01-25').value).toBe('601000.00');
  });

  it('leaves when its repayment is recorded', () => {
    const facts = { prices, repayments: [{ date: '2026-06-01', bond: 'BOND', price: '55' }] };
    expect(flowsOf(facts, '2026-12-31').at(-1)).toBe('2026-06-01 repayment 550000.00');
    expect(markOf(facts, '2026-06-01')).toBeUndefined();
  });
});
