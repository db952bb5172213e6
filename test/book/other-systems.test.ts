// What Windows and macOS do to a book, imitated at the system's calls.
import fs from 'node:fs';
import { createRequire, syncBuiltinESMExports } from 'node:module';
import os from 'node:os';
import path, { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { backupFolderOf, backupsOf } from '@main/book/backup-folder';
import { heldElsewhere } from '@main/book/book-lock';
import { MIGRATIONS } from '@main/book/schema';
import { connect } from '@main/book/sqlite';
import { plainPath, sqlitePath } from '@main/book/sqlite-path';
import { checkReplaceable, replaceFile } from '@main/files/replace-file';
import { shareClass, subscription } from '../support/facts';
import { newBook, newSession, scratchFolder } from '../support/session';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const fund = () =>
  newBook({ classes: [shareClass()], dealing: [subscription(START, 'Ash', 1000)] });

/** `imitation` is given the real function, and then its arguments. */
function imitate(module, name, imitation) {
  const real = module[name];
  vi.spyOn(module, name).mockImplementation(function (...args) {
    return imitation(real.bind(this), ...args);
  });
  syncBuiltinESMExports();
}

function stopImitating() {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  syncBuiltinESMExports();
}
afterEach(stopImitating);

function fail(code) {
  throw Object.assign(new Error(code), { code, syscall: 'imitated' });
}

function holdRenames(isHeld) {
  imitate(Atomics, 'wait', () => 'timed-out');
  imitate(fs, 'renameSync', (rename, from, to) => (isHeld(to) ? fail('EPERM') : rename(from, to)));
}

describe('against a power cut', () => {
  it('a commit syncs the folder, and flushes the cache of a Mac’s drive', async () => {
    const { db } = (await newBook()).session.book;
    const EXTRA = 3;
    expect(db.pragma('synchronous', { simple: true })).toBe(EXTRA);
    expect(db.pragma('fullfsync', { simple: true })).toBe(1);
  });

  it('a backup is synced, then named, and then its folder is synced', async () => {
    const { call, file } = await newBook();
    const steps = [];
    const opened = new Map();
    imitate(fs, 'openSync', (open, name, ...rest) => {
      const descriptor = open(name, ...rest);
      opened.set(descriptor, name);
      return descriptor;
    });
    imitate(fs, 'fsyncSync', (_, descriptor) => steps.push(['sync', opened.get(descriptor)]));
    imitate(fs, 'renameSync', (rename, from, to) => {
      steps.push(['rename', to]);
      rename(from, to);
    });
    const backup = (await call('backups.make')).path;
    expect(steps).toEqual([
      ['sync', dirname(file)],
      ['sync', expect.stringMatching(/ backups.\w+\.perilbook\.unfinished$/)],
      ['rename', backup],
      ['sync', backupFolderOf(file)],
    ]);
  });

  it('a folder that cannot be synced, as on Windows, stops no backup', async () => {
    const { call, file } = await newBook();
    imitate(fs, 'fsyncSync', (sync, each) =>
      fs.fstatSync(each).isDirectory() ? fail('EPERM') : sync(each),
    );
    await call('backups.make');
    expect(backupsOf(file)).toHaveLength(1);
  });
});

describe('a lock', () => {
  async function held(changes = {}) {
    vi.stubEnv('LOCALAPPDATA', scratchFolder());
    const opened = await newBook();
    opened.session.book.hold('Tester');
    const lock = `${opened.file}.in-use`;
    fs.writeFileSync(lock, JSON.stringify({ ...JSON.parse(fs.readFileSync(lock)), ...changes }));
    return { ...opened, lock };
  }
  const running = { processToken: 'another', pid: process.ppid };
  const crashed = { processToken: 'another', pid: 2 ** 30 };

  it('stays the window’s own when the computer’s name changes', async () => {
    const { call, lock } = await held();
    imitate(os, 'hostname', () => 'hotel-guest-17');
    expect((await call('book.info')).readOnly).toBeUndefined();
    await call('book.close');
    expect(fs.existsSync(lock)).toBe(false);
  });

  it('left by a crash under the computer’s earlier name holds nothing', async () => {
    const { file } = await held(crashed);
    imitate(os, 'hostname', () => 'hotel-guest-17');
    expect(heldElsewhere(file)).toBeUndefined();
  });

  it('holds against another computer of the same name', async () => {
    const { file } = await held(crashed);
    vi.stubEnv('LOCALAPPDATA', scratchFolder());
    expect(heldElsewhere(file).cause).toMatch(/Tester has this book open/);
  });

  it('from before a restart holds nothing, though its process number is in use', async () => {
    const { file } = await held({ ...running, takenAt: Date.now() - 120_000 });
    imitate(os, 'uptime', () => 600);
    expect(heldElsewhere(file)).toBeDefined();
    imitate(os, 'uptime', () => 60);
    expect(heldElsewhere(file)).toBeUndefined();
  });
});

describe('a virus scanner', () => {
  it('that holds a file for a moment stops neither a backup nor a report', async () => {
    const { call, file, folder } = await fund();
    let tries = 0;
    holdRenames(() => ++tries % 4 !== 0);
    await call('nav.strike', { date: START });
    replaceFile(join(folder, 'report.csv'), ['done']);
    expect(backupsOf(file)).toHaveLength(1);
    expect(fs.readFileSync(join(folder, 'report.csv'), 'utf8')).toBe('done');
  });

  it('that does not let go is named as the cause', async () => {
    const { call } = await fund();
    holdRenames(() => true);
    imitate(fs, 'rmSync', () => fail('EBUSY'));
    await call('nav.strike', { date: START });
    expect((await call('book.info')).backupError.cause).toMatch(/struck.*virus scanner/);
  });
});

describe('a restore that fails', () => {
  async function struckTwice() {
    const opened = await fund();
    for (const date of [START, SECOND]) await opened.call('nav.strike', { date });
    return opened;
  }

  function raiseFormat(file) {
    const db = connect(file);
    db.pragma(`user_version = ${MIGRATIONS.length + 1}`);
    db.close();
  }

  it.each([
    [/virus scanner/, (file) => holdRenames((to) => to === file)],
    [/disk is full/, () => imitate(fs, 'copyFileSync', () => fail('ENOSPC'))],
    [/newer version/, (file) => raiseFormat(backupsOf(file)[1].path)],
  ])('with %s leaves the book open and as it was', async (cause, spoil) => {
    const { call, file } = await struckTwice();
    spoil(file);
    await expect(call('backups.restore', { number: 1, reason: 'Test' })).rejects.toThrow(cause);
    expect(await call('book.info')).toMatchObject({ path: file, readOnly: undefined });
    expect(await call('nav.history')).toHaveLength(2);
    expect(fs.readdirSync(backupFolderOf(file))).toHaveLength(2);
  });

  it('gives a crashed book its journal back', async () => {
    const { call, file } = await struckTwice();
    await call('book.open', { file: backupsOf(file)[0].path });
    // SQLite itself deals with the journal of a book that opens.
    fs.truncateSync(file, 10);
    fs.writeFileSync(`${file}-journal`, 'What the crash left');
    holdRenames((to) => to === file);
    await expect(call('backups.restore', { reason: 'Test' })).rejects.toThrow(/virus scanner/);
    expect(fs.readFileSync(`${file}-journal`, 'utf8')).toBe('What the crash left');
  });
});

describe('a long path', () => {
  async function bookAtLength(length) {
    const opened = newSession();
    const name = 'fund.perilbook';
    const part = 'f'.repeat(Math.floor((length - opened.folder.length - name.length) / 2));
    const file = join(opened.folder, part, part, name);
    fs.mkdirSync(dirname(file), { recursive: true });
    await opened.call('book.create', { file, name: 'Deep Fund', currency: 'USD' });
    return { ...opened, file };
  }

  it.each([
    ['C:\\', '\\\\?\\C:\\'],
    ['\\\\server\\funds\\', '\\\\?\\UNC\\server\\funds\\'],
  ])('under %s is marked as long for SQLite, and shown as it was', (root, marked) => {
    const rest = `${'folder\\'.repeat(40)}fund.perilbook`;
    expect(sqlitePath(root + rest, path.win32)).toBe(marked + rest);
    expect(plainPath(marked + rest)).toBe(root + rest);
    expect(sqlitePath(`${root}fund.perilbook`, path.win32)).toBe(`${root}fund.perilbook`);
  });

  it.skipIf(process.platform === 'win32')('is backed up where SQLite needs a mark', async () => {
    const { call, file } = await bookAtLength(230);
    const MARK = '/.';
    imitate(path, 'toNamespacedPath', (_, name) => MARK + name);
    const { prototype } = createRequire(import.meta.url)('better-sqlite3');
    imitate(prototype, 'backup', (backUp, name, options) =>
      name.length < 260 || name.startsWith(MARK) ? backUp(name, options) : fail('SQLITE_CANTOPEN'),
    );
    await call('backups.make');
    expect(backupsOf(file)[0].path.length).toBeGreaterThan(260);
  });

  it.skipIf(process.platform === 'win32')('beyond SQLite’s reach is named as such', async () => {
    const { call } = await bookAtLength(480);
    await expect(call('backups.make')).rejects.toThrow(/path is too long/);
  });
});

describe('a share that gives no right to write, which `fs.access` does not see,', () => {
  function denyWriting(isDenied) {
    imitate(fs, 'openSync', (open, name, flags, ...rest) =>
      flags !== 'r' && isDenied(name) ? fail('EPERM') : open(name, flags, ...rest),
    );
  }

  it.each([
    ['file', (name) => name.endsWith('.perilbook')],
    ['folder', (name) => !name.endsWith('.perilbook')],
  ])('in the %s opens the book for reading', async (_, isDenied) => {
    const { call, file } = await newBook();
    denyWriting(isDenied);
    expect((await call('book.open', { file })).readOnly.reason).toBe('file');
  });

  it('refuses a new book and a report before any work', async () => {
    const { call, folder } = newSession();
    denyWriting(() => true);
    const input = { file: join(folder, 'new.perilbook'), name: 'New', currency: 'USD' };
    await expect(call('book.create', input)).rejects.toThrow(/read-only/);
    expect(() => checkReplaceable(join(folder, 'pack.pdf'))).toThrow(/may not write/);
    expect(fs.readdirSync(folder)).toEqual([]);
  });
});

it('accepts the same currencies whatever the runtime lists', async () => {
  imitate(Intl, 'supportedValuesOf', () => ['DEM']);
  const { call, folder } = newSession();
  const create = (currency) =>
    call('book.create', { file: join(folder, 'fund.perilbook'), name: 'Fund', currency });
  await expect(create('DEM')).rejects.toThrow(/currency code/);
  expect((await create('XCG')).settings.currency).toBe('XCG');
});
