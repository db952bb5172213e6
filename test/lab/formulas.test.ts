import { describe, expect, it } from 'vitest';
import { callPricer } from '@domain/lab/bond-price';
import { Poisson } from '@domain/lab/chance/poisson';
import { Random } from '@domain/basics/random';
import { lossAtScore } from '@domain/lab/chance/severity';
import { normalQuantile } from '@domain/lab/chance/normal';
import { deviationOf, meanOf, preset, run } from './support';

describe('the price of a bond', () => {
  it('runs from 35.48 to 44.13 for a year of Uratani’s protection', async () => {
    const study = preset('jump-diffusion');
    const { bonds } = await run(study);
    const oneYear = bonds.filter(({ years }) => years === 1);
    expect([oneYear[0], oneYear[5]].map(({ protection }) => protection.toFixed(2))).toEqual([
      '35.48',
      '44.13',
    ]);
    expect(callPricer(study, 1)(84)).toBeGreaterThan(37.7);
    expect(bonds).toHaveLength(36);
    for (const { limit, years, price, protection, ...rates } of bonds) {
      expect(price + protection).toBeCloseTo(limit * Math.exp(-0.02 * years), 9);
      expect(price * Math.exp(rates.yield * years)).toBeCloseTo(limit, 9);
      expect(rates.protectionRate * limit * years).toBeCloseTo(protection, 9);
    }
  });

  it.each([
    [80, 0.5, 10, 0.25, 23.61],
    [100, 0.25, 5, 0.5, 5.87],
    [110, 0.1, 1, 0.75, 0.54],
    [120, 0.5, 10, 0.75, 2.23],
  ])('meets QuantLib’s call struck at %d', (strike, years, jumpRate, share, value) => {
    const jumpSd = 0.25 * Math.sqrt(share / jumpRate);
    const index = { initialLoss: 100, rate: 0.08, volatility: 0.25 * Math.sqrt(1 - share) };
    const call = callPricer({ ...index, jumpRate, jumpSd, jumpMean: -(jumpSd ** 2) / 2 }, years);
    expect(Math.abs(call(strike) - value)).toBeLessThan(0.01);
  });

  it.each([0.1, 25, 600])('agrees with a simulation at %d jumps a year', async (jumpRate) => {
    const jumps = { jumpRate, jumpMean: 0.01, jumpSd: 0.02 };
    const study = preset('jump-diffusion', { ...jumps, limits: [100], years: [2] });
    const [{ protection }] = (await run(study)).bonds;

    const random = new Random(1);
    const counts = new Poisson(jumpRate * 2);
    const drift = 2 * (0.02 - 0.5 ** 2 / 2 - jumpRate * Math.expm1(0.01 + 0.02 ** 2 / 2));
    const paid = Array.from({ length: 200_000 }, () => {
      const count = counts.quantile(random.uniform());
      const jumped = count * 0.01 + Math.sqrt(count) * 0.02 * random.normal();
      const index = 120 * Math.exp(drift + 0.5 * Math.SQRT2 * random.normal() + jumped);
      return Math.exp(-0.04) * Math.min(Math.max(index - 84, 0), 100);
    });
    expect(Math.abs(meanOf(paid) - protection)).toBeLessThan(
      (4 * deviationOf(paid)) / Math.sqrt(200_000),
    );
  });

  it('has no yield where the bond is sure to be lost', async () => {
    const sure = { volatility: 0, jumpRate: 0, attachment: 0, rate: 0, limits: [100], years: [1] };
    const { bonds } = await run(preset('jump-diffusion', sure));
    expect(bonds).toMatchObject([{ protection: 100, price: 0, yield: null }]);
  });
});

