import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { backupsOf } from '@main/book/backup-folder';
import { reportsFolderOf } from '@main/reports/report-folders';
import { blankPageOfNav, spoilNav } from '../support/damage';
import { interest, shareClass, subscription } from '../support/facts';
import { BOTH, ELM, namePeople, OAK } from '../support/people';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];
const ACCEPTED = { acceptWarnings: 'Known' };
const FIRST_BACKUP = { number: 1, reason: 'A wrong price' };
const PINE = { name: 'Pine', newPassphrase: 'needles all the year' };
const AUDIT = { date: '2024-01-10', type: 'expense', currency: 'USD', amount: '-20' };

/** Backup 1 has the first NAV, and backup 2 the second, at which Ash was paid 500. */
async function paidFund() {
  const redemption = { date: SECOND, investor: 'Ash', class: 'A', type: 'redemption' };
  const fund = await newBook({
    classes: [shareClass({ managementFee: '0', performanceFee: '0', initialPrice: '100' })],
    dealing: [subscription(START, 'Ash', 1000), { ...redemption, shares: '5' }],
  });
  for (const date of [START, SECOND]) await fund.call('nav.strike', { date });
  const owed = () => fund.session.book.snapshot().all('restated-cash');
  const notes = async () => (await fund.call('book.verify')).restores;
  return { ...fund, owed, notes };
}

describe('a date that is struck again after a restore', () => {
  const OVERPAID = [{ date: SECOND, investor: 'Ash', currency: 'USD', owed: '-10.00' }];

  it.each([
    ['nav.strike', { date: SECOND }],
    ['nav.strikeDue', { upTo: SECOND }],
  ])('by %s leaves owing what a withdrawal would', async (striking, when) => {
    const results = [];
    for (const [takingBack, input] of [
      ['nav.withdraw', { date: SECOND, reason: 'A wrong price' }],
      ['backups.restore', FIRST_BACKUP],
    ]) {
      const { call, record, owed, session } = await paidFund();
      await call(takingBack, input);
      record({ cash: [AUDIT] });
      await call(striking, { ...when, ...ACCEPTED });
      expect(owed()).toEqual(OVERPAID);
      expect((await call('book.verify')).errors).toEqual([]);
      results.push(session.book.strikes.last().headline);
    }
    expect(results[1]).toEqual(results[0]);
  });

  it('still owes what a restatement that went with it left owing', async () => {
    const { call, record, owed } = await paidFund();
    record({ cash: [AUDIT] });
    await call('nav.restate', { from: SECOND, reason: 'The audit fee' });
    await call('backups.restore', FIRST_BACKUP);
    await call('backups.restore', FIRST_BACKUP);
    record({ cash: [AUDIT] });
    await call('nav.strike', { date: SECOND, ...ACCEPTED });
    expect(owed()).toEqual(OVERPAID);
  });

  it('counts a withdrawn version, though a restore took back a later one', async () => {
    const { call, record, owed } = await paidFund();
    await call('nav.restate', { from: SECOND, reason: 'For nothing' });
    await call('backups.restore', { number: 2, reason: 'No need' });
    await call('nav.withdraw', { date: SECOND, reason: 'A wrong price' });
    record({ cash: [AUDIT] });
    await call('nav.strike', { date: SECOND, ...ACCEPTED });
    expect(owed()).toEqual(OVERPAID);
  });

  it('needs a reason where the NAV that was taken back could not be read', async () => {
    const { call, file } = await paidFund();
    await call('book.close');
    spoilNav(file, 2);
    await call('book.open', { file });
    await call('backups.restore', FIRST_BACKUP);
    await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/was paid at version 1/);
  });
});

describe('a restore', () => {
  it('lists the changes that it drops, before and after', async () => {
    const { call, notes } = await paidFund();
    await call('import.apply', { text: 'date,type,currency,amount\n2024-01-15,expense,USD,-5' });
    const [{ summary }] = await call('changes.list');
    const { dropped } = await call('backups.previewRestore', { number: 1 });
    expect(dropped).toEqual([expect.stringContaining(`${summary} (Tester, `)]);
    await call('backups.restore', FIRST_BACKUP);
    expect(await notes()).toEqual([expect.stringContaining(`dropped 1 change: ${dropped[0]}`)]);
  });

  it('outlives the loss of the book straight after it', async () => {
    const { call, file, notes } = await paidFund();
    await call('backups.restore', FIRST_BACKUP);
    await call('book.close');
    rmSync(file);
    await call('backups.openNewest', { file });
    await call('backups.restore', { reason: 'Deleted' });
    expect(await call('nav.history')).toHaveLength(1);
    expect((await notes())[0]).toMatch(/A wrong price/);
  });

  it('tells the next pack and verifying of the changes to people since the backup', async () => {
    const { call, notes } = await paidFund();
    await namePeople(call);
    await call('people.add', { ...PINE, ...BOTH });
    await call('people.remove', { name: 'Pine', reason: 'Left', ...OAK });
    await call('backups.restore', { ...FIRST_BACKUP, ...BOTH });
    await call('nav.approve', { date: SECOND, ...OAK });
    const { strike } = await call('nav.strike', { date: SECOND, ...ELM });
    for (const [told] of [strike.restored, await notes()]) {
      expect(told).toMatch(/Added Oak.*Added Elm.*Added Pine.*Removed Pine, vouched for by Oak/);
    }
  });

  it('that is undone says that the NAVs are back, and brings back their reports', async () => {
    const { call, file, notes } = await paidFund();
    const reports = join(reportsFolderOf(file), SECOND);
    mkdirSync(reports, { recursive: true });
    const { reportsSetApart } = await call('backups.restore', FIRST_BACKUP);
    expect(reportsSetApart).toEqual([join(reportsFolderOf(file), 'Superseded', SECOND)]);
    await call('backups.restore', { number: 3, reason: 'It was right' });
    expect((await notes()).at(-1)).toMatch(/brought back 1 struck NAV: 12 Jan 2024 version 1/);
    expect([existsSync(reports), existsSync(reportsSetApart[0])]).toEqual([true, false]);
  });

  it.each([
    ['spoilt', (file) => spoilNav(file, 1)],
    ['cut short', (file) => truncateSync(file, 5000)],
  ])('marks as damaged its backup of a book that is %s', async (_how, spoil) => {
    const { call, file } = await paidFund();
    await call('book.close');
    spoil(file);
    await call('backups.openNewest', { file });
    expect((await call('backups.restore', { reason: 'Damage' })).damage).toBeUndefined();
    expect(backupsOf(file).filter(({ damaged }) => damaged)).toMatchObject([
      { occasion: 'restore' },
    ]);
  });

  it('is named to whoever asks for a version that it took back', async () => {
    const { call } = await paidFund();
    await call('backups.restore', FIRST_BACKUP);
    await expect(call('nav.on', { date: SECOND, version: 1 })).rejects.toThrow(
      /Version 1 of this NAV was taken back by a restore/,
    );
  });
});

