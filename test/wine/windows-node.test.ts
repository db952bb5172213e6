// `.ci/wine` runs these, with Windows' own `node.exe` in WINDOWS_NODE.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { json } from '../support/cli';
import { scratchFolder } from '../support/session';

const NEXT_DATE = '2026-01-09';
const STRIKING = ['--date', NEXT_DATE, '--by', 'Test', '--accept-warnings', 'Test', '--all-due'];
const RESTORING = ['--by', 'Test', '--reason', 'Test'];

const onWindows = (path) => `Z:${resolve(path).replaceAll('/', '\\')}`;
const onLinux = (path) => path.slice('Z:'.length).replaceAll('\\', '/');

/** Windows' Node cannot write to a Unix pipe, so a batch file sends its output to files. */
async function windowsNode(...args) {
  const folder = scratchFolder();
  const line = [process.env.WINDOWS_NODE, ...args]
    .map((arg) => `"${arg.startsWith('/') ? onWindows(arg) : arg}"`)
    .join(' ');
  writeFileSync(join(folder, 'run.cmd'), `@${line} >out 2>err <nul\r\n@exit %errorlevel%\r\n`);
  const child = spawn('wine', ['cmd', '/c', 'run.cmd'], { cwd: folder, stdio: 'ignore' });
  const [status] = await once(child, 'exit');
  const [stdout, stderr] = ['out', 'err'].map((name) => readFileSync(join(folder, name), 'utf8'));
  return { status, stdout, stderr };
}

const windows = (...args) => windowsNode(resolve('bin/perilbook.js'), ...args, '--json');

async function windowsJson(...args) {
  const { status, stdout, stderr } = await windows(...args);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Another Windows program opens `file`, and shares it with nobody who would replace it. */
async function hold(file) {
  const folder = scratchFolder();
  const [script, held, done] = ['hold.cjs', 'held', 'done'].map((name) => join(folder, name));
  writeFileSync(
    script,
    `const fs = require('node:fs');
    const [sqlite, file, held, done] = process.argv.slice(2);
    const EXCLUSIVE = 0x10000000;
    // SQLite lets others read and write a book, as a virus scanner does. Excel shares nothing.
    if (file.endsWith('.perilbook')) globalThis.book = new (require(sqlite))(file);
    else fs.openSync(file, fs.constants.O_RDWR | EXCLUSIVE);
    fs.writeFileSync(held, '');
    setInterval(() => fs.existsSync(done) && process.exit(), 50);`,
  );
  const running = windowsNode(script, resolve('node_modules/better-sqlite3'), file, held, done);
  async function release() {
    writeFileSync(done, '');
    await running;
  }
  onTestFinished(release);
  await expect.poll(() => existsSync(held), { timeout: 60_000 }).toBe(true);
  return release;
}

it('is Windows that runs', async () => {
  expect((await windowsNode('-p', 'process.platform')).stdout.trim()).toBe('win32');
});

it('builds the demo, strikes, backs up and restores, and Linux verifies each book', async () => {
  const demo = await windowsJson('demo', scratchFolder());
  const book = onLinux(demo.book);
  const { strikes } = json('verify', book);
  expect(demo.reports.map(onLinux).filter((path) => !existsSync(path))).toEqual([]);

  const [before] = (await windowsJson('backups', book, '--make')).backups;
  const { dates } = await windowsJson('strike', book, ...STRIKING, '--reports');
  expect(json('verify', book)).toMatchObject({ strikes: strikes + dates.length, faults: [] });
  const reports = book.replace('.perilbook', ' reports');
  expect(readdirSync(reports)).toContain(NEXT_DATE);

  await windowsJson('backups', book, '--restore', String(before.number), ...RESTORING);
  expect(json('verify', book)).toMatchObject({ strikes, restores: [expect.any(String)] });
  expect(readdirSync(reports)).toEqual(['Superseded']);
});

it("verifies Linux's book, and changes nothing that another program holds", async () => {
  const { book, date, reports } = json('demo', scratchFolder());
  expect(await windowsJson('verify', book)).toEqual(json('verify', book));

  const [newest] = json('backups', book).backups;
  const restoring = ['backups', book, '--restore', String(newest.number), ...RESTORING];
  const bytes = readFileSync(book);
  const release = await hold(book);
  expect(await windows(...restoring)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('open in another program'),
  });
  expect(readFileSync(book).equals(bytes)).toBe(true);
  await release();
  await windowsJson(...restoring);

  const positions = reports.find((path) => path.endsWith('positions.csv'));
  writeFileSync(positions, 'Open in Excel');
  await hold(positions);
  expect(await windows('report', book, '--date', date, '--out', positions)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('open in another program'),
  });
  expect(readFileSync(positions, 'utf8')).toBe('Open in Excel');
});
