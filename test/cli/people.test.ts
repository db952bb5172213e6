import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { json } from '../support/cli';
import { shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [OAK, ELM] = ['acorns in the autumn', 'rooks at the very top'];

it('takes passphrases on standard input, and signs with them', { timeout: 120_000 }, async () => {
  const dealing = [subscription('2024-01-05', 'Ash', 1000)];
  const { file, folder } = await newBook({ classes: [shareClass()], dealing });
  const run = (lines, command, ...args) =>
    spawnSync(process.execPath, ['bin/perilbook.js', command, file, ...args], {
      input: lines.map((line) => `${line}\r\n`).join(''),
      encoding: 'utf8',
    });
  const dated = ['--date', '2024-01-05'];

  expect(run([OAK], 'people', '--add', 'Oak').stdout).toMatch(/^Added Oak with key/);
  expect(run([OAK, ELM], 'people', '--add', 'Elm', '--by', 'Oak').status).toBe(0);
  expect(run([], 'approve', ...dated, '--by', 'Oak')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Oak's passphrase was not given/),
  });
  expect(run([OAK], 'approve', ...dated, '--by', 'Oak').status).toBe(0);
  expect(run([ELM], 'strike', ...dated, '--by', 'Elm', '--reports').status).toBe(0);
  expect(run([], 'verify').stdout).toContain('1 of them signed by two people');
  expect(json('history', file).changes[0]).toMatchObject({
    madeBy: 'Oak',
    account: userInfo().username,
  });
  expect(readdirSync(join(folder, 'fund reports', '2024-01-05'))).toHaveLength(5);

  const restoring = ['backups', '--restore', '1', '--by', 'Oak', '--reason', 'A trial'];
  expect(run([OAK], ...restoring).stderr).toMatch(/needs two.*--approved-by/);
  expect(run([OAK, ELM], ...restoring, '--approved-by', 'Elm').status).toBe(0);
  expect(run([], 'verify').stderr).toMatch(
    /Note: Oak restored backup 1.*A trial. Oak and Elm signed/,
  );
  const adding = ['people', '--add', 'Pine', '--by', 'Oak', '--approved-by', 'Elm'];
  expect(run([OAK, ELM, 'needles all the year'], ...adding).stdout).toContain('by Oak and Elm');
});
