import { beforeAll, describe, expect, it } from 'vitest';
import { stratifiedYears } from '@domain/lab/cash-flow/listing';
import { bond, byId, deviationOf, expectNear, meanOf, preset, run } from './support';

const rises = (values) => values.every((value, index) => index === 0 || value > values[index - 1]);

describe('Yamahata’s typhoons', () => {
  let covers;
  beforeAll(async () => {
    const { covers: own } = preset('typhoon');
    const reissued = bond('Reissued', { triggers: [0], reissue: true });
    const study = preset('typhoon', { years: 2_000_000, covers: [...own, reissued] });
    covers = byId((await run(study)).covers);
  }, 120_000);

  it('has 16,455 of its 20,000 stratified losses below 1', () => {
    const { losses } = stratifiedYears({ years: 10_000, seed: 1, ...preset('typhoon').losses });
    expect([losses.length, losses.filter((loss) => loss < 1).length]).toEqual([20_000, 16_455]);
  });

  it('prices 28 xs 6 at 0.812, and at 2.707 with the loading', () => {
    expectNear(covers.Layer, 'expectedRecovery', 0.836, 0.0005);
    expectNear(covers.Layer, 'purePremium', 0.812, 0.0005);
    expectNear(covers.Layer, 'premium', 2.707, 0.0005);
    expect(covers.Layer.standardErrors.purePremium).toBeLessThan(0.004);
  });

  it('puts one trigger of equal cost at 16.45, and not at the printed 16.08', () => {
    const { triggers, triggerError, purePremium } = covers['One-step bond'];
    expect(Math.abs(triggers[0] - 16.45)).toBeLessThan(4 * triggerError);
    expect(triggers[0] - 16.08).toBeGreaterThan(4 * triggerError);
    expect(Math.abs(purePremium - covers.Layer.purePremium)).toBeLessThan(28 / 2_000_000);
  });

  it('puts it at 16.43 ± 0.10 in stratified runs of 10,000 years', async () => {
    const triggers = [];
    for (let seed = 1; seed <= 60; seed++) {
      triggers.push((await run(preset('typhoon-stratified', { seed }))).covers[1].triggers[0]);
    }
    expect(meanOf(triggers)).toBeCloseTo(16.43, 1);
    expect(Math.abs(deviationOf(triggers) - 0.1)).toBeLessThan(0.03);
  });

  it('has the layer ahead of one step in the tail, but behind in the chance of any loss', () => {
    expectNear(covers.Layer, 'chanceOfLoss', 0.081, 0.0005);
    expectNear(covers['One-step bond'], 'chanceOfLoss', 0.073, 0.0005);
    expectNear(covers.Layer, 'quantile1', -10.9, 0.05);
    expectNear(covers['One-step bond'], 'quantile1', -12.7, 0.05);
    expectNear(covers['Four-step bond'], 'quantile1', -9.9, 0.05);
    expect(covers.Layer.quantile1).toBeGreaterThan(covers['One-step bond'].quantile1);
  });

  it('would cost 200% to reissue at a trigger of 0', () => {
    expectNear(covers.Reissued.spreads, 'pure', 2);
  });
});

describe('the four sweeps', () => {
  const sweep = async (id, years = 1_000_000) => {
    const result = await run(preset(id, { years }));
    return { layer: result.covers[0], bonds: result.sweep.covers };
  };

  it('comes closer to the layer with each step, at equal cost', async () => {
    const { layer, bonds } = await sweep('typhoon-steps', 300_000);
    expect(bonds.map(({ triggers }) => triggers.length)).toEqual([1, 2, 3, 4, 5]);
    for (const one of bonds) expect(one.purePremium).toBeCloseTo(layer.purePremium, 3);
    expect(rises(bonds.map((one) => -one.paysLessThanFirst - one.paysMoreThanFirst))).toBe(true);
    expect(bonds[3].triggers[1] - bonds[3].triggers[0]).toBeCloseTo(7, 9);
  });

  it('worsens the tail as the correlation falls', async () => {
    const { bonds } = await sweep('typhoon-correlation', 300_000);
    expect(bonds.map(({ correlation }) => correlation)).toEqual([1, 0.9, 0.7, 0.5, 0]);
    expect(rises(bonds.map(({ quantile1 }) => -quantile1))).toBe(true);
    expect(rises(bonds.map(({ worstMean1 }) => -worstMean1))).toBe(true);
  });

  it('costs 4.08%, 6.13%, 11.43% and 86.47% at triggers of 12, 8, 4 and 0', async () => {
    const { layer, bonds } = await sweep('typhoon-trigger');
    for (const [index, spread] of [0.0408, 0.0613, 0.1143, 0.8647].entries()) {
      expectNear(bonds[index + 1].spreads, 'pure', spread, 0.00005);
    }
    expect(bonds.map(({ premium }) => premium)).toEqual(Array(5).fill(bonds[0].premium));
    expect(bonds[0].premium).toBeCloseTo(layer.premium, 9);
  });

  it('shows principals of 50, 100 and 150 to be worth 4.02, 8.03 and 12.05', async () => {
    const { bonds } = await sweep('typhoon-principal');
    for (const [index, cost] of [4.02, 8.03, 12.05].entries()) {
      expectNear(bonds[index + 1], 'purePremium', cost, 0.005);
    }
  });

  it('pays 1.624%, 0.812% and 0.541% on them at a cost of 0.812', async () => {
    const study = preset('typhoon-principal', { years: 1000 });
    const { sweep: swept } = await run({
      ...study,
      sweep: { ...study.sweep, premium: 0.812 / 0.3 },
    });
    const paid = swept.covers.map(({ spreads }) => (100 * spreads.paidLessLoading).toFixed(3));
    expect(paid.slice(1)).toEqual(['1.624', '0.812', '0.541']);
  });
});

it('meets GEMAct’s pure premium of 4.31935 on a heavy tail', async () => {
  const { covers, warnings } = await run(preset('heavy-tail', { years: 4_000_000 }));
  expectNear(covers[0], 'purePremium', 4.31935);
  expect(covers[0].standardErrors.purePremium).toBeLessThan(0.015);
  expect(warnings).toEqual([expect.stringContaining('no finite variance')]);
});
