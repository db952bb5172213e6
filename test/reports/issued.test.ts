import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { backupsOf } from '@main/book/backup-folder';
import { statementsOf } from '@main/reports/investors/statement';
import { valuationOn } from '@main/reports/valuation';
import { contract, interest, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const FOUNDING = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 1_000_000)] };

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
const readyToMail = (folder) => filesUnder(folder).filter((name) => !name.includes('Superseded'));

/** Beech has dealt at the second NAV, whose reports are saved. The first backup knows of neither. */
async function issued() {
  const fund = await newBook(FOUNDING);
  const { call, record } = fund;
  async function strikeSecond(investor) {
    record({ dealing: [subscription(SECOND, investor, 5000)] });
    await call('nav.strike', { date: SECOND, acceptWarnings: 'Test' });
    return call('reports.saveSet', { date: SECOND });
  }
  await call('nav.strike', { date: START });
  await call('reports.chooseSet', { reports: ['pack', 'workbook', 'contractNotes', 'journal'] });
  const { files } = await strikeSecond('Beech');
  const reports = join(fund.folder, 'fund reports');
  return { ...fund, strikeSecond, reports, pack: readFileSync(files[0]) };
}

describe('the reports on a NAV', () => {
  it('that a restore takes back are set apart, and the next has another version', async () => {
    const { call, reports, strikeSecond, pack } = await issued();
    await call('backups.restore', { number: 1, reason: 'Test' });
    expect(readyToMail(reports)).toEqual([]);
    expect(basename((await strikeSecond('Cedar')).folder)).toBe(`${SECOND} version 2`);
    const kept = join(reports, 'Superseded', SECOND, `Valuation pack ${SECOND}.pdf`);
    expect(readFileSync(kept).equals(pack)).toBe(true);
  });

  it.each([
    ['nav.withdraw', { date: SECOND }],
    ['nav.restate', { from: SECOND }],
  ])('are set apart by %s, and those on the NAV before stay', async (command, input) => {
    const { call, reports } = await issued();
    await call('reports.saveSet', { date: START });
    await call(command, { ...input, reason: 'Test' });
    expect(readdirSync(reports)).toEqual([START, 'Superseded']);
  });

  it('that cannot be set apart are warned of', async () => {
    const { call, reports } = await issued();
    writeFileSync(join(reports, 'Superseded'), 'A file where the folder should be');
    await call('nav.withdraw', { date: SECOND, reason: 'Test' });
    expect((await call('book.info')).reportsError.cause).toMatch(/could not be moved/);
  });

  it("are set apart when an older copy takes the book's place and strikes version 2", async () => {
    const { call, file, reports, strikeSecond, pack } = await issued();
    await call('book.close');
    writeFileSync(file, readFileSync(backupsOf(file)[1].path));
    await call('book.open', { file });
    await strikeSecond('Cedar');
    expect(readdirSync(reports)).toEqual([`${SECOND} version 2`, 'Superseded']);
    const kept = join(reports, 'Superseded', SECOND, `Valuation pack ${SECOND}.pdf`);
    expect(readFileSync(kept).equals(pack)).toBe(true);
  });

  it('are kept when an older copy is struck again, with no backup to tell of them', async () => {
    const { call, file, reports, strikeSecond, pack } = await issued();
    await call('book.close');
    writeFileSync(file, readFileSync(backupsOf(file)[1].path));
    rmSync(backupsOf(file)[0].path);
    await call('book.open', { file });
    await call('reports.chooseSet', { reports: ['journal'] });
    await strikeSecond('Cedar');
    expect(readyToMail(reports).filter((name) => name.includes('note '))).toEqual([
      `${SECOND}/Contract notes/Contract note ${SECOND} Cedar.pdf`,
    ]);
    const kept = join(reports, SECOND, 'Superseded', `Valuation pack ${SECOND}.pdf`);
    expect(readFileSync(kept).equals(pack)).toBe(true);
  });

  it('are left alone when saved again, but for one that somebody has changed', async () => {
    const { call, reports } = await issued();
    // The files' own dates then differ, to the second.
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 5000 });
    onTestFinished(() => vi.useRealTimers());
    appendFileSync(join(reports, SECOND, `Journal ${SECOND}.csv`), 'Checked');
    const { superseded } = await call('reports.saveSet', { date: SECOND });
    expect(superseded).toEqual([join(reports, SECOND, 'Superseded', `Journal ${SECOND}.csv`)]);
  });
});

