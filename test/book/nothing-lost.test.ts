import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { backupFolderOf, backupsOf } from '@main/book/backup-folder';
import { connect } from '@main/book/sqlite';
import { alterAmount, blankPageOfNav, spoilNav } from '../support/damage';
import { shareClass, subscription } from '../support/facts';
import { colleaguesLock, newBook, newSession } from '../support/session';

const START = '2024-01-05';
const numbersOf = (file) => backupsOf(file).map(({ number }) => number);

function factsOf(investors = 1) {
  const dealing = Array.from({ length: investors }, (_, n) =>
    subscription(START, `Investor ${n}`, 1000 + 37 * n),
  );
  return { classes: [shareClass()], dealing };
}

async function strikeDays(call, from, count) {
  for (let day = from; day < from + count; day += 1) {
    await call('nav.strike', { date: addDays(START, day) });
  }
}

async function struckFund(strikes, investors) {
  const fund = await newBook(factsOf(investors));
  await strikeDays(fund.call, 0, strikes);
  return fund;
}

describe('a book that has gone', () => {
  async function lostFund() {
    const fund = await struckFund(2);
    await fund.call('book.close');
    rmSync(fund.file);
    return fund;
  }

  it('has its backups offered, and one restores', async () => {
    const { call, file } = await lostFund();
    await expect(call('book.open', { file })).rejects.toThrow(/2 backups.*Test Fund.*restore/);
    await call('backups.openNewest', { file });
    await call('backups.restore', { reason: 'Deleted' });
    expect(await call('nav.history')).toHaveLength(2);
  });

  it('keeps its backups, though a new book of the same name is struck again and again', async () => {
    const { call, file, record } = await lostFund();
    const made = await call('book.create', { file, name: 'Test Fund', currency: 'USD' });
    record(factsOf());
    await strikeDays(call, 0, 12);
    expect(numbersOf(file)).toEqual([14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 2, 1]);
    expect(made.warning).toMatch(/An earlier book had this name/);
    const { backups } = await call('backups.list');
    expect(backups.filter((each) => each.isOfAnotherBook)).toHaveLength(2);

    await call('backups.restore', { number: 2, reason: 'The wrong book' });
    expect(await call('nav.history')).toHaveLength(2);
  });

  it.each(['-journal', '-wal'])('and left its %s gives no new book that name', async (ending) => {
    const { call, file } = await lostFund();
    writeFileSync(file + ending, 'What the crash left');
    const creating = call('book.create', { file, name: 'New', currency: 'USD' });
    await expect(creating).rejects.toThrow(/left this file in a crash/);
    expect([existsSync(file), existsSync(file + ending)]).toEqual([false, true]);
  });

  it('is restored without the journal that it left, which is kept', async () => {
    const { call, file } = await lostFund();
    writeFileSync(`${file}-journal`, 'What the crash left');
    await call('book.open', { file: backupsOf(file)[0].path });
    await call('backups.restore', { reason: 'Deleted' });
    const journals = readdirSync(backupFolderOf(file)).filter((name) => name.endsWith('-journal'));
    expect([journals.length, existsSync(`${file}-journal`)]).toEqual([1, false]);
  });
});

it("keeps, and tells of, a backup with a NAV that an older copy in the book's place lacks", async () => {
  const { call, file } = await struckFund(2);
  await call('book.close');
  writeFileSync(file, readFileSync(backupsOf(file)[1].path));
  await call('book.open', { file });
  await strikeDays(call, 2, 12);
  expect(numbersOf(file).slice(-2)).toEqual([5, 2]);
  expect((await call('book.verify')).restores).toEqual([
    expect.stringMatching(/Backup 2 has a NAV of 6 Jan 2024 that this book lacks/),
  ]);
});

describe('damage to an old row', () => {
  it.each([
    ['a blank page', blankPageOfNav, 0],
    ['a few blank bytes', (file) => spoilNav(file, 1), 0],
    ['an altered digit in a fact', alterAmount, 0],
    ['a blank page in a large book', blankPageOfNav, 9e6],
  ])('such as %s is told of, and costs no sound backup', async (_what, spoil, padding) => {
    const { call, file, session } = await struckFund(3, 300);
    session.book.write(() => session.book.blobs.put(new Uint8Array(padding)));
    await call('book.close');
    spoil(file);
    await call('book.open', { file });
    await strikeDays(call, 3, 10);
    expect(numbersOf(file).slice(-3)).toEqual([3, 2, 1]);
    expect((await call('book.open', { file })).damage.cause).toMatch(/found damaged/);

    await expect(call('backups.restore', { number: 4, reason: 'No' })).rejects.toThrow(/damaged/);
    expect((await call('backups.restore', { number: 3, reason: 'Damage' })).damage).toBeUndefined();
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('in a backup stops its restore, though every page is well formed', async () => {
    const { call, file } = await struckFund(3);
    spoilNav(backupsOf(file)[1].path, 1);
    await expect(call('backups.restore', { number: 2, reason: 'No' })).rejects.toThrow(/damaged/);
    expect(await call('nav.history')).toHaveLength(3);
  });
});

it('makes no backup of a book that stays busy, and says why', async () => {
  const { call, file, session } = await newBook();
  const other = connect(file);
  session.book.db.pragma('busy_timeout = 10');
  const making = call('backups.make');
  other.exec('BEGIN EXCLUSIVE');
  await expect(making).rejects.toThrow(/Another program is using the book/);
  other.close();
  expect(readdirSync(backupFolderOf(file))).toEqual([]);
});

describe('the lock', () => {
  const colleague = colleaguesLock('another-desk');
  const addCash = (call) =>
    call('import.apply', { text: 'date,type,currency,amount\n2024-01-05,interest,USD,1' });

  it("does not take the name of SQLite's own", async () => {
    const { session, folder } = await newBook();
    session.book.hold('Tester');
    expect(readdirSync(folder)).toEqual(['fund.perilbook', 'fund.perilbook.in-use']);
  });

  it('stops a command that opened the book before it was taken', async () => {
    const { call, file } = await newBook();
    writeFileSync(`${file}.in-use`, colleague);
    await expect(addCash(call)).rejects.toThrow(/A colleague has this book open/);
  });

  it.skipIf(process.platform === 'win32')('holds through a symbolic link', async () => {
    const { file, folder } = await newBook();
    const link = join(folder, 'link.perilbook');
    symlinkSync(file, link);
    writeFileSync(`${file}.in-use`, colleague);
    const { call } = newSession();
    await call('book.open', { file: link });
    await expect(addCash(call)).rejects.toThrow(/A colleague has this book open/);
  });
});
