import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { rulesOf } from '@domain/facts/rules';
import { dailyMarks, positionsOf } from '@domain/holdings/marks';
import { contract, FLAT, HURRICANE, loss, marksOn, snapshotWith } from '../support/facts';

function markOf(facts, day, version = 3) {
  const snapshot = snapshotWith({ contracts: [contract()], ...facts });
  return marksOn(snapshot.under(rulesOf(version)), day)[0];
}

/** 100 xs 100 for a premium of 10, with an even risk through a year of 365 days. */
const small = (terms = {}) => ({
  contracts: [
    contract({
      ...{ inception: '2025-01-01', expiry: '2025-12-31', perils: FLAT },
      ...{ attachment: '100000', limit: '100000', premium: '10000', expectedLoss: '0.05' },
      ...terms,
    }),
  ],
});
/** The close of day 73, when four fifths of an even year are left. */
const FIFTH = '2025-03-14';

describe('a hurricane layer of 604m for a premium of 91m', () => {
  it.each([
    ['at inception', [], '2024-01-01', '513000000.00'],
    ['on 1 April', [], '2024-04-01', '513000000.00'],
    ['at a clean expiry', [], '2024-12-31', '604000000.00'],
    ['at expiry after a loss of 200m', [loss(1.2e9, '2024-08-01')], '2024-12-31', '404000000.00'],
    ['after a full loss', [loss(5e9, '2024-08-01')], '2024-08-01', '0.00'],
  ])('is valued %s', (_when, losses, day, value) => {
    expect(markOf({ losses }, day).value).toBe(value);
  });

  it('is not held before inception', () => {
    expect(markOf({}, '2023-12-31')).toBeUndefined();
  });

  it('counts an event at its latest report', () => {
    const revised = loss(1.1e9, '2024-08-01', { reportedDate: '2025-02-01' });
    const losses = [loss(1.2e9, '2024-08-01'), revised];
    // It counts from 30 days before its date, and under rules 2 from that date.
    expect(markOf({ losses }, '2025-01-01').value).toBe('404000000.00');
    expect(markOf({ losses }, '2025-01-02').value).toBe('504000000.00');
    expect(markOf({ losses }, '2025-01-31', 2).value).toBe('404000000.00');
    expect(markOf({ losses }, '2025-02-01', 2).value).toBe('504000000.00');
  });
});

it('never falls in value with no losses', () => {
  const terms = fc.record({
    type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
    start: fc.integer({ min: 0, max: 730 }),
    days: fc.integer({ min: 300, max: 800 }),
    premium: fc.integer({ min: 1, max: 600_000_000 }).map(String),
    share: fc.constantFrom('1', '0.0333'),
    perils: fc.constantFrom(FLAT, HURRICANE, [...FLAT, ...HURRICANE]),
  });
  const neverFalls = ({ start, days, ...rest }) => {
    const inception = addDays('2023-01-01', start);
    const expiry = addDays(inception, days);
    const snapshot = snapshotWith({ contracts: [contract({ ...rest, inception, expiry })] });
    const values = dailyMarks(positionsOf(snapshot), inception, expiry).positions[0].values.map(
      Number,
    );
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    expect(values.at(-1)).toBe(Math.round(604e6 * Number(rest.share)));
  };
  fc.assert(fc.property(terms, neverFalls), { seed: 1, numRuns: 25 });
});

describe('terms', () => {
  it('takes the share and the costs', () => {
    const mark = markOf(small({ share: '0.5', costs: '0.1' }), FIFTH);
    expect(mark).toMatchObject({ collateral: '50000.00', p0: '4500.00', value: '46400.00' });
  });

  it('earns a reinstatement premium, and keeps room for a whole event', () => {
    const facts = { ...small({ reinstatements: 1 }), losses: [loss(140_000, FIFTH)] };
    expect(markOf(facts, FIFTH)).toMatchObject({
      p1: '36000.00',
      p2: '8000.00',
      value: '156000.00',
    });
  });

  it('sums an aggregate past its franchise, event deductible and event cap', () => {
    const terms = {
      type: 'aggregate',
      franchise: '20000',
      eventDeductible: '5000',
      eventCap: '90000',
    };
    const losses = [19_999, 20_000, 500_000].map((size) => loss(size, FIFTH, { event: `${size}` }));
    expect(markOf({ ...small(terms), losses }, FIFTH).recovery).toBe('5000.00');
  });

  it.each([
    [99_999, '92000.00'],
    [100_000, '0.00'],
  ])('pays a warranty in full or not at all, on an industry loss of %d', (size, value) => {
    expect(markOf({ ...small({ type: 'ilw' }), losses: [loss(size, FIFTH)] }, FIFTH).value).toBe(
      value,
    );
  });
});

