import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, daysBetween, eachDay } from '@domain/basics/day';
import { layerAmount, layerRecovery, layerReinstatementPremium } from '@domain/risk/layer';
import { riskFrom } from '@domain/risk/tables/run-off';
import { TableModel } from '@domain/risk/tables/table-model';
import { exposureOf, FLAT, yearColumns } from './support';

const MONTH_AND_DAY = eachDay('2001-01-01', '2001-12-31').map((day) => day.slice(4));

/** The rules as they are written: one day and one trial at a time. */
function plainSum(years, weights, { layer, inception, expiry, reported, weighsEveryYear }, day) {
  const firstYear = Number(inception.slice(0, 4));
  const paid = layerRecovery(layer, reported);
  const trials = years.map((_, trial) => {
    let total = reported;
    let weight = 1;
    for (let year = firstYear; year <= Number(expiry.slice(0, 4)); year++) {
      const tableYear = (trial + year - firstYear) % years.length;
      if (weights && (weighsEveryYear || year === firstYear)) weight *= weights[tableYear];
      for (const [tableDay, loss] of years[tableYear]) {
        const date = `${year}${MONTH_AND_DAY[tableDay - 1]}`;
        if (date > day && date >= inception && date <= expiry) total += layerAmount(layer, loss);
      }
    }
    const recovery = layerRecovery(layer, total);
    const premium =
      layerReinstatementPremium(layer, recovery) - layerReinstatementPremium(layer, paid);
    return { loss: recovery - paid, premium, weight };
  });
  const all = trials.reduce((sum, { weight }) => sum + weight, 0);
  const mean = (of) => trials.reduce((sum, trial) => sum + trial.weight * of(trial), 0) / all;
  const el = mean(({ loss }) => loss);
  const erp = mean(({ premium }) => premium);
  return { el, erp, sd: Math.sqrt(mean(({ loss, premium }) => (loss - premium - el + erp) ** 2)) };
}

const amount = (max) => fc.integer({ min: 0, max }).map((tens) => tens * 10);
const tableDay = fc.oneof(fc.integer({ min: 1, max: 365 }), fc.constantFrom(1, 59, 60, 365));

const cases = fc.record({
  years: fc.array(
    fc.record({
      events: fc.array(
        fc.tuple(
          tableDay,
          amount(40).map((loss) => loss + 10),
        ),
        { maxLength: 6 },
      ),
      weight: fc.integer({ min: 1, max: 9 }),
    }),
    { minLength: 1, maxLength: 7 },
  ),
  isWeighted: fc.boolean(),
  weighsEveryYear: fc.boolean(),
  terms: fc.record({
    type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
    attachment: amount(30).map(String),
    limit: amount(30).map((limit) => String(limit + 10)),
    reinstatements: fc.integer({ min: 0, max: 2 }),
    reinstatementRate: fc.constantFrom('0', '0.5', '1'),
    eventDeductible: amount(5).map(String),
    eventCap: fc.option(
      amount(20).map((cap) => String(cap + 10)),
      { nil: undefined },
    ),
    franchise: amount(15).map(String),
  }),
  start: fc.integer({ min: 0, max: 730 }),
  length: fc.oneof(fc.constant(364), fc.integer({ min: 0, max: 1100 })),
  reported: fc.oneof(fc.constant(0), amount(50)),
});

describe('a layer on a year table', () => {
  it('has on every day the figures of a plain day-by-day sum', () => {
    const agrees = fc.property(cases, ({ years, isWeighted, terms, start, length, ...state }) => {
      const all = years.reduce((sum, { weight }) => sum + weight, 0);
      const weights = isWeighted ? years.map(({ weight }) => weight / all) : undefined;
      const events = years.map((year) => year.events);
      const inception = addDays('2023-01-01', start);
      const expiry = addDays(inception, length);
      const exposure = { ...exposureOf({ ...terms, inception, expiry }), ...state };
      const runOff = new TableModel(yearColumns(events, weights)).runOff(exposure);

      let worst = 0;
      for (const [entry, first] of eachDay(inception, expiry).entries()) {
        const fast = riskFrom(runOff, entry);
        const plain = plainSum(events, weights, exposure, addDays(first, -1));
        const gaps = [fast.el - plain.el, fast.erp - plain.erp, fast.sd ** 2 - plain.sd ** 2];
        worst = Math.max(worst, ...gaps.map(Math.abs));
      }
      expect(worst).toBeLessThan(1e-8);
    });
    fc.assert(agrees, { seed: 3, numRuns: 200 });
  });

  it('puts day 60 on 1 March of a leap year', () => {
    const exposure = exposureOf({ inception: '2024-01-01', expiry: '2024-12-31' });
    const runOff = new TableModel(yearColumns([[[60, 150]], []])).runOff(exposure);
    expect(riskFrom(runOff, daysBetween('2024-01-01', '2024-03-01'))).toEqual({
      el: 25,
      erp: 0,
      sd: 25,
    });
    expect(riskFrom(runOff, daysBetween('2024-01-01', '2024-03-02')).el).toBe(0);
  });

  it('dates an undated table by the perils, in the same way each time', () => {
    const august = {
      curve: 'august',
      weight: 0.75,
      passed: [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1],
    };
    const exposure = exposureOf({}, { perils: [august, { ...FLAT[0], weight: 0.25 }] });
    const table = { ...yearColumns(new Array(20_000).fill([[1, 200]])), day: undefined };
    const runOff = new TableModel(table).runOff(exposure);
    const elFrom = (day) => riskFrom(runOff, daysBetween('2025-01-01', day)).el;

    expect(elFrom('2025-01-01')).toBeCloseTo(100, 6);
    expect(Math.abs(elFrom('2025-08-01') - (75 + (25 * 153) / 365))).toBeLessThan(1);
    expect(Math.abs(elFrom('2025-09-01') - (25 * 122) / 365)).toBeLessThan(1);
    expect(new TableModel(table).runOff(exposure)).toEqual(runOff);
  });

  it('takes contracts of different years through the same events', () => {
    const trials = new TableModel(yearColumns([[[100, 150]], [[100, 180]], []])).trials([]);
    const lossesOf = (terms) => {
      const losses = [0, 0, 0];
      trials.eachLossAfter(
        exposureOf(terms),
        '2025-02-01',
        (trial, loss) => (losses[trial] += loss),
      );
      return losses;
    };
    expect(lossesOf({})).toEqual([50, 80, 0]);
    expect(lossesOf({ inception: '2024-06-01', expiry: '2025-05-31' })).toEqual([50, 80, 0]);
  });
});