describe('the choice', () => {
  it.each([0.3, 0.5, 0.7])('reinsures below 0.115 and forms no pool, at h = %d', async (h) => {
    const result = await run(preset('choice', { beliefExponent: h }));
    expect(result.reinsureBelow).toBeCloseTo(0.115, 3);
    expect(result).toMatchObject({ securitiseAbove: null, poolPremium: null, warnings: [] });
    expect(result.curve.every(({ subsidy, distressAvoided }) => subsidy > distressAvoided)).toBe(
      true,
    );
  });

  it('forms a pool above S / C where belief is even, since then R is 1', async () => {
    const result = await run(preset('choice-costly-distress', { beliefExponent: 1 }));
    const risk = (1 + 4.3 / 8) / 2;
    expect(result.securitiseAbove).toBeCloseTo(4.3 / 8, 9);
    expect(result.poolPremium).toBeCloseTo((4.3 * risk) / (1 - risk), 8);
  });

  it.each([
    [0.1, 'reinsure', (4.3 * 0.115) / 0.885, 0.4],
    [0.3, 'retain', 0, 1.8 - 5.7 - 8],
    [0.6, 'securitise', 11.1488, 0.4],
  ])(
    'at a chance of %d is to %s, where distress is costly',
    async (p, choice, premium, withLoss) => {
      const { own } = await run(preset('choice-costly-distress', { p }));
      expect(own).toEqual({
        p,
        choice,
        premium: expect.closeTo(premium, 4),
        payout: expect.closeTo(premium && premium + 4.3, 4),
        wealthWithoutLoss: expect.closeTo(1.8 - premium, 4),
        wealthWithLoss: expect.closeTo(withLoss, 9),
      });
    },
  );

  it('reinsures where the regions overlap', async () => {
    const { securitiseAbove, own } = await run(preset('choice', { distressCost: 500, p: 0.1 }));
    expect([securitiseAbove < 0.1, own.choice]).toEqual([true, 'reinsure']);
  });

  it('warns of a markup that the model does not allow for', async () => {
    expect((await run(preset('choice', { markup: 0.19 }))).warnings).toHaveLength(1);
  });

  it('has the low risk join a pool of two types only if distress outweighs its subsidy', async () => {
    const poolAt = async (distressCost) =>
      (await run(preset('choice-costly-distress', { distressCost }))).twoTypes;
    expect((await poolAt(8)).poolPremium).toBeCloseTo(4.3 / 3, 12);
    // The subsidy is 4.3 × 0.05 / 0.75, which a chance of 0.2 covers from a cost of 1.433.
    expect([(await poolAt(1.43)).lowRiskJoins, (await poolAt(1.44)).lowRiskJoins]).toEqual([
      false,
      true,
    ]);
  });
});

describe('a layered scheme', () => {
  it('splits Japan’s ceiling into 228.4 and 11,771.6, and leaves the rest uncovered', async () => {
    const { payments } = await run(preset('japan-scheme', { losses: [200, 12_000, 13_000] }));
    const atCeiling = {
      insurers: expect.closeTo(228.4, 2),
      government: expect.closeTo(11_771.6, 2),
    };
    expect(payments).toEqual([
      {
        loss: 200,
        parties: { insurers: expect.closeTo(176.65), government: expect.closeTo(23.35) },
        uncovered: 0,
      },
      { loss: 12_000, parties: atCeiling, uncovered: 0 },
      { loss: 13_000, parties: atCeiling, uncovered: 1000 },
    ]);
  });

  it.each([
    { family: 'lognormal', mu: 1, sigma: 1.5, shift: 0.5, scale: 40 },
    { family: 'lomax', shape: 1, scale: 100 },
    { family: 'lomax', shape: 2.5, scale: 300 },
  ])('expects of each party the mean of its payments, on $family losses', async (severity) => {
    const { expected } = await run(
      preset('japan-scheme', { lossModel: { frequency: 0.5, severity } }),
    );
    const government = Array.from({ length: 100_000 }, (_, slice) => {
      const loss = lossAtScore(severity, normalQuantile((slice + 0.5) / 100_000));
      const within = (from, to) => Math.max(Math.min(loss, to) - from, 0);
      return 0.5 * within(153.3, 216.3) + 0.9963 * within(216.3, 12_000);
    });
    expect(expected.parties.government).toBeCloseTo(0.5 * meanOf(government), 2);
    expect(expected.uncovered === null).toBe(severity.shape === 1);
  });
});
