import betaCdf from '@stdlib/stats-base-dists-beta-cdf';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { layerAmount, layerRecovery, layerReinstatementPremium } from '@domain/terms/layer';
import { yearCount } from '@domain/risk/tables/columns';
import { yearsFromRates } from '@domain/risk/tables/event-years';
import { exp, log, unitCircle } from '@domain/risk/tables/portable-math';
import { riskFrom } from '@domain/risk/tables/run-off';
import { summarise } from '@domain/risk/tables/summary';
import { TableModel } from '@domain/risk/tables/table-model';
import { eventColumns, exposureOf } from './support';

/** The exact answer for whole-number losses, by Panjer's recursion. */
function exactRisk(events, { layer, reported }, hazard) {
  const moves = events
    .map(([rate, loss]) => ({ rate: rate * hazard, amount: layerAmount(layer, loss) }))
    .filter(({ amount }) => amount > 0);
  const top = Math.max(0, layer.deductible + layer.cover - reported);
  const chances = [Math.exp(-moves.reduce((sum, { rate }) => sum + rate, 0))];
  for (let sum = 1; sum < top; sum++) {
    const parts = moves.map(({ rate, amount }) => rate * amount * (chances[sum - amount] ?? 0));
    chances.push(parts.reduce((a, b) => a + b, 0) / sum);
  }
  chances.push(1 - chances.reduce((a, b) => a + b));

  const paid = layerRecovery(layer, reported);
  const loss = (sum) => layerRecovery(layer, reported + sum) - paid;
  const premium = (sum) =>
    layerReinstatementPremium(layer, paid + loss(sum)) - layerReinstatementPremium(layer, paid);
  const mean = (of) => chances.reduce((total, chance, sum) => total + chance * of(sum), 0);
  const [el, erp] = [mean(loss), mean(premium)];
  return { el, erp, sd: Math.sqrt(mean((sum) => (loss(sum) - premium(sum) - el + erp) ** 2)) };
}

const whole = (min, max) => fc.integer({ min, max });