describe('the risk that is left', () => {
  const remodelled = (pricing) => ({
    ...small({ type: 'aggregate', pricing }),
    remodels: [{ date: FIFTH, contract: 'LAYER', remainingEl: '60000' }],
  });

  it.each([
    ['fixed-multiple', 3],
    ['multiple', 2],
  ])(
    'runs a remodel off with the season, and is held by the cap (%s, rules %d)',
    (pricing, version) => {
      const on = (day) => markOf(remodelled(pricing), day, version);
      expect(on(FIFTH)).toMatchObject({ p2: '120000.00', capped: true, value: '0.00' });
      expect(on('2025-08-07')).toMatchObject({ el: '30000.00', value: '40000.00' });
    },
  );

  it("does not pay a remote layer's multiple on a likely loss", () => {
    // θ = 5,000 / √(5,000 × 95,000), and P2 = 60,000 + θ × √(60,000 × 40,000).
    expect(markOf(remodelled('multiple'), FIFTH)).toMatchObject({
      p2: '71239.03',
      capped: false,
      value: '28760.97',
    });
  });

  it('runs a remodel off by days once the season is over', () => {
    const remodels = [{ date: '2024-12-21', contract: 'LAYER', remainingEl: '1000' }];
    expect(markOf({ remodels }, '2024-12-26').el).toBe('500.00');
  });

  it('holds the Sharpe ratio constant', () => {
    const theta = (10_000 - 5000) / Math.sqrt(5000 * 95_000);
    const expected = 4000 + theta * Math.sqrt(4000 * 96_000);
    expect(markOf(small({ pricing: 'sharpe' }), FIFTH).p2).toBe(expected.toFixed(2));
  });

  it('follows the market only when multi-year or told to', () => {
    const market = [{ date: FIFTH, segment: 'wind', multiple: '3' }];
    const atInception = { date: '2024-12-01', segment: 'wind', multiple: '2.5' };
    const factor = (terms, more = [], version = 3) =>
      markOf(
        { ...small({ segment: 'wind', ...terms }), market: [...market, ...more] },
        FIFTH,
        version,
      ).m;
    expect(factor({}, [atInception])).toBe(1);
    expect(factor({ marketAdjust: true }, [atInception])).toBe(1.2);
    expect(factor({ expiry: '2026-01-01' }, [atInception])).toBe(1.2);
    // A lone observation is its own base. Rules 2 took the contract's multiple of 2 instead.
    expect(factor({ marketAdjust: true })).toBe(1);
    expect(factor({ marketAdjust: true }, [], 2)).toBe(1.5);
  });
});

describe('collateral', () => {
  const losses = [loss(120_000, '2025-11-15', { paid: '5000' })];

  it('is trapped by the buffer on the loss before the terms, less claims paid', () => {
    const trust = (day) => markOf({ ...small(), losses }, day);
    expect(trust('2026-02-15')).toMatchObject({ trapped: '95000.00', releasable: '0.00' });
    expect(trust('2026-02-16')).toMatchObject({ trapped: '75000.00', releasable: '20000.00' });
    expect(trust('2027-06-01')).toMatchObject({ trapped: '15000.00', value: '80000.00' });
  });

  it("takes a contract's own buffer table before the book's", () => {
    const buffers = [{ contract: 'LAYER', factor: '1.1' }];
    expect(markOf({ ...small(), losses, buffers }, '2026-01-01').trapped).toBe('27000.00');
  });

  it('is not called back, and a final release closes the position', () => {
    const collateral = [
      { date: '2026-01-10', contract: 'LAYER', released: '90000', final: false },
      { date: '2026-03-01', contract: 'LAYER', released: '0', final: true },
    ];
    expect(markOf({ ...small(), losses, collateral }, '2026-01-10').value).toBe('0.00');
    expect(markOf({ ...small(), losses, collateral }, '2026-03-01')).toBeUndefined();
  });
});

it('converts at the latest rate, and never assumes one', () => {
  const yen = small({ currency: 'JPY' });
  const fx = [{ date: FIFTH, currency: 'JPY', rate: '0.006789' }];
  expect(markOf({ ...yen, fx }, FIFTH)).toMatchObject({ value: '92000', baseValue: '624.59' });
  expect(() => markOf({ ...yen, fx }, '2025-03-13')).toThrow(/JPY.*no exchange rate/);
});
