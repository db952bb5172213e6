import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blockCount } from '@domain/lab/blocks';
import { mapBlocks } from '@domain/lab/cash-flow/events';
import { select } from '@domain/lab/cash-flow/select';
import { normalCdf } from '@domain/lab/chance/normal';
import { Random } from '@domain/basics/random';
import { bond, deviationOf, errorsOf, LAYER, meanOf, preset, run } from './support';

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each simulated year's events, as the study will meet them. */
function yearsOf({ years, seed, losses }, correlation = 1) {
  const stretch = { source: { years, seed, ...losses }, range: { from: 0, to: blockCount(years) } };
  return mapBlocks(stretch, (events) => {
    const block = Array.from({ length: events.years }, () => []);
    for (const [event, index] of events.index(correlation, -Infinity).entries()) {
      block[events.year[event]].push({ loss: events.loss[event], index });
    }
    return block;
  }).flat();
}

/** The rules, written out for one year. */
function plainYear(cover, events) {
  if (cover.type === 'reinsurance') {
    const { attachment, limit, aggregateDeductible = 0, reinstatements, reinstatementRate } = cover;
    const total = sum(events.map(({ loss }) => Math.min(Math.max(loss - attachment, 0), limit)));
    const paid = Math.min(Math.max(total - aggregateDeductible, 0), (1 + reinstatements) * limit);
    return { paid, q: (reinstatementRate * Math.min(paid, reinstatements * limit)) / limit };
  }
  const { triggers, forfeits, principal, reissue } = cover;
  const shares = events.map(({ index }) => {
    const passed = triggers.filter((trigger) => index > trigger).length;
    return forfeits && passed > 0 ? forfeits[passed - 1] : passed / triggers.length;
  });
  return { paid: principal * (reissue ? sum(shares) : Math.min(sum(shares), 1)), q: 0 };
}

function plainFigures(study, cover) {
  const years = yearsOf(study, cover.correlation);
  const each = years.map((events) => plainYear(cover, events));
  const first = yearsOf(study).map((events) => plainYear(study.covers[0], events).paid);
  const expectedRecovery = meanOf(each.map(({ paid }) => paid));
  const purePremium = expectedRecovery / (1 + meanOf(each.map(({ q }) => q)));
  const premium = cover.premium ?? purePremium / 0.3;
  const flows = each
    .map(
      ({ paid, q }, year) =>
        9 - sum(years[year].map(({ loss }) => loss)) + paid - premium * (1 + q),
    )
    .sort((a, b) => a - b);
  const worst = flows.slice(0, Math.ceil(flows.length / 100));
  return {
    expectedRecovery,
    purePremium,
    premium,
    meanCashFlow: meanOf(flows),
    chanceOfLoss: meanOf(flows.map((flow) => Number(flow < 0))),
    quantile1: worst.at(-1),
    worstMean1: meanOf(worst),
    paysLessThanFirst: meanOf(each.map(({ paid }, year) => Math.max(first[year] - paid, 0))),
    paysMoreThanFirst: meanOf(each.map(({ paid }, year) => Math.max(paid - first[year], 0))),
  };
}

const closeTo = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([name, one]) => [name, expect.closeTo(one, 8)]));

