import { describe, expect, it } from 'vitest';
import { normalCdf, normalQuantile } from '@domain/lab/chance/normal';
import { PRESETS } from '@domain/lab/presets';
import { parseStudy } from '@domain/lab/study';
import { resultSections, studyDocument } from '@main/lab/report';
import { saidIn } from '@main/lab/report/units';
import { bond, LAYER, meanOf, preset, run } from './support';

async function report(id, changes = {}) {
  const own = preset(id);
  const size = own.study === 'mix' ? { paths: 2000 } : own.covers && { years: 20_000 };
  const study = parseStudy({ ...own, ...size, ...changes });
  const result = await run(study);
  const blocks = resultSections(study, result).flatMap((section) => section.blocks);
  return {
    study,
    result,
    blocks,
    titled: (title) => blocks.find((block) => block.title?.startsWith(title)),
  };
}

const lineOf = (chart, name) => chart.option.series.find((one) => one.name === name).data;

describe('a preset that departs from its source', () => {
  const departure = async (...asked) => (await report(...asked)).titled('Where this preset')?.text;

  it.each([
    ['typhoon', '16.45'],
    ['typhoon-trigger', 'reissues'],
    ['mix', 'by 2 where the paper has 0'],
    ['jump-diffusion', 'not the printed 4.49'],
    ['choice-costly-distress', 'from 0.8 to 8'],
    ['japan-scheme', '228.7'],
  ])('says so with the results of %s', async (id, words) => {
    expect(await departure(id)).toContain(words);
  });

  it('says nothing where it agrees, or once the study is another', async () => {
    expect(await departure('heavy-tail')).toBeUndefined();
    expect(await departure('choice', { title: 'My own' })).toBeUndefined();
  });
});

describe('a sweep', () => {
  it('draws the steps of each bond', async () => {
    const { titled } = await report('typhoon-steps');
    const levels = [1, 2, 3, 4, 5].map((steps) => {
      const points = lineOf(titled('The payout at each value'), `steps ${steps}`);
      return new Set(points.map(([, payout]) => payout)).size - 1;
    });
    expect(levels).toEqual([1, 2, 3, 4, 5]);
  });

  it('draws a trigger that is far above the study’s own covers', async () => {
    const sweep = { over: 'trigger', cover: 'Bond', values: [10, 100] };
    const chart = (await report('typhoon-trigger', { sweep })).titled('The payout at each value');
    expect(lineOf(chart, 'trigger 100')).toContainEqual([100, 28]);
    expect(lineOf(chart, 'Layer').at(-1)).toEqual([chart.option.xAxis.max, 28]);
  });

  it('of correlation has two steps, and a scatter for each index down to 0', async () => {
    const { result, blocks } = await report('typhoon-correlation');
    expect(result.sweep.covers.map(({ triggers }) => triggers.length)).toEqual([2, 2, 2, 2, 2]);
    const scatters = blocks.filter(({ title }) => title?.includes('at a correlation of'));
    const values = scatters.map(({ title }) => title.split(' ').at(-1));
    expect(values).toEqual(['0.9', '0.7', '0.5', '0']);
    for (const { option } of scatters) expect(option.series[0].data.length).toBeGreaterThan(100);
  });

  it('of correlation draws what each bond pays on average for a loss', async () => {
    const covers = [LAYER, bond('B', { triggers: [8, 22] })];
    const sweep = { over: 'correlation', cover: 'B', values: [0.5, 0] };
    const { titled } = await report('typhoon', { covers, sweep });
    const chart = titled('The payout at each value');
    const scoreOf = (loss) => (Math.log(loss / 25 - 0.001) + 5.3327) / 2.2558;

    const blind = 14 * (normalCdf(-scoreOf(8)) + normalCdf(-scoreOf(22)));
    for (const [, paid] of lineOf(chart, 'correlation 0')) expect(paid).toBeCloseTo(blind, 5);

    const [loss, paid] = lineOf(chart, 'correlation 0.5')[60];
    const payouts = Array.from({ length: 20_000 }, (_, slice) => {
      const index = 0.5 * scoreOf(loss) + Math.sqrt(0.75) * normalQuantile((slice + 0.5) / 20_000);
      return 14 * [8, 22].filter((trigger) => index > scoreOf(trigger)).length;
    });
    expect(paid).toBeCloseTo(meanOf(payouts), 2);
  });
});

it('draws the distribution in a few bands on a log scale, with 0 as an edge', async () => {
  const { result, titled } = await report('typhoon');
  const chart = titled('Distribution of cash flow');
  const points = lineOf(chart, 'Layer');
  const bands = points.filter((_, index) => index % 2 === 0);
  const shareOf = (some) => some.reduce((sum, [, share]) => sum + share, 0);
  expect(chart.option.yAxis.type).toBe('log');
  expect(bands.length).toBeLessThanOrEqual(33);
  expect(bands.map(([from]) => from)).toContain(0);
  expect(shareOf(bands.filter(([from]) => from >= 0))).toBeCloseTo(
    1 - result.covers[0].chanceOfLoss,
    9,
  );
});