it.each(['pdf', 'xlsx', 'csv'])('keeps each .%s that other figures replace', async (type) => {
  const { call, folder } = await newBook({ ...FOUNDING, contracts: [contract()] });
  const file = join(folder, `pack.${type}`);
  const saved = [];
  for (const date of [START, SECOND, '2024-01-19']) {
    saved.push(readFileSync((await call('reports.save', { kind: 'pack', date, file })).path));
  }
  const kept = [`pack.${type}`, `pack (2).${type}`].map((name) => join(folder, 'Superseded', name));
  expect(kept.map((path, index) => readFileSync(path).equals(saved[index]))).toEqual([true, true]);
});

it("sets apart a vanished investor's letter in a folder, and not another fund's", async () => {
  const { call, folder, strikeSecond } = await issued();
  const post = join(folder, 'post');
  mkdirSync(post);
  await call('reports.save', { kind: 'contract-notes', date: SECOND, folder: post });
  const other = await newBook({ ...FOUNDING, dealing: [subscription(SECOND, 'Fir', 1000)] });
  await other.call('settings.save', { name: 'Another (Fund)' });
  await other.call('nav.strike', { date: SECOND });
  await other.call('reports.save', { kind: 'contract-notes', date: SECOND, folder: post });

  await call('backups.restore', { number: 1, reason: 'Test' });
  await strikeSecond('Cedar');
  await call('reports.save', { kind: 'contract-notes', date: SECOND, folder: post });
  expect(readyToMail(post)).toEqual(
    ['Cedar', 'Fir'].map((id) => `Contract note ${SECOND} ${id}.pdf`),
  );
});

it("never gives one investor's file name to another, whoever else has a letter", async () => {
  const long = 'The Trustees of the Northern Counties Retirement Benefits Scheme, Section ';
  const nameOf = async (investor, others) => {
    const dealing = [investor, ...others].map((id) => subscription(START, id, 1000));
    const { call, folder } = await newBook({ ...FOUNDING, dealing });
    const { files } = await call('reports.save', {
      kind: 'contract-notes',
      date: START,
      folder,
      investor,
    });
    return basename(files[0]);
  };
  for (const [one, other] of [
    [`${long}A`, `${long}B`],
    ['A/B', 'A:B'],
  ]) {
    expect(await nameOf(other, [one])).toBe(await nameOf(other, []));
    expect(await nameOf(other, [])).not.toBe(await nameOf(one, []));
  }
});

describe('the name of a series', () => {
  /** Beech's own series merges into Ash's at the year end. */
  async function lettersWith(series, ash = 'Ash') {
    const { call, context } = await newBook({
      classes: [shareClass({ performanceFee: '0.1' })],
      dealing: [subscription(START, ash, 1000, { series }), subscription(SECOND, 'Beech', 1000)],
      cash: [interest('2024-06-03', 200)],
    });
    await call('nav.strikeDue', { upTo: '2024-12-31', acceptWarnings: 'Test' });
    const letters = statementsOf(await valuationOn(context, '2024-12-31'));
    return Object.fromEntries(letters.map((each) => [each.investor, JSON.stringify(each)]));
  }

  it.each([
    ['Ash', 'Ash'],
    ['Woodland Trust 2024', 'INV-1'],
    ['Series 90417', '90417'],
  ])("is on no other's letter if it is %s", async (series, investor) => {
    const letters = await lettersWith(series, investor);
    expect(letters.Beech).not.toContain(series);
    expect(letters.Beech).toContain('"series":"Series no. 1"');
    expect(letters[investor]).toContain(`"series":"${series}"`);
  });

  it.each([
    ['Series Jan 2024', 'Series Jan 2024'],
    [undefined, 'A 2024-01-05'],
  ])('is printed if it names nobody: %s', async (series, shown) => {
    expect((await lettersWith(series)).Beech).toContain(`"series":"${shown}"`);
  });
});
