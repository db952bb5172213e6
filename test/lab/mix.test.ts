import { describe, expect, it } from 'vitest';
import { limitedMean } from '@domain/lab/chance/severity';
import { expectNear, preset, run } from './support';

describe('Yao’s mix', () => {
  it('is cheapest as all bond, at 13.65, on the published inputs', async () => {
    const { cheapestBondFace, mixes } = await run(preset('mix'));
    expect(cheapestBondFace).toBe(100);
    expectNear(mixes.at(-1), 'total', 13.65, 0.005);
    expect(mixes.at(-1)).toMatchObject({ reinsurancePremium: 0, shortfall: 0 });
  });

  it('takes more bond as reinsurance gets dearer or weaker, and events more frequent', async () => {
    const { cheapestBondFace, heatMaps } = await run(preset('mix-interior'));
    const cheapestAt = (over, ...values) => {
      const { rows } = heatMaps.find((map) => map.over === over);
      return values.map((value) => rows.find((row) => row.value === value).cheapestBondFace);
    };
    expect(cheapestBondFace).toBe(30);
    expect(cheapestAt('loading', 0.05, 0.3)).toEqual([20, 40]);
    expect(cheapestAt('assetRatio', 1.4, 1)).toEqual([30, 40]);
    expect(cheapestAt('frequency', 1, 3)).toEqual([20, 40]);
  });

  it('has default favour the bond only once the weight passes the markup', async () => {
    const costOfWeakness = async (shortfallWeight) => {
      const changes = { paths: 2000, bondFaces: [0], heatMaps: { assetRatio: [1, 50] } };
      const { heatMaps } = await run(preset('mix', { ...changes, shortfallWeight }));
      const [weak, strong] = heatMaps[1].rows;
      return weak.totals[0] - strong.totals[0];
    };
    expect(await costOfWeakness(0)).toBeLessThan(-1);
    expect(await costOfWeakness(1 + 0.4 + 0.004 * 100)).toBeCloseTo(0, 9);
    expect(await costOfWeakness(2)).toBeGreaterThan(0.1);
  });
});

describe('a mix', () => {
  const small = (changes) => preset('mix-interior', { paths: 2000, ...changes });

  it('has in each heat-map row what a study with that input would give', async () => {
    const study = small();
    const { heatMaps } = await run(study);
    const changed = {
      loading: (loading) => ({ pricing: { ...study.pricing, loading } }),
      assetRatio: (assetRatio) => ({ reinsurer: { ...study.reinsurer, assetRatio } }),
      sigma: (sigma) => ({ losses: { ...study.losses, sigma } }),
      frequency: (frequency) => ({ losses: { ...study.losses, frequency } }),
    };
    expect(heatMaps.map(({ over }) => over)).toEqual(Object.keys(changed));
    for (const { over, rows } of heatMaps) {
      const { mixes } = await run(small(changed[over](rows[0].value)));
      expect(mixes.map(({ total }) => total)).toEqual(rows[0].totals);
    }
  });

  it('discounts a sure payment by the Cox-Ingersoll-Ross bond price, with a price of risk', async () => {
    const rates = { initial: 0.03, mean: 0.12, reversion: 0.6, volatility: 0.25 };
    const losses = { frequency: 40, mu: 5, sigma: 0, rule: 'repeated' };
    const pricing = { loading: 0, spread: 0 };
    const changes = { rates: { ...rates, marketPriceOfRisk: -0.3 }, losses, pricing };
    const { mixes } = await run(small({ ...changes, paths: 40_000, bondFaces: [100] }));

    const speed = 0.3;
    const root = Math.sqrt(speed ** 2 + 2 * 0.25 ** 2);
    const below = (speed + root) * Math.expm1(root) + 2 * root;
    const level =
      ((2 * root * Math.exp((speed + root) / 2)) / below) ** ((2 * 0.6 * 0.12) / 0.25 ** 2);
    expectNear(mixes[0], 'total', 100 * level * Math.exp((-2 * Math.expm1(root) * 0.03) / below));
  });

  it.each([
    ['repeated', () => 1],
    ['escalating', (count) => count],
  ])('meets the exact cost of a bond on %s losses', async (rule, logMean) => {
    const rates = { initial: 0, mean: 0, reversion: 0, volatility: 0 };
    const losses = { frequency: 1, mu: 1, sigma: 0.5, rule };
    const changes = { rates, losses, pricing: { loading: 0, spread: 0 }, attachment: 5 };
    const { mixes } = await run(small({ ...changes, paths: 40_000, bondFaces: [30] }));

    let exact = 0;
    for (let count = 1, chance = Math.exp(-1); count < 20; chance /= ++count) {
      const loss = { family: 'lognormal', mu: logMean(count), sigma: 0.5, shift: 0, scale: count };
      exact += chance * (limitedMean(loss, 35) - limitedMean(loss, 5));
    }
    expectNear(mixes[0], 'bondPremium', exact);
  });

  it('shares out a weak reinsurer’s assets, and counts the insurer’s default', async () => {
    const firm = { liabilities: 100, assetRatio: 0.9, assetVolatility: 0 };
    const { mixes } = await run(
      small({
        rates: { initial: 0, mean: 0, reversion: 0, volatility: 0 },
        losses: { frequency: 40, mu: 5, sigma: 0 },
        reinsurer: firm,
        insurer: firm,
        bondFaces: [20],
      }),
    );
    // The claim of 80 is paid at 90 / 180.
    const [reinsurancePremium, bondPremium] = [40 * 1.31, 20 * 1.34 + 0.5];
    expect(mixes[0].total).toBeCloseTo(reinsurancePremium + bondPremium + 2 * 40, 9);
    expect(mixes[0]).toMatchObject({ shortfall: 40, insurerDefault: 1 });
  });
});
