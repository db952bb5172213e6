import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PRESETS } from '@domain/lab/presets';
import { Runner } from '@domain/lab/runner';
import { runStudy } from '@domain/lab/run';
import { parseStudy } from '@domain/lab/study';
import { runTask } from '@domain/lab/tasks';
import { execute } from '@main/commands';
import { Cancelled } from '@main/jobs/job';
import { studyDocument } from '@main/lab/report';
import { readTyped, showTyped } from '@domain/basics/typed-figures';
import { hasPoppler, pdfPages, readWorkbook } from '../support/documents';
import { newSession } from '../support/session';
import { bond, errorsOf, LAYER, preset, run } from './support';

const SAVED = 'test/fixtures/studies/version-1.json';

describe('running a study', () => {
  it.each([
    ['typhoon-correlation', { years: 200_000 }],
    ['mix-interior', { paths: 12_000 }],
  ])('gives %s the same result on one worker, on four, and in any order', async (id, size) => {
    const study = preset(id, size);
    const on = async (workers) => (await newSession({ workers }).call('lab.run', { study })).result;
    let delay = 0;
    const later = (task) =>
      new Promise((resolve) => setTimeout(() => resolve(runTask(task)), 6 - (delay++ % 7)));
    const alone = await on(1);
    expect(await on(4)).toEqual(alone);
    expect(await runStudy(parseStudy(study), new Runner(later))).toEqual(alone);
  });

  it.each(['random', 'stratified'])('reports %s years steadily up to the end', async (sampling) => {
    const { context } = newSession();
    const done = [];
    const report = (progress) => done.push(progress.done);
    const study = preset('typhoon-steps', { years: 200_000, sampling });
    await execute({ ...context, report }, 'lab.run', { study });
    expect(done).toEqual(done.toSorted((a, b) => a - b));
    expect([done[0] < 0.2, done.at(-1)]).toEqual([true, expect.closeTo(1, 9)]);
  });

  it('stops when cancelled, and runs again', async () => {
    const { context, call } = newSession();
    const interrupt = new AbortController();
    const cancelling = { ...context, signal: interrupt.signal, report: () => interrupt.abort() };
    const study = preset('typhoon');
    await expect(execute(cancelling, 'lab.run', { study })).rejects.toBeInstanceOf(Cancelled);
    expect((await call('lab.run', { study })).result.covers).toHaveLength(3);
  });

  it('runs every blank, and credits every preset', async () => {
    const { call } = newSession();
    const kinds = await call('lab.catalogue');
    expect(kinds.flatMap(({ presets }) => presets)).toHaveLength(PRESETS.length);
    for (const { blank, presets } of kinds) {
      const study = { ...blank, ...(blank.paths && { paths: 1000 }) };
      const [answer] = (await call('lab.run', { study })).sections;
      expect(answer.blocks[0].text).toMatch(/\d/);
      for (const one of presets) expect(one.study.credit).toMatch(/\w+/);
    }
  });

  it('says whether a difference is larger than the error', async () => {
    const answer = async (covers) => {
      const study = preset('typhoon', { years: 20_000, covers });
      return (await newSession().call('lab.run', { study })).sections[0].blocks[0].text;
    };
    expect(await answer([LAYER, { ...LAYER, id: 'Twin' }])).toMatch(
      /Twin costs the same.* within the/,
    );
    expect(await answer([LAYER, bond('Dear', { triggers: [0] })])).toMatch(
      /more and .* worse, a difference larger/,
    );
  });
});

describe('an impossible study', () => {
  const check = (study) => errorsOf(newSession().call('lab.check', { study }));
  const typhoon = (changes) => preset('typhoon', changes);
  const withBond = (terms) => typhoon({ covers: [LAYER, bond('B', terms)] });

  it('has all its faults named at once', async () => {
    const covers = [{ ...LAYER, limit: -1, atachment: 6 }];
    expect(await check(typhoon({ loading: 70, seed: 'one', insurer: undefined, covers }))).toEqual({
      seed: '"one" is text, not a number.',
      loading: 'This must be below 100% (1 in a file).',
      insurer: 'This is missing.',
      'covers.0.limit': 'This must be above 0.',
      'covers.0.atachment': 'The study has no such field.',
    });
  });

  it.each([
    ['study', { study: 'other' }],
    ['years', typhoon({ years: 1e12 })],
    ['years', typhoon({ years: 20_000_000, sampling: 'stratified' })],
    ['years', typhoon({ years: 1e7, losses: { ...typhoon().losses, frequency: 100 } })],
    ['covers.1.id', typhoon({ covers: [LAYER, LAYER] })],
    ['covers.1.triggers', withBond({})],
    ['covers.1.triggers', withBond({ triggers: [8, 4] })],
    ['covers.1.triggers', withBond({ triggers: [4], sameCostAs: 'Layer' })],
    ['covers.1.sameCostAs', withBond({ sameCostAs: 'Nothing' })],
    ['covers.1.sameCostAs', withBond({ sameCostAs: 'B' })],
    ['covers.1.forfeits', withBond({ triggers: [4, 8], forfeits: [1] })],
    ['covers.1.forfeits', withBond({ triggers: [4, 8], forfeits: [1, 0.5] })],
    ['covers.1.correlation', withBond({ triggers: [4], correlation: 1.5 })],
    ['sweep.cover', typhoon({ sweep: { over: 'steps', cover: 'Layer', values: [1] } })],
    ['paths', preset('mix', { paths: 1e9 })],
    ['bondFaces', preset('mix', { bondFaces: [0, 101] })],
    ['years.0', preset('jump-diffusion', { years: [0] })],
    ['claim', preset('choice', { claim: 1 })],
    ['layers.0.shares', preset('japan-scheme', { layers: [{ upTo: 1, shares: { a: 0.5 } }] })],
  ])('is refused at %s', async (field, study) => {
    expect(Object.keys(await check(study))).toEqual([field]);
  });
});

