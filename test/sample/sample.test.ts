import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '@main/commands';
import { Cancelled } from '@main/jobs/job';
import { hasPoppler, pdfPages } from '../support/documents';
import { newBook, newSession } from '../support/session';

test('the sample fund tells its story, and its books hold', async () => {
  const { call, folder } = newSession({ now: '2031-03-03T12:00:00Z' });
  writeFileSync(join(folder, 'sample'), 'in the way');
  const made = await call('sample.create', { folder });
  expect(made.folder).toBe(join(folder, 'sample-2'));
  expect(made).toMatchObject({ today: '2026-01-09', settings: { sample: true } });

  const { lastStruck, due, backDated } = await call('nav.calendar');
  expect(lastStruck).toBe('2025-12-31');
  expect(due.map(({ date }) => date)).toEqual(['2026-01-02', '2026-01-09']);
  expect(backDated).toEqual([]);

  const history = await call('nav.history');
  const restated = history.filter(({ superseded }) => superseded).map(({ date }) => date);
  expect(restated).toEqual(['2025-06-30', '2025-07-04']);

  const warnings = new Set();
  for (const date of [...history, ...due].map((each) => each.date)) {
    const { nav, bridge } = await call('nav.on', { date });
    for (const { code } of nav.checks) warnings.add(code);
    expect(bridge.unexplained).toBe('0.00');
  }
  expect([...warnings].sort()).toEqual([
    'lone-price-move',
    'loss-while-dealing',
    'model-price',
    'pocket-opens',
  ]);

  // A share of 0.4% in 1bn is 4m, and the third story's losses are 450m beyond the deductible.
  const { positions } = await call('marks.on', { date: made.today });
  const stopLosses = positions.filter(({ id }) => /^STOP-[ABC]$/.test(id));
  expect(stopLosses.map(({ value }) => value)).toEqual(['4000000.00', '4000000.00', '2200000.00']);
  const pocketed = positions.filter(({ pool }) => pool === 'Mirage 2025').map(({ id }) => id);
  expect(pocketed).toEqual(['GULF-25', 'ISLANDS-25', 'ZENDA-23']);

  const hedged = positions.filter(({ pool }) => pool === 'Hurricane Chimera').map(({ id }) => id);
  expect(hedged).toEqual(['FLORIDA-25', 'HEDGE-26']);

  const kinds = new Set(positions.map(({ kind, side }) => side ?? kind));
  expect(kinds).toEqual(
    new Set(['contract', 'bought', 'bond', 'participation', 'security', 'exchange']),
  );

  const file = join(folder, 'factsheet.pdf');
  await call('reports.save', { kind: 'factsheet', date: lastStruck, file });
  if (hasPoppler()) expect(pdfPages(file)).toHaveLength(3);

  const { scenarios } = await call('scenarios.compare', { date: made.today });
  expect(scenarios.map(({ result }) => result.cautions)).toEqual([
    [expect.stringContaining('gives no loss there: BLEFUSCU-25.')],
    [expect.stringContaining('gives no loss there: LAPUTA-23, SIDECAR-25.')],
    [],
  ]);

  const storm = { date: made.today, table: 'US wind industry', size: '100bn' };
  const { positions: reached } = await call('storms.run', storm);
  const warranty = reached.find(({ id }) => id === 'ILW-26');
  expect(warranty.lost).toEqual({ mean: '12000000.00', low: '12000000.00', high: '12000000.00' });
  const candidates = await call('deals.list');
  const deals = await call('plans.details', { date: made.today, horizon: '12m', candidates });
  expect(deals.map(({ risk }) => risk.assumption.status)).toEqual(Array(8).fill('modelled'));
});

test('a cancelled sample leaves no files, and the open book stays open', async () => {
  const { call, session, folder, file } = await newBook();
  const interrupt = new AbortController();
  const context = { session, report: () => interrupt.abort(), signal: interrupt.signal };
  const parent = join(folder, 'samples');
  await expect(execute(context, 'sample.create', { folder: parent })).rejects.toThrow(Cancelled);
  expect(readdirSync(parent)).toEqual([]);
  expect(await call('book.info')).toMatchObject({ path: file, today: '2026-01-15' });
});
