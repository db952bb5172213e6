import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { json, perilbook, perilbookMeanwhile } from '../support/cli';
import { shareClass, subscription } from '../support/facts';
import { namePeople, OAK } from '../support/people';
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

it('lists what a restore drops, with a dry run too, and says where old reports went', async () => {
  const { call, file, folder } = await fund();
  await call('backups.make');
  const csv = join(folder, 'exp.csv');
  writeFileSync(csv, `date,type,currency,amount\n2024-01-08,expense,USD,-5`);
  await call('import.apply', { file: csv });
  await call('nav.strike', { date: START, acceptWarnings: 'Test' });
  mkdirSync(join(folder, 'fund reports', START), { recursive: true });
  const restoring = ['backups', file, '--restore', '1'];
  const dropped = /drops 1 change:\s+Imported exp.csv/;
  expect(perilbook(...restoring, '--dry-run').stdout).toMatch(dropped);
  const { stderr } = perilbook(...restoring, '--by', 'Test', '--reason', 'A trial');
  expect(stderr).toMatch(dropped);
  expect(stderr).toMatch(/Moved old reports to .*Superseded/);
});

it('names options and not fields in a refusal, and counts no signatures before any', async () => {
  const { call, file } = await fund();
  await namePeople(call);
  const args = ['bin/perilbook.js', 'backups', file, '--restore', '1', '--reason', 'A trial'];
  const restoring = (lines, ...more) =>
    spawnSync(process.execPath, [...args, '--by', 'Oak', ...more], {
      input: `${lines.join('\n')}\n`,
      encoding: 'utf8',
    }).stderr;
  expect(restoring([OAK.passphrase])).toMatch(/^--approved-by: This needs two/);
  expect(restoring([OAK.passphrase, 'wrong'], '--approved-by', 'Elm')).toMatch(
    /^This is not Elm's/,
  );
  expect(perilbook('verify', file).stdout).not.toContain('signed');
});