describe('a study file', () => {
  it('from version 1 opens, gives the figures that it gave, and is saved unchanged', async () => {
    const { call, folder } = newSession();
    const study = await call('lab.open', { file: SAVED });
    const { covers } = (await call('lab.run', { study })).result;
    expect([covers[0].purePremium, covers[1].quantile1]).toEqual([
      expect.closeTo(1.754062535, 8),
      expect.closeTo(-41.356010565, 8),
    ]);
    const { path } = await call('lab.save', { study, file: join(folder, 'again.json') });
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual(JSON.parse(readFileSync(SAVED, 'utf8')));
  });

  it('opens as Windows editors save it', async () => {
    const { call, folder } = newSession();
    const file = join(folder, 'study.json');
    for (const encoding of ['utf8', 'utf16le']) {
      writeFileSync(file, `\ufeff${JSON.stringify(preset('japan-scheme'))}`, encoding);
      expect((await call('lab.open', { file })).unit).toBe('¥ billion');
    }
  });

  it.each([
    ['{ "study": ', 'not a JSON file'],
    ['{ "version": 2 }', 'newer version'],
    [' '.repeat(1_000_001), 'over 1 MB'],
  ])('is refused for a true reason (%#)', async (text, cause) => {
    const { call, folder } = newSession();
    const file = join(folder, 'study.json');
    writeFileSync(file, text);
    await expect(call('lab.open', { file })).rejects.toThrow(cause);
  });
});

describe('an export', () => {
  it.each(PRESETS.map(({ id }) => id))('of %s lists every input', async (id) => {
    const own = preset(id);
    const size = own.study === 'mix' ? { paths: 1000 } : own.covers && { years: 1000 };
    const study = parseStudy({ ...own, ...size });
    const { items } = studyDocument(study, await run(study)).sections.at(-1).blocks[0];
    const count = (value) =>
      typeof value !== 'object' || typeof value[0] === 'number'
        ? 1
        : Object.values(value).reduce((sum, inner) => sum + count(inner), 0);
    // The kind, the title and the credit are in its headings.
    expect(new Set(items.map(({ label }) => label)).size).toBe(count(study) - 3);
  });

  it('is a workbook with the figures as numbers, and the seed', async () => {
    const { call, folder } = newSession();
    const study = preset('typhoon', { years: 5000, seed: 4321 });
    const { path } = await call('lab.export', { study, file: join(folder, 'study.xlsx') });
    const rows = (await readWorkbook(path)).worksheets.flatMap((sheet) => sheet.getSheetValues());
    const [layer] = (await run(study)).covers;
    expect(rows).toContainEqual(expect.arrayContaining(['Seed', 4321]));
    expect(rows).toContainEqual(expect.arrayContaining(['Layer', layer.premium, layer.quantile1]));
  });

  it.runIf(hasPoppler())('is a PDF with the answer, the charts and the inputs', async () => {
    const { call, folder } = newSession();
    const study = preset('typhoon', { years: 5000, seed: 4321 });
    const { path } = await call('lab.export', { study, file: join(folder, 'study.pdf') });
    const pages = pdfPages(path);
    expect(pages[0]).toMatch(/Layer costs/);
    expect(pages.join()).toMatch(/The tail, enlarged.*Yamahata.*Seed\s+4,321/s);
  });
});

it.each([
  ['1,250.5', {}, 1250.5],
  ['604m', {}, 604_000_000],
  ['−5.3', {}, -5.3],
  ['0.37', { percent: true }, 0.0037],
  ['70 %', { percent: true }, 0.7],
  ['10, 20;30 1.5k', { list: true }, [10, 20, 30, 1500]],
  [' ', {}, undefined],
  ['1,250', {}, 1250],
  ['1,5', {}, 1.5],
  ['0,500', {}, 0.5],
  ['$1.25 mn', {}, 1_250_000],
  ["1'250'000", {}, 1_250_000],
  ['5.', {}, 5],
  ['250bp', { percent: true }, 0.025],
  ['1,250', { percent: true }, 0.0125],
  ['1250', { percent: true }, 12.5],
  ['1,2,5', {}, '1,2,5'],
  ['5m', { percent: true }, '5m'],
  ['6%', {}, '6%'],
  ['100,200', { list: true }, ['100,200']],
])('reads "%s" from a box as a form would', (text, style, value) => {
  expect(readTyped(text, style)).toEqual(value);
  expect(readTyped(showTyped(value, style), style)).toEqual(value);
});
