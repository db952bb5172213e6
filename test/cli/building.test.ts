import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isSupportedNode } from '../../scripts/support/project.js';
import { scratchFolder } from '../support/session';

describe('the command line in a fresh checkout', () => {
  /** `programs` is the only folder on the path. */
  function runFirstTime(programs) {
    const checkout = scratchFolder();
    for (const name of ['bin', 'scripts', 'package.json', 'package-lock.json']) {
      cpSync(name, join(checkout, name), { recursive: true });
    }
    const options = { cwd: checkout, env: { PATH: programs }, encoding: 'utf8' };
    return spawnSync(process.execPath, ['bin/perilbook.js'], options);
  }

  it('finds npm where it is only a batch file, as on Windows', () => {
    const programs = scratchFolder();
    const scripts = join(programs, 'node_modules', 'npm', 'bin');
    mkdirSync(scripts, { recursive: true });
    writeFileSync(join(programs, 'npm.cmd'), '');
    writeFileSync(join(scripts, 'npm-cli.js'), 'console.log(process.argv[2]); process.exit(7)');
    expect(runFirstTime(programs)).toMatchObject({
      status: 7,
      stderr: expect.stringMatching(/^ci$/m),
    });
  });

  it.skipIf(process.platform === 'win32')('says so if there is no npm', () => {
    const { status, stderr } = runFirstTime(scratchFolder());
    expect(status).toBe(1);
    expect(stderr).toContain('npm could not be run (ENOENT)');
  });
});

it('is built only by the versions of Node that the tools run on', () => {
  const good = ['20.19.0', '20.20.2', '22.13.0', '24.0.0', '26.10.0'];
  const bad = ['18.20.0', '20.18.3', '21.7.3', '22.12.0', '23.11.0'];
  expect([...good, ...bad].filter(isSupportedNode)).toEqual(good);
});

it.each(['main', 'renderer'])('bundles nothing without a licence into %s', (part) => {
  const notices = readFileSync(`out/${part}/LICENSES.md`, 'utf8');
  const libraries = notices.match(/^## \S+ - \d.*$/gm);
  expect(libraries.length).toBeGreaterThan(5);
  expect(libraries.filter((heading) => !heading.endsWith(')'))).toEqual([]);
});
