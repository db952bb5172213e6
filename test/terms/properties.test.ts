import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { TableModel } from '@domain/risk/tables/table-model';
import { addRisesOf, noRises, runOffFrom } from '@domain/risk/tables/run-off';
import { plainLayerOf } from '@domain/risk/tables/sweep';
import { TrialClaims } from '@domain/risk/tables/trial-claims';
import { reinstatementPremium } from '@domain/terms/exact';
import { layerOf, layerReinstatementPremium } from '@domain/terms/layer';
import { placedPart } from '@domain/terms/programme';
import { recoveriesOf } from '@domain/terms/reported-claims';
import { SimulatedClaims, UNUSED } from '@domain/terms/simulated-claims';
import { termsOf } from '@domain/terms/terms';
import { loss } from '../support/facts';
import { exposureOf, fileOf, yearColumns } from '../tables/support';
import { yearsOf } from '../what-if/support';
import { fundOn, lossSizes, markOf, programmes } from './support';

const floatOf = (amount) => Number(amount.toFixed());
const dayOf = (place) => addDays('2025-02-01', place);
const reportsOf = (sizes) =>
  sizes.map((size, place) => loss(size, dayOf(place), { contract: 'C', event: `E${place}` }));
const placesOf = (contracts, { inuring = [] }) =>
  inuring.map((id) => contracts.findIndex((each) => each.id === id));

it('pays each event the same in decimals and in floats', () => {
  let paying = 0;
  const property = fc.property(programmes, fc.array(lossSizes, { maxLength: 6 }), (all, sizes) => {
    const reported = all.map((each) => ({
      ...each,
      terms: termsOf(each),
      placed: placedPart(each),
      netOf: placesOf(all, each),
      reports: each.id === 'C' ? reportsOf(sizes) : [],
    }));
    const simulated = new SimulatedClaims(
      reported.map((each) => ({
        ...UNUSED,
        layer: layerOf(each),
        placed: Number(each.placed),
        netOf: each.netOf,
      })),
    );
    const { events, recovery } = recoveriesOf(reported).at(-1);
    for (const [place, size] of sizes.entries()) {
      expect(simulated.add(all.map(() => size))).toBeCloseTo(floatOf(events[place].recovery), 8);
    }
    const own = all.at(-1);
    expect(layerReinstatementPremium(layerOf(own), floatOf(recovery))).toBeCloseTo(
      floatOf(reinstatementPremium(termsOf(own), recovery, big(own.premium))),
      8,
    );
    if (recovery.gt('0')) paying++;
  });
  fc.assert(property, { seed: 25, numRuns: 500 });
  expect(paying).toBeGreaterThan(100);
});

it('gives every day the same risk by the backward sweep as by taking events in order', () => {
  const event = fc.tuple(fc.integer({ min: 1, max: 365 }), lossSizes);
  const tables = fc.array(fc.array(event, { maxLength: 5 }), { minLength: 1, maxLength: 6 });
  const property = fc.property(programmes, tables, fc.nat(200), (all, years, reported) => {
    const exposure = exposureOf({ ...all.at(-1), inuring: undefined }, { reported });
    fc.pre(plainLayerOf(exposure) !== undefined);
    const claims = new TrialClaims(exposure, undefined, exposure.inception);
    const rises = noRises(exposure);
    for (const events of years) {
      claims.clear();
      for (const [day, size] of events.toSorted((a, b) => a[0] - b[0]))
        claims.add(day - 1, 0, size);
      addRisesOf(claims, 1 / years.length, rises);
    }
    const inOrder = runOffFrom(exposure, rises).days;
    const swept = new TableModel(yearColumns(years)).runOff(exposure).days;
    expect(Math.max(...swept.map((each, at) => Math.abs(each - inOrder[at])))).toBeLessThan(1e-4);
  });
  fc.assert(property, { seed: 25, numRuns: 100 });
});

it('gives one event the same claim as a report, a scenario, a storm and a trial', async () => {
  const day = '2025-06-30';
  let paying = 0;
  const earlier = fc.array(lossSizes, { maxLength: 2 });
  const property = fc.asyncProperty(
    programmes,
    earlier,
    lossSizes,
    async (contracts, before, size) => {
      // Every trial has the event once in the term. Huge ones have passed, so that the table reaches any layer.
      const passed = Array.from({ length: 40 }, (_, at) => `1,${100 + at},${at + 2},5000`);
      const t = yearsOf(1, [...passed, `1,7,250,${size}`], { industry: true });
      const { call, record } = await fundOn({ t }, { contracts, losses: reportsOf(before) });
      const mark = await markOf(call, 'C', day);

      const changes = [{ type: 'event', subject: 't', value: '7' }];
      const scenario = await call('scenarios.run', { date: day, changes });
      const storm = await call('storms.run', { date: day, file: fileOf(['event', '7']) });
      const risk = await call('risk.run', { date: day, horizon: 'run-off' });
      record({ losses: [loss(size, day, { contract: 'C', event: 'Late' })] });
      const reported = await markOf(call, 'C', day);
      const claim = reported.recovery - mark.recovery;

      expect(scenario.positions.find(({ id }) => id === 'C').after).toBe(reported.value);
      const others = [storm.industry.meanClaims, risk.claims.var100.amount, mark.el];
      for (const other of others) expect(Math.abs(other - claim)).toBeLessThan(0.011);
      if (claim > 0) paying++;
    },
  );
  await fc.assert(property, { seed: 25, numRuns: 40, endOnFailure: true });
  expect(paying).toBeGreaterThan(8);
});
