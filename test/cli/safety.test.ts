import { spawnSync } from 'node:child_process';
import { existsSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { json, perilbook, perilbookMeanwhile } from '../support/cli';
import { shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const START = '2024-01-05';
const STRIKING = ['--date', START, '--by', 'Test'];
const fund = () =>
  newBook({ classes: [shareClass()], dealing: [subscription(START, 'Ash', 1000)] });

it('exports over a file only with --force', async () => {
  const { file, folder } = await fund();
  const filled = join(folder, 'orders.csv');
  writeFileSync(filled, 'A morning of typing');
  const exporting = ['export', file, filled, '--as', 'dealing'];
  for (const more of [[], ['--blank']]) {
    expect(perilbook(...exporting, ...more).stderr).toMatch(/exists already.*--force/);
  }
  expect(readFileSync(filled, 'utf8')).toBe('A morning of typing');
  expect(perilbook(...exporting, '--force').status).toBe(0);
  expect(readFileSync(filled, 'utf8')).toContain('Ash');
});

it('exits 0 from a strike whose reader has gone', async () => {
  const { file } = await fund();
  const closeOutput = ({ stdout, stderr }) => [stdout, stderr].forEach((pipe) => pipe.destroy());
  const { status } = await perilbookMeanwhile(['strike', file, ...STRIKING], closeOutput);
  expect([status, json('verify', file).strikes]).toEqual([0, 1]);
});

it.runIf(existsSync('/dev/full'))('exits 3 from a strike whose output is lost', async () => {
  const { file } = await fund();
  const stdio = ['ignore', openSync('/dev/full', 'w'), 'ignore'];
  const args = ['bin/perilbook.js', 'strike', file, ...STRIKING];
  const { status } = spawnSync(process.execPath, args, { stdio });
  expect([status, json('verify', file).strikes]).toEqual([3, 1]);
});

it('lists and restores the backups of a book that has gone', async () => {
  const { call, file } = await fund();
  await call('nav.strike', { date: START });
  rmSync(file);
  expect(perilbook('verify', file).stderr).toMatch(/no such book.*1 backup.*perilbook backups/);
  expect(json('backups', file).backups).toMatchObject([{ fund: 'Test Fund', lastStruck: START }]);
  expect(perilbook('backups', file, '--restore', '1').status).toBe(2);
  perilbook('backups', file, '--restore', '1', '--by', 'Test', '--reason', 'Deleted');
  expect(json('verify', file)).toMatchObject({ strikes: 1, restores: [expect.any(String)] });
});