describe("an older copy in the book's place", () => {
  it('is told of on opening and before striking, and takes the next version', async () => {
    const { call, file } = await paidFund();
    await call('nav.strike', { date: THIRD });
    await call('book.close');
    copyFileSync(backupsOf(file).at(-1).path, file);
    const { olderCopy } = await call('book.open', { file });
    expect(olderCopy.cause).toMatch(/Backup 3 has 2 struck NAVs that this book lacks/);
    expect(olderCopy.remedy).toMatch(/Restore backup 3/);
    await expect(call('nav.strike', { date: SECOND })).rejects.toThrow(/struck as version 1/);
    expect((await call('nav.strike', { date: SECOND, ...ACCEPTED })).strike.version).toBe(2);
    expect((await call('book.open', { file })).olderCopy).toBeUndefined();
    await expect(call('nav.strikeDue', { upTo: THIRD })).rejects.toThrow(/struck as version 1/);
  });

  it('is not suspected after a restore', async () => {
    const { call } = await paidFund();
    expect((await call('backups.restore', FIRST_BACKUP)).olderCopy).toBeUndefined();
  });
});

describe('a lost book', () => {
  it('is restored by the people that it last had, and says how if they cannot', async () => {
    const { call, file } = await paidFund();
    await namePeople(call);
    await call('backups.make');
    await call('people.add', { ...PINE, ...BOTH });
    await call('people.remove', { name: 'Elm', reason: 'Left', ...OAK });
    await call('book.close');
    rmSync(file);
    await call('backups.openNewest', { file });
    const request = { reason: 'Deleted', ...OAK };
    await expect(call('backups.restore', request)).rejects.toThrow(/cannot sign.*Copy/s);
    const second = { approvedBy: 'Pine', approverPassphrase: PINE.newPassphrase };
    await call('backups.restore', { ...request, ...second });
    expect(await call('people.list')).toMatchObject([
      { name: 'Oak' },
      { name: 'Pine', vouchedBy: 'Oak and Elm' },
    ]);
  });
});

it('names the earlier NAV that an approval took in, and --all-due', async () => {
  const { call, record } = await paidFund();
  await namePeople(call);
  record({ cash: [interest(THIRD, 1)] });
  await call('nav.approve', { date: '2024-01-26', ...OAK });
  await expect(call('nav.strike', { date: '2024-01-26', ...ELM })).rejects.toThrow(
    /19 Jan 2024.*--all-due/,
  );
});

it('names the backups that a renamed book left under its old name', async () => {
  const { call, file, folder } = await paidFund();
  expect((await call('backups.list')).hint).toBeUndefined();
  await call('book.close');
  renameSync(file, join(folder, 'new.perilbook'));
  await call('book.open', { file: join(folder, 'new.perilbook') });
  expect((await call('backups.list')).hint).toMatch(
    /"fund.perilbook backups" to "new.perilbook backups".*"fund reports" to "new reports"/,
  );
});

it('says which backup is open', async () => {
  const { call, file } = await paidFund();
  const { readOnly } = await call('book.open', { file: backupsOf(file)[0].path });
  expect(readOnly.cause).toMatch(/backup 2 of fund.perilbook, made on 15 Jan 2026/);
});

it("tells of a damaged page without SQLite's own words", async () => {
  const dealing = Array.from({ length: 900 }, (_, n) => subscription(START, `I${n}`, 37 * n + 1));
  const { call, file } = await newBook({ classes: [shareClass()], dealing });
  await call('nav.strike', { date: START });
  await call('book.close');
  blankPageOfNav(file);
  await call('book.open', { file });
  const [{ cause }] = (await call('book.verify')).errors;
  expect(cause).toBe('The file is damaged: a part of it cannot be read.');
});
