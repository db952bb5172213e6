import { execSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/support/run.js';
import { scratchFolder } from '../support/session';

// A user's terminal has none of the variables that `npm test` sets for this checkout.
const isCheckouts = (name) =>
  /^(npm_(package|lifecycle|config_(local_|global_)?prefix)|NODE_ENV)/.test(name);
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isCheckouts(name)));

const shell = (command, cwd) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function expectDemoToRun(source) {
  const folder = scratchFolder();
  shell(`npm install --global --install-links --prefix "${folder}" "${source}"`, folder);
  const perilbook = join(folder, process.platform === 'win32' ? '' : 'bin', 'perilbook');

  const { status, book, reports } = JSON.parse(shell(`"${perilbook}" demo --json`, folder));
  expect(status).toBe('struck');
  expect(reports.filter((report) => statSync(report).size > 0)).toHaveLength(7);
  shell(`"${perilbook}" verify "${book}"`, folder);
}

test('the command line installs from `npm pack` and runs the demo', () => {
  const folder = scratchFolder();
  shell(`npm pack --pack-destination "${folder}"`, ROOT);
  expectDemoToRun(join(folder, readdirSync(folder)[0]));
});

test.runIf(existsSync(join(ROOT, '.git')))('it installs from a git URL and runs the demo', () => {
  expectDemoToRun(`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
});