it('draws a mix’s curves for each asset ratio, as a study at that ratio gives them', async () => {
  const { titled } = await report('mix-interior');
  const reinsurer = { ...preset('mix-interior').reinsurer, assetRatio: 1 };
  const { mixes, cheapestBondFace } = (await report('mix-interior', { reinsurer })).result;
  const costs = titled('Total cost, by the reinsurer’s asset ratio');
  const names = costs.option.series.map(({ name }) => name);
  expect(names).toEqual(['1', '1.1', '1.2', '1.3', '1.4', '1.5']);
  const weakest = lineOf(costs, '1');
  expect(weakest.map(({ value }) => value)).toEqual(mixes.map((mix) => [mix.bondFace, mix.total]));
  expect(weakest.find(({ symbolSize }) => symbolSize > 0).value[0]).toBe(cheapestBondFace);
  expect(lineOf(titled('The insurer’s default'), '1')).toEqual(
    mixes.map((mix) => [mix.bondFace, mix.insurerDefault]),
  );
});

describe('the choice', () => {
  it('compares beliefs, each as a study of its own gives it', async () => {
    const { result, titled } = await report('choice-costly-distress');
    expect(result.beliefs.map(({ beliefExponent }) => beliefExponent)).toEqual([0.3, 0.5, 0.7]);
    for (const { beliefExponent, ...pool } of result.beliefs) {
      expect(await run(preset('choice-costly-distress', { beliefExponent }))).toMatchObject(pool);
      expect(lineOf(titled('The subsidy'), `h = ${beliefExponent}`)).toHaveLength(199);
    }
  });

  it('compares the beliefs that it is given with its own', async () => {
    const { beliefs } = await run(preset('choice-costly-distress', { otherExponents: [2, 1] }));
    expect(beliefs.map(({ beliefExponent }) => beliefExponent)).toEqual([0.5, 1, 2]);
    expect(beliefs[1].securitiseAbove).toBeCloseTo(4.3 / 8, 9);
  });

  it('warns of a premium that leaves wealth below 0, and does not advise it', async () => {
    const { result, blocks } = await report('choice-costly-distress');
    expect(result.warnings).toEqual([expect.stringContaining('leaves its wealth below 0')]);
    expect(blocks[0].text).toContain('would leave its wealth at −9.349 units');
    expect(blocks[0].text).not.toContain('should');
  });

  it('advises a premium that can be paid, and warns of each pool apart', async () => {
    const { result, blocks } = await report('choice-costly-distress', { premium: 9.8 });
    expect([result.warnings, blocks[0].text]).toEqual([[], expect.stringContaining('should')]);
    const twoTypes = { highShare: 0.5, pHigh: 0.6, pLow: 0.4 };
    expect((await run(preset('choice', { twoTypes }))).warnings).toEqual([
      expect.stringMatching(/^With two types.*below 0/),
    ]);
  });
});

describe('units', () => {
  it.each([
    ['¥ billion', -10.94, '−¥10.9 billion'],
    ['USD', 1_250_000, 'USD 1.25m'],
    ['EUR million', 2.707, 'EUR 2.71 million'],
    ['crores', 3, '3 crores'],
    ['units', 1, '1 unit'],
  ])('reads an amount in %s', (unit, figure, text) => {
    expect(saidIn(unit, figure)).toBe(text);
  });

  const RATIOS = ['Steps', 'Correlation', 'Belief exponent h', 'Value', 'Events a year', 'Density'];

  it.each(PRESETS.map(({ id }) => id))('are on every amount of %s', async (id) => {
    const { study, result, blocks } = await report(id, { unit: 'crores' });
    expect(blocks[0].text).toMatch(id === 'choice' ? /11\.5%/ : /\d crores/);

    const cells = blocks.flatMap((block) => block.columns ?? block.items ?? []);
    const bare = cells.filter(({ format }) => format?.type === 'number' && !format.unit);
    const axes = blocks.flatMap(({ option, axes: styles }) => {
      if (!option) return [];
      const x = styles?.x === 'percent' ? [] : option.xAxis;
      const y = styles?.y === 'percent' || option.yAxis.type === 'category' ? [] : option.yAxis;
      return [x, y].flat().filter(({ name }) => !name?.endsWith('(crores)'));
    });
    const names = [...bare, ...axes].map((one) => one.label ?? one.name);
    expect(names.filter((name) => !RATIOS.includes(name))).toEqual([]);

    const exported = studyDocument(study, result).sections.flatMap((section) => section.blocks);
    const tables = exported.filter(({ columns }) => columns?.some(({ format }) => format?.unit));
    expect(tables.length).toBeGreaterThan(0);
    for (const { note } of tables) expect(note).toContain('Amounts are in crores.');
  });
});
