import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays, daysBetween, eachDay } from '@domain/basics/day';
import { layerAmount, layerRecovery, layerReinstatementPremium } from '@domain/terms/layer';
import { riskFrom } from '@domain/risk/tables/run-off';
import { TableModel } from '@domain/risk/tables/table-model';
import { exposureOf, FLAT, yearColumns } from './support';

const MONTH_AND_DAY = eachDay('2001-01-01', '2001-12-31').map((day) => day.slice(4));

function calendarYearsIn({ inception, expiry }) {
  return Number(expiry.slice(0, 4)) - Number(inception.slice(0, 4)) + 1;
}

/** Each trial takes the table's years in turn, weighed by the first of them or by all. */
function inTurn(count, weights, exposure) {
  return Array.from({ length: count }, (_, trial) => {
    const tableYears = Array.from(
      { length: calendarYearsIn(exposure) },
      (_, on) => (trial + on) % count,
    );
    const weighed = exposure.yearWeights === 'first' ? tableYears.slice(0, 1) : tableYears;
    const weight = weighed.reduce((product, year) => product * (weights?.[year] ?? 1), 1);
    return { tableYears, weight };
  });
}

/** The rules as they are written: one day and one trial at a time. */
function plainSum(years, plan, { layer, inception, expiry, reported }, day) {
  const firstYear = Number(inception.slice(0, 4));
  const paid = layerRecovery(layer, reported);
  const trials = plan.map(({ tableYears, weight }) => {
    let total = reported;
    for (const [yearsOn, tableYear] of tableYears.entries()) {
      for (const [tableDay, loss] of years[tableYear]) {
        const date = `${firstYear + yearsOn}${MONTH_AND_DAY[tableDay - 1]}`;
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
  yearWeights: fc.constantFrom('first', 'product'),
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

function tableAndLayer({ years, isWeighted, terms, start, length, ...state }) {
  const all = years.reduce((sum, { weight }) => sum + weight, 0);
  const weights = isWeighted ? years.map(({ weight }) => weight / all) : undefined;
  const inception = addDays('2023-01-01', start);
  const expiry = addDays(inception, length);
  const exposure = { ...exposureOf({ ...terms, inception, expiry }), ...state };
  return { events: years.map((year) => year.events), weights, exposure };
}

/** The largest gap from the plain sum over the trials of `plan`, on any day of the term. */
function worstGap({ events, weights, exposure }, plan) {
  const runOff = new TableModel(yearColumns(events, weights)).runOff(exposure);
  let worst = 0;
  for (const [entry, first] of eachDay(exposure.inception, exposure.expiry).entries()) {
    const fast = riskFrom(runOff, entry);
    const plain = plainSum(events, plan, exposure, addDays(first, -1));
    const gaps = [fast.el - plain.el, fast.erp - plain.erp, fast.sd ** 2 - plain.sd ** 2];
    worst = Math.max(worst, ...gaps.map(Math.abs));
  }
  return worst;
}

describe('where later years are drawn by weight', () => {
  const drawn = (more) => (each) =>
    tableAndLayer({ ...each, isWeighted: true, yearWeights: 'drawn', ...more(each) });
  const unequal = cases.filter(({ years }) =>
    years.some(({ weight }) => weight !== years[0].weight),
  );
  /** From 13 months, in two calendar years. */
  const twoYears = unequal.map(
    drawn(({ start, length }) => ({ start: start % 180, length: 396 + (length % 150) })),
  );

  it('a term of up to twelve months takes all its days from one table year', () => {
    const short = unequal.map(drawn(({ length }) => ({ length: length % 365 })));
    const agrees = fc.property(short, (made) => {
      const plan = made.weights.map((weight, year) => ({ tableYears: [year, year], weight }));
      expect(worstGap(made, plan)).toBeLessThan(1e-8);
    });
    fc.assert(agrees, { seed: 3, numRuns: 60 });
  });

  it('a longer one is near the exact sum over all pairs of years', () => {
    const agrees = fc.property(twoYears, ({ events, weights, exposure }) => {
      const pairs = weights.flatMap((first, one) =>
        weights.map((second, two) => ({ tableYears: [one, two], weight: first * second })),
      );
      const runOff = new TableModel(yearColumns(events, weights)).runOff(exposure);
      for (const entry of [0, 150, 380]) {
        const fast = riskFrom(runOff, entry);
        const exact = plainSum(events, pairs, exposure, addDays(exposure.inception, entry - 1));
        // 100,000 random trials would miss by a 300th of the deviation.
        for (const figure of ['el', 'erp', 'sd']) {
          expect(Math.abs(fast[figure] - exact[figure])).toBeLessThan(exposure.layer.cover / 5000);
        }
      }
    });
    fc.assert(agrees, { seed: 3, numRuns: 30 });
  });

  it('the order of the years in the file does not matter', () => {
    const shuffled = twoYears.chain((made) => {
      const places = [...made.events.keys()];
      const order = fc.shuffledSubarray(places, { minLength: places.length });
      return fc.tuple(fc.constant(made), order);
    });
    const agrees = fc.property(shuffled, ([{ events, weights, exposure }, order]) => {
      const reordered = (all) => order.map((place) => all[place]);
      const table = yearColumns(reordered(events), reordered(weights));
      const original = yearColumns(events, weights);
      expect(new TableModel(table).runOff(exposure)).toEqual(
        new TableModel(original).runOff(exposure),
      );
    });
    fc.assert(agrees, { seed: 3, numRuns: 30 });
  });

  it('even for years that differ only in the day of a later event', () => {
    const events = [
      [
        [10, 150],
        [100, 120],
      ],
      [
        [10, 150],
        [300, 120],
      ],
      [],
    ];
    const exposure = exposureOf({ expiry: '2026-06-30', type: 'aggregate', limit: '300' });
    const runOffOf = (years) =>
      new TableModel(yearColumns(years, [0.1, 0.1, 0.8])).runOff(exposure);
    expect(runOffOf([events[1], events[0], events[2]])).toEqual(runOffOf(events));
  });

  it('equal weights still take the years in turn', () => {
    const equal = cases.map(
      drawn(({ years }) => ({ years: years.map((year) => ({ ...year, weight: 1 })) })),
    );
    const agrees = fc.property(equal, (made) => {
      const plan = inTurn(made.events.length, undefined, made.exposure);
      expect(worstGap(made, plan)).toBeLessThan(1e-8);
    });
    fc.assert(agrees, { seed: 3, numRuns: 30 });
  });
});

describe('a layer on a year table', () => {
  it('has on every day the figures of a plain day-by-day sum', () => {
    const agrees = fc.property(cases.map(tableAndLayer), (made) => {
      const plan = inTurn(made.events.length, made.weights, made.exposure);
      expect(worstGap(made, plan)).toBeLessThan(1e-8);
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
});