describe('a layer on an event table', () => {
  it('agrees with an exact recursion, for every type and given reported losses', () => {
    const cases = fc.record({
      events: fc.array(fc.tuple(fc.constantFrom(0.002, 0.05, 0.6, 4), whole(1, 400)), {
        minLength: 1,
        maxLength: 6,
      }),
      terms: fc.record({
        type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
        attachment: whole(0, 300).map(String),
        limit: whole(5, 300).map(String),
        reinstatements: whole(0, 3),
        reinstatementRate: fc.constantFrom('0', '1'),
        eventDeductible: whole(0, 30).map(String),
        eventCap: fc.option(whole(50, 200).map(String), { nil: undefined }),
        franchise: whole(0, 100).map(String),
      }),
      reported: fc.oneof(fc.constant(0), whole(0, 300)),
    });
    const agrees = fc.property(cases, ({ events, terms, reported }) => {
      const exposure = exposureOf(terms, { reported });
      const runOff = new TableModel(eventColumns(events)).runOff(exposure);
      const wholeTerm = exactRisk(events, exposure, 1);
      for (const entry of [0, 100, 300]) {
        const exact = exactRisk(events, exposure, (365 - entry) / 365);
        for (const [name, figure] of Object.entries(riskFrom(runOff, entry))) {
          const floor = name === 'sd' ? 2e-3 : 1e-8;
          expect(Math.abs(figure - exact[name])).toBeLessThan(1e-4 * wholeTerm[name] + floor);
        }
      }
    });
    fc.assert(agrees, { seed: 5, numRuns: 120 });
  });

  it.each([
    ['an ordinary spread', 100, 130, 1200, 300],
    ['a narrow spread', 100, 2, 1200, 101],
    ['a huge exposure', 100, 500, 1e7, 2000],
    ['a spread that nearly does not fit', 100, 299, 1000, 500],
    ['a loss near the exposure', 950, 100, 1000, 990],
  ])('gives an event a Beta distribution, with %s', (_, mean, deviation, exposure, trigger) => {
    const size = (mean * (exposure - mean)) / deviation ** 2 - 1;
    const alpha = (size * mean) / exposure;
    const chance = 1 - betaCdf(trigger / exposure, alpha, size - alpha);
    const model = new TableModel(eventColumns([[0.5, mean, deviation, exposure]]));

    const warranty = exposureOf({ type: 'ilw', attachment: String(trigger), limit: '1' });
    const ratio = riskFrom(model.runOff(warranty), 0).el / -Math.expm1(-0.5 * chance);
    expect(Math.abs(ratio - 1)).toBeLessThan(deviation < 10 ? 2e-2 : 2e-3);

    const everything = exposureOf({ type: 'aggregate', attachment: '0', limit: '1000000000000' });
    const { el, sd } = riskFrom(model.runOff(everything), 0);
    expect(el / (0.5 * mean)).toBeCloseTo(1, 5);
    expect(sd / Math.sqrt(0.5 * (mean ** 2 + deviation ** 2))).toBeCloseTo(1, 4);
  });

  it('makes an event all or nothing where no Beta fits', () => {
    const runOff = new TableModel(eventColumns([[0.2, 100, 5000, 400]])).runOff(exposureOf());
    expect(riskFrom(runOff, 0).el).toBeCloseTo(100 * -Math.expm1(-0.05), 8);
  });

  it('handles thousands of events a year', () => {
    const events = [
      [3000, 1],
      [200, 7],
      [0.1, 900],
    ];
    const everything = exposureOf({ type: 'aggregate', attachment: '0', limit: '100000' });
    const { el, sd } = riskFrom(new TableModel(eventColumns(events)).runOff(everything), 0);
    expect(el).toBeCloseTo(4490, 3);
    expect(sd / Math.sqrt(3000 + 200 * 49 + 81_000)).toBeCloseTo(1, 3);
  });

  it('has no risk where no event reaches it', () => {
    const runOff = new TableModel(eventColumns([[2, 99]])).runOff(exposureOf());
    expect(riskFrom(runOff, 0)).toEqual({ el: 0, erp: 0, sd: 0 });
  });

  it('gives simulated years whose mean is near the exact one', () => {
    const table = eventColumns([
      [0.6, 100, 130, 1200],
      [0.1, 500],
    ]);
    const years = yearsFromRates(table, false);
    const model = new TableModel(table, () => years);
    const exposure = exposureOf({ reinstatements: 1 });
    const { el } = riskFrom(model.trials(exposure).runOff(exposure), 181);
    const exact = riskFrom(model.runOff(exposure), 181);
    expect(Math.abs(el - exact.el)).toBeLessThan((4 * exact.sd) / Math.sqrt(yearCount(years)));
  });
});

it("draws an event table's exceedance curves", () => {
  // With one event at rate 1, the total is 100 times a Poisson count: P(N > 2) is 8.03%.
  const [point] = summarise(eventColumns([[1, 100]]), [10]).curve;
  const excessOverTwo = 100 * (3 / Math.E - 1);
  expect(point).toMatchObject({ oep: 100, oepTvar: 100 });
  expect(point.aep).toBeCloseTo(200, 1);
  expect(point.aepTvar).toBeCloseTo(200 + 10 * excessOverTwo, 1);
});

it('has portable functions that agree with the built-in ones', () => {
  for (let x = -600; x < 600; x += 0.37) {
    expect(exp(x) / Math.exp(x)).toBeCloseTo(1, 14);
    expect(log(Math.exp(x))).toBeCloseTo(x, 12);
  }
  const points = unitCircle(4096);
  for (let k = 0; k < 4096; k += 7) {
    expect(points[2 * k]).toBeCloseTo(Math.cos((2 * Math.PI * k) / 4096), 14);
    expect(points[2 * k + 1]).toBeCloseTo(-Math.sin((2 * Math.PI * k) / 4096), 14);
  }
});