describe('a cash-flow study', () => {
  const size = fc.integer({ min: 1, max: 40 });
  const layers = fc.record({
    type: fc.constant('reinsurance'),
    attachment: fc.nat(20),
    limit: size,
    aggregateDeductible: fc.nat(10),
    reinstatements: fc.nat(3),
    reinstatementRate: fc.constantFrom(0, 0.5, 1),
  });
  const bonds = fc.record({
    type: fc.constant('bond'),
    principal: size,
    triggers: fc.tuple(fc.nat(10), size, size).map(([a, b, c]) => [a, a + b, a + b + c]),
    forfeits: fc.constantFrom(undefined, [0, 0.3, 1], [0.5, 0.5, 0.8]),
    reissue: fc.boolean(),
    correlation: fc.constantFrom(1, 0.6),
    premium: fc.constantFrom(undefined, 2),
  });

  it('equals the rules applied to each year in turn', async () => {
    const property = fc.asyncProperty(layers, bonds, fc.nat(), async (layer, one, seed) => {
      const covers = [
        { ...layer, id: 'A' },
        { ...one, id: 'B' },
      ];
      const study = preset('typhoon', { years: 12_345, seed, covers });
      const result = await run(study);
      expect(result.covers).toMatchObject(
        covers.map((cover) => closeTo(plainFigures(study, cover))),
      );
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('solves any bond’s first trigger to within one forfeit of the cost', async () => {
    const property = fc.asyncProperty(bonds, fc.nat(), async (one, seed) => {
      const terms = { ...one, principal: one.principal + 10, triggers: undefined };
      const solved = { ...terms, id: 'B', steps: 3, sameCostAs: 'Layer' };
      const study = preset('typhoon', { years: 12_345, seed, covers: [LAYER, solved] });
      const [layer, found] = (await run(study)).covers;
      expect(Math.abs(found.purePremium - layer.purePremium)).toBeLessThan(
        terms.principal / 12_345,
      );
      expect(found).toMatchObject(
        closeTo(plainFigures(study, { ...terms, triggers: found.triggers })),
      );
    });
    await fc.assert(property, { seed: 2, numRuns: 10 });
  });

  it('meets the same losses whatever its covers, and others with another seed', async () => {
    const study = preset('typhoon', { years: 5000 });
    const other = { ...study, covers: [bond('B', { triggers: [1], correlation: 0.2 })] };
    const worst = async (one) => (await run(one)).noCover.worstMean1;
    expect(await worst(other)).toBe(await worst(study));
    expect(await worst({ ...study, seed: 2 })).not.toBe(await worst(study));
  });

  it('gives standard errors that match the spread between seeds', async () => {
    const covers = [LAYER, bond('B', { triggers: [8, 20] }), preset('typhoon').covers[1]];
    const runs = [];
    for (let seed = 1; seed <= 120; seed++) {
      runs.push((await run(preset('typhoon', { years: 20_000, seed, covers }))).covers);
    }
    const honesty = (pairs) =>
      meanOf(pairs.map(([, error]) => error)) / deviationOf(pairs.map(([value]) => value));
    const names = [
      'premium',
      'chanceOfLoss',
      'quantile1',
      'quantile1OverFirst',
      'worstMean1OverFirst',
      'paysLessThanFirst',
    ];
    const ratios = names.map((name) =>
      honesty(runs.map(([, one]) => [one[name], one.standardErrors[name]])),
    );
    ratios.push(honesty(runs.map(([, , one]) => [one.triggers[0], one.triggerError])));
    for (const ratio of ratios) expect(Math.abs(ratio - 1), String(ratios)).toBeLessThan(0.22);
  });

  it('finds the quantile where most years are alike, and says that a cover was never hit', async () => {
    const study = preset('typhoon', { covers: [{ ...LAYER, attachment: 1e9 }] });
    const { noCover, warnings } = await run({
      ...study,
      losses: { ...study.losses, frequency: 0.002 },
    });
    expect(noCover.quantile1).toBe(9);
    expect(noCover.worstMean1).toBeCloseTo(9 - 100 * (9 - noCover.meanCashFlow), 6);
    expect(warnings).toEqual([expect.stringContaining('pays in none of these years')]);
  });

  it('refuses a cost that no trigger reaches, beside the bond', async () => {
    const covers = [LAYER, bond('Small', { principal: 0.5, sameCostAs: 'Layer' })];
    expect(await errorsOf(run(preset('typhoon', { years: 5000, covers })))).toEqual({
      'covers.1.sameCostAs': expect.stringContaining('Even from a trigger of 0'),
    });
  });

  it('gives the payout and the cash flow of one loss', async () => {
    const covers = [{ ...LAYER, premium: 2 }];
    const [{ oneLoss, distribution }] = (await run(preset('typhoon', { years: 1000, covers })))
      .covers;
    expect(oneLoss.slice(0, 3)).toEqual([
      { loss: 0, payout: 0, cashFlow: 7 },
      { loss: 6, payout: 0, cashFlow: 1 },
      { loss: 34, payout: 28, cashFlow: -1 },
    ]);
    expect(sum(distribution)).toBeCloseTo(1, 12);
  });
});

describe('the draws', () => {
  const expectNormal = (scores) => {
    for (const level of [-3.7, -2, -0.3, 0, 0.7, 1.9, 3, 3.7]) {
      const chance = normalCdf(level);
      const share = scores.filter((score) => score < level).length / scores.length;
      const error = Math.sqrt((chance * (1 - chance)) / scores.length);
      expect(Math.abs(share - chance), `below ${level}`).toBeLessThan(4 * error);
    }
  };

  it('are normal, one at a time', () => {
    const random = new Random(1);
    expectNormal(new Float64Array(500_000).map(() => random.normal()));
  });

  it('give Poisson years of lognormal losses, with an index correlated as asked', () => {
    const severity = { family: 'lognormal', mu: 0, sigma: 1, shift: 0, scale: 1 };
    const years = yearsOf({ years: 200_000, seed: 3, losses: { frequency: 2, severity } }, 0.7);
    expect(meanOf(years.map(({ length }) => Number(length === 0)))).toBeCloseTo(Math.exp(-2), 2);
    expect(deviationOf(years.map(({ length }) => length))).toBeCloseTo(Math.SQRT2, 1.5);
    const events = years.flat();
    expectNormal(events.map(({ loss }) => Math.log(loss)));
    expectNormal(events.map(({ index }) => Math.log(index)));
    expect(meanOf(events.map(({ loss, index }) => Math.log(loss) * Math.log(index)))).toBeCloseTo(
      0.7,
      1.7,
    );
  });
});

it('selects what sorting would put in a place, ties and all', () => {
  const property = fc.property(fc.array(fc.nat(9), { minLength: 1 }), fc.nat(), (values, pick) => {
    const place = pick % values.length;
    expect(select(Float64Array.from(values), place)).toBe(values.toSorted()[place]);
  });
  fc.assert(property, { seed: 1 });
});
