import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { sumOf } from '@domain/basics/decimal';
import { isHit, trustOf } from '@domain/holdings/marks';
import { kindOf } from '@domain/holdings/registry';
import { contract, FLAT, HURRICANE, loss, marksOn, snapshotWith } from '../support/facts';
import { bridgeOf, errorsOf, markOf } from '../support/holdings';

/** 36m xs 100m, whose premium is earned at 10,000 a day. */
const layer = (terms) =>
  contract({
    attachment: '100000000',
    limit: '36000000',
    premium: '3660000',
    perils: FLAT,
    ...terms,
  });
const release = (date, amount, final = false) => ({
  date,
  contract: 'LAYER',
  released: String(amount),
  final,
});

describe('protection bought', () => {
  const contracts = [layer({ side: 'bought' })];
  const losses = [loss(136e6, '2024-01-20')];

  it('is worth the price of the risk left, and then its recovery until that is collected', () => {
    const facts = { contracts, losses, collateral: [release('2024-02-10', 30e6)] };
    const values = ['2024-01-10', '2024-01-20', '2024-02-10'].map(
      (day) => markOf(facts, 'LAYER', day).value,
    );
    expect(values).toEqual(['3560000.00', '36000000.00', '6000000.00']);
  });

  it('owes a recovery back when the loss shrinks', () => {
    const revised = loss(120e6, '2025-02-01', { eventDate: '2024-01-20' });
    const facts = {
      contracts,
      losses: [...losses, revised],
      collateral: [release('2024-02-10', 30e6)],
    };
    expect(markOf(facts, 'LAYER', '2025-02-01').value).toBe('-10000000.00');
  });

  it('spends its premium and gains by a loss', () => {
    expect(bridgeOf({ contracts, losses }, ['2024-01-10', '2024-01-20'])).toEqual({
      premium: -100_000,
      losses: 36_000_000,
      riskLeft: -3_460_000,
    });
  });

  it('is never hit, traps nothing and puts no cover on risk', () => {
    const snapshot = snapshotWith({ contracts, losses: [loss(110e6, '2024-01-20')] });
    const [mark] = marksOn(snapshot, '2024-02-01');
    const { cover, protection } = kindOf(mark).exposureOf(mark, '2024-02-01', snapshot);
    expect(isHit(snapshot, mark, '2024-02-01')).toBe(false);
    expect(trustOf(mark)).toBeUndefined();
    expect([cover.toFixed(), protection.toFixed()]).toEqual(['0', '26000000']);
  });

  it("is refused with a writer's terms", () => {
    expect(
      errorsOf({}, 'contracts', layer({ side: 'bought', costs: '0.1', index: 'BILLS' })),
    ).toEqual([
      expect.stringMatching(/^costs: Its side is "bought" and it has costs/),
      expect.stringMatching(/^index: Its side is "bought" and it has an index/),
    ]);
    expect(errorsOf({ contracts }, 'buffers', { contract: 'LAYER', factor: '2' })).toEqual([
      expect.stringMatching(/^contract: LAYER is protection bought/),
    ]);
  });

  it('is worth the collateral together with the same layer written, whatever the losses', () => {
    const between = (min, max) => fc.integer({ min, max });
    const terms = fc.record({
      type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
      reinstatements: between(0, 2),
      share: between(1, 1000).map((part) => String(part / 1000)),
      pricing: fc.constantFrom('multiple', 'sharpe'),
      perils: fc.constantFrom(FLAT, HURRICANE),
    });
    const report = fc.record({
      event: between(0, 3),
      delay: between(0, 200),
      amount: between(0, 200e6),
    });
    const reports = fc.uniqueArray(report, { selector: ({ event, delay }) => `${event} ${delay}` });
    const property = fc.property(
      terms,
      reports,
      between(1, 40),
      (drawn, drawnReports, multiple) => {
        const reinstatements = drawn.type === 'occurrence' ? drawn.reinstatements : 0;
        const both = { ...drawn, reinstatements, segment: 'Wind', marketAdjust: true };
        const lossesOn = (id) =>
          drawnReports.map(({ event, delay, amount }) => {
            const eventDate = addDays('2024-02-01', event * 90);
            return loss(amount, addDays(eventDate, delay), {
              contract: id,
              event: `Storm ${event}`,
              eventDate,
            });
          });
        const snapshot = snapshotWith({
          contracts: [layer(both), layer({ ...both, id: 'HEDGE', side: 'bought' })],
          losses: ['LAYER', 'HEDGE'].flatMap(lossesOn),
          market: [{ date: '2024-05-01', segment: 'Wind', multiple: String(multiple) }],
        });
        const collateral = (36e6 * (1 + reinstatements) * Number(drawn.share)).toFixed(2);
        for (let day = '2024-01-01'; day < '2025-07-01'; day = addDays(day, 37)) {
          expect(sumOf(marksOn(snapshot, day), ({ value }) => value).toFixed(2)).toBe(collateral);
        }
      },
    );
    fc.assert(property, { seed: 13, numRuns: 100 });
  });
});

describe('interest in trust', () => {
  const contracts = [layer({ index: 'BILLS', share: '0.5' })];
  const rate = (date, figure) => ({ date, index: 'BILLS', rate: figure });
  const rates = [rate('2023-06-01', '0.04')];
  const interestOn = (facts, day) =>
    Number(markOf({ contracts, rates, ...facts }, 'LAYER', day).interest);

  it('is earned from inception to the day before, and does not compound', () => {
    expect(['2024-01-01', '2024-01-11', '2025-01-01'].map((day) => interestOn({}, day))).toEqual([
      0, 20_000, 732_000,
    ]);
  });

  it('follows the rate, the claims paid and the releases as they were known on each day', () => {
    const facts = {
      rates: [...rates, rate('2024-01-11', '0.02')],
      losses: [loss(120e6, '2024-01-21', { eventDate: '2024-01-02', paid: '18000000' })],
      collateral: [release('2024-01-31', 10e6)],
    };
    expect(interestOn(facts, '2024-01-31')).toBe(20_000 + 10_000 + 5_000);
    expect(interestOn(facts, '2024-06-30')).toBe(35_000);
  });

  it('can be released with the collateral', () => {
    expect(markOf({ contracts, rates }, 'LAYER', '2025-01-01')).toMatchObject({
      value: '18732000.00',
      releasable: '18732000.00',
    });
  });

  it('is a line of the bridge, which stops at a final release', () => {
    const facts = { contracts, rates, collateral: [release('2025-01-01', 18_732_000, true)] };
    expect(bridgeOf(facts, ['2024-12-31', '2025-02-01'])).toEqual({ trustInterest: 2_000 });
  });

  it('needs a rate by inception', () => {
    expect(() => interestOn({ rates: [rate('2024-01-05', '0.04')] }, '2024-02-01')).toThrow(
      /"BILLS", which has no rate on or before 1 Jan 2024/,
    );
  });
});
