import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { backupFolderOf, backupsOf } from '@main/book/backup-folder';
import { backUp } from '@main/book/backups';
import { surplusOf } from '@main/book/retention';
import { interest, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const fund = () =>
  newBook({ classes: [shareClass()], dealing: [subscription(START, 'Ash', 1000)] });
const struckDates = async (call) => (await call('nav.history')).map(({ date }) => date);

it('is made after each strike, and before a restatement', async () => {
  const { call, file, record } = await fund();
  await call('nav.strike', { date: START });
  record({ cash: [interest(SECOND, 1)] });
  await call('nav.restate', { from: START, reason: 'Test' });
  expect(backupsOf(file).map(({ occasion }) => occasion)).toEqual([
    'strike',
    'restatement',
    'strike',
  ]);
});

it('of a large book is checked by a worker, and holds the strike', async () => {
  const { call, file, record, session } = await fund();
  session.book.write(() => session.book.blobs.put(new Uint8Array(9e6)));
  await call('nav.strike', { date: START });
  record({ cash: [interest(SECOND, 500)] });
  await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/recorded reason/);
  expect(readdirSync(backupFolderOf(file))).toHaveLength(1);
  await call('nav.strikeDue', { upTo: SECOND, acceptWarnings: 'A windfall' });
  expect(readdirSync(backupFolderOf(file))).toHaveLength(2);

  await call('book.open', { file: backupsOf(file)[0].path });
  expect(await struckDates(call)).toEqual([START, SECOND]);
  expect((await call('book.verify')).errors).toEqual([]);
});

it('of a large book follows the answer in a window, though the book is closed at once', async () => {
  const { call, file, session } = await fund();
  session.host.holdsBooks = true;
  session.book.write(() => session.book.blobs.put(new Uint8Array(9e6)));
  await call('nav.strike', { date: START });
  expect(backupsOf(file)).toEqual([]);
  await call('book.close');
  expect(backupsOf(file)).toHaveLength(1);
  await call('book.open', { file: backupsOf(file)[0].path });
  expect(await struckDates(call)).toEqual([START]);
});

it('that fails leaves the strike standing, with a warning, but stops a restatement', async () => {
  const { call, file } = await fund();
  writeFileSync(backupFolderOf(file), 'A file where the folder should be');
  await call('nav.strike', { date: START });
  expect((await call('book.info')).backupError.cause).toMatch(/struck, but the backup/);
  await expect(call('nav.restate', { from: START, reason: 'Test' })).rejects.toMatchObject({
    name: 'Refusal',
  });
  expect(await struckDates(call)).toEqual([START]);
});

it('is restored, and the book that it replaces can be restored in turn', async () => {
  const { call } = await fund();
  await call('nav.strike', { date: START });
  await call('nav.strike', { date: SECOND });
  await call('backups.restore', { number: 1, reason: 'Test' });
  expect(await struckDates(call)).toEqual([START]);
  await call('backups.restore', { number: 3, reason: 'Test' });
  expect(await struckDates(call)).toEqual([START, SECOND]);
  expect((await call('book.verify')).errors).toEqual([]);
});

it('can be opened and restored when the book itself will not open', async () => {
  const { call, file } = await fund();
  await call('nav.strike', { date: START });
  await call('book.close');
  truncateSync(file, 5000);
  expect((await call('book.open', { file: backupsOf(file)[0].path })).readOnly.reason).toBe(
    'backup',
  );
  expect(await call('backups.restore', { reason: 'Test' })).toMatchObject({
    path: file,
    readOnly: undefined,
  });
  expect(await struckDates(call)).toEqual([START]);
});

it('that is damaged is never restored', async () => {
  const { call, file } = await fund();
  await call('nav.strike', { date: START });
  truncateSync(backupsOf(file)[0].path, 5000);
  await expect(call('backups.restore', { number: 1, reason: 'Test' })).rejects.toThrow(/damaged/);
  expect(await struckDates(call)).toEqual([START]);
});

it('is kept if among the last 10, the last of its month, or not from a strike', async () => {
  const { file, session } = await fund();
  const make = (occasion, day) => backUp(session.book.db, occasion, new Date(day));
  await make('manual', '2024-01-01');
  const own = join(backupFolderOf(file), 'my copy.perilbook');
  writeFileSync(own, '');
  for (const day of ['2024-01-05', '2024-01-12']) await make('strike', day);
  for (let day = 10; day < 22; day += 1) await make('strike', `2024-02-${day}`);
  expect(backupsOf(file).map(({ number }) => number)).toEqual([
    15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 3, 1,
  ]);
  expect(existsSync(own)).toBe(true);
});

const bytesOf = (backups) => backups.reduce((sum, { bytes }) => sum + bytes, 0);

it('is thinned out to under five times the book, and what is left restores', async () => {
  const { call, file, session } = await fund();
  session.book.blobs.put(new Uint8Array(4_500_000));
  await call('backups.make');
  for (let days = 0; days < 8; days += 1) await call('nav.strike', { date: addDays(START, days) });
  expect(bytesOf(backupsOf(file))).toBeLessThan(5 * statSync(file).size);
  expect(backupsOf(file).map(({ number }) => number)).toEqual(expect.arrayContaining([9, 8, 2, 1]));
  await call('backups.restore', { number: 2, reason: 'Test' });
  expect(await struckDates(call)).toEqual([START]);
});

it.each([
  ['grows to', (week) => 200_000 * week],
  ['stays at', () => 52_000_000],
])('of a book that %s 52 MB fits for five years, and reaches back', (_, sizeIn) => {
  let kept = [];
  for (let week = 1; week <= 260; week += 1) {
    const madeAt = new Date(Date.UTC(2020, 0, 7 * week)).toISOString();
    const occasion = week % 20 === 0 ? 'restatement' : 'strike';
    kept.unshift({ number: week, madeAt, occasion, bytes: sizeIn(week) });
    const surplus = surplusOf(kept, sizeIn(week));
    kept = kept.filter((backup) => !surplus.includes(backup));
    if (week < 20) continue;
    const ages = kept.map(({ number }) => week - number);
    expect(bytesOf(kept)).toBeLessThan(5 * sizeIn(week));
    expect(ages.slice(0, 2)).toEqual([0, 1]);
    expect(ages.at(-1)).toBeGreaterThan(12);
  }
});

it('made by version 0.1 is restored', async () => {
  const { call, file } = await fund();
  mkdirSync(backupFolderOf(file));
  const released = join(backupFolderOf(file), '00001 2025-01-03 1700 strike.perilbook');
  copyFileSync('test/fixtures/format-1.perilbook', released);
  await call('backups.restore', { number: 1, reason: 'Test' });
  expect((await struckDates(call)).length).toBeGreaterThan(0);
  expect((await call('book.verify')).errors).toEqual([]);
});
