import {
  chmodSync,
  readdirSync,
  readFileSync,
  renameSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { backupsOf } from '@main/book/backup-folder';
import { openBookFile } from '@main/book/book-file';
import { MIGRATIONS } from '@main/book/schema';
import { connect } from '@main/book/sqlite';
import { computerToken } from '@main/files/computer';
import { interest } from '../support/facts';
import { colleaguesLock, newBook, newSession } from '../support/session';

const cashRows = (count) =>
  `date,type,currency,amount\n${'2024-01-05,interest,USD,1\n'.repeat(count)}`;
const addCash = (call, count = 1) => call('import.apply', { text: cashRows(count), kind: 'cash' });

async function closedBook() {
  const opened = await newBook({ cash: [interest('2024-01-01', 5)] });
  await opened.call('book.close');
  return opened;
}

/** Runs `action`, which must be refused with `message` and must leave every byte in place. */
async function expectHarmless(file, action, message) {
  const before = readFileSync(file);
  await expect(action()).rejects.toMatchObject({
    name: 'Refusal',
    message: expect.stringMatching(message),
  });
  expect(readFileSync(file).equals(before)).toBe(true);
}

function withDatabase(file, statements) {
  const db = connect(file);
  db.exec(statements);
  db.close();
}

describe('a file that cannot be opened', () => {
  it.each([
    ['text', (file) => writeFileSync(file, 'id,limit\n')],
    [
      'another database',
      (file) => withDatabase(file, 'PRAGMA journal_mode = WAL; CREATE TABLE t (x)'),
    ],
  ])('is no book, if it is %s', async (_what, make) => {
    const { call, folder } = newSession();
    const file = join(folder, 'other.perilbook');
    make(file);
    await expectHarmless(file, () => call('book.open', { file }), /not a Perilbook book/);
    expect(readdirSync(folder)).toEqual(['other.perilbook']);
  });

  it.each([0, 0.0005, 0.02, 0.5, 0.9999])('is damaged, if only %d of it is there', async (part) => {
    const { call, file } = await closedBook();
    truncateSync(file, Math.floor(readFileSync(file).length * part));
    await expectHarmless(file, () => call('book.open', { file }), /damaged or cut short/);
  });

  it('needs a newer Perilbook, if one saved it', async () => {
    const { call, file } = await closedBook();
    withDatabase(file, `PRAGMA user_version = ${MIGRATIONS.length + 1}`);
    await expectHarmless(file, () => call('book.open', { file }), /newer version.*Update/);
  });
});

describe('a book that cannot be changed', () => {
  it('can be read when the file is read-only', async () => {
    const { call, file } = await closedBook();
    chmodSync(file, 0o444);
    expect((await call('book.open', { file })).readOnly.reason).toBe('file');
    expect((await call('nav.on', { date: '2024-01-05' })).nav.netAssets).toBe('5.00');
    await expectHarmless(file, () => addCash(call), /read-only/);
  });

  it('keeps nothing of an import that fills the disk, and works once there is room', async () => {
    const { call, file, session } = await newBook();
    const { db } = session.book;
    db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true }) + 2}`);
    await expectHarmless(file, () => addCash(call, 500), /disk is full/);
    db.pragma('max_page_count = 100000');
    await addCash(call, 500);
    expect((await call('nav.on', { date: '2024-01-05' })).nav.netAssets).toBe('500.00');
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('is refused while another program is writing to it', async () => {
    const { call, file, session } = await newBook();
    const other = connect(file);
    other.exec('BEGIN IMMEDIATE');
    session.book.db.pragma('busy_timeout = 10');
    await expect(addCash(call)).rejects.toThrow(/Another program is using the book/);
    other.close();
  });

  it.skipIf(process.platform === 'win32')(
    'is refused once a syncing program replaces it',
    async () => {
      const { call, file } = await newBook();
      writeFileSync(`${file}.new`, readFileSync(file));
      renameSync(`${file}.new`, file);
      await expectHarmless(file, () => addCash(call), /moved or replaced/);
    },
  );
});

describe('a book that is open in two places', () => {
  const lock = (file, holder) => writeFileSync(`${file}.in-use`, holder);
  const colleague = colleaguesLock('another-desk');

  it('can only be read in the second, until it is taken over', async () => {
    const { call, file } = await closedBook();
    lock(file, colleague);
    await call('book.open', { file });
    await expectHarmless(
      file,
      () => addCash(call),
      /A colleague has this book open on another-desk/,
    );
    await call('book.open', { file, takeOver: true });
    expect((await addCash(call)).change).not.toBeNull();
  });

  it('stops the window from which it was taken over', async () => {
    const { call, file, session } = await newBook();
    session.book.hold('Tester');
    lock(file, colleague);
    await expectHarmless(file, () => addCash(call), /A colleague/);
  });

  it('is not held by a process that has ended, and is one file once closed', async () => {
    const { call, file, folder, session } = await closedBook();
    lock(
      file,
      JSON.stringify({ ...JSON.parse(colleague), computerToken: computerToken(), pid: 2 ** 30 }),
    );
    expect((await call('book.open', { file })).readOnly).toBeUndefined();
    session.book.hold('Tester');
    await call('book.close');
    expect(readdirSync(folder)).toEqual(['fund.perilbook']);
  });
});

describe('a migration', () => {
  const open = (file, migration) =>
    openBookFile(file, { now: new Date(0), migrations: [...MIGRATIONS, migration] });

  it('runs after a backup of the old format', async () => {
    const { file } = await closedBook();
    const db = await open(file, 'CREATE TABLE later (x INTEGER) STRICT');
    expect(db.prepare('SELECT count(*) FROM later').pluck().get()).toBe(0);
    db.close();
    const [backup] = backupsOf(file);
    expect(backup.occasion).toBe('migration');
    expect((await newSession().call('book.open', { file: backup.path })).settings.name).toBe(
      'Test Fund',
    );
  });

  it('leaves the book as it was if it fails', async () => {
    const { file } = await closedBook();
    const before = readFileSync(file);
    await expect(open(file, 'CREATE TABLE later (x); SELECT missing')).rejects.toThrow();
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});

it('notices rows cut off the end of the history, even after more are written', async () => {
  const { call, file } = await closedBook();
  withDatabase(file, `DROP TRIGGER facts_never_deleted; DELETE FROM facts WHERE kind = 'cash'`);
  await call('book.open', { file });
  await addCash(call);
  expect((await call('book.verify')).errors).toMatchObject([
    { place: 'The last row of the history' },
  ]);
});
