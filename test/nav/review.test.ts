import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readWorkbook } from '../support/documents';
import { interest, redemption, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];

async function fund() {
  const opened = await newBook({
    classes: [shareClass()],
    dealing: [subscription(START, 'Ash', 100_000), redemption(SECOND, 'Ash', 10_000)],
  });
  const { call } = opened;
  const strikeUpTo = (upTo) => call('nav.strikeDue', { upTo, acceptWarnings: 'Test' });
  const addInterest = async (date, amount) =>
    (await call('rows.save', { kind: 'cash', values: interest(date, amount) })).change;
  const undo = async (change) => (await call('changes.undo', { change, reason: 'Test' })).change;
  return { ...opened, strikeUpTo, addInterest, undo };
}

describe('a review', () => {
  it.each([
    ['2024-01-11', '101000.00', '-500'],
    [SECOND, '91000.00', '9500'],
  ])('sets a bank balance of %s beside the cash of that day', async (date, book, difference) => {
    const { call, record, strikeUpTo, addInterest } = await fund();
    await strikeUpTo(START);
    await addInterest('2024-01-08', 1000);
    record({ 'bank-balances': [{ date, currency: 'USD', balance: '100500' }] });
    expect(await call('nav.review', { date: SECOND })).toMatchObject({
      bank: [{ date, book, difference }],
      priceMoves: [{ id: 'A', move: '0.01' }],
    });
  });
});

describe('a restatement that was made', () => {
  it('reads back as it was previewed, apart from any other, and is exported', async () => {
    const { call, folder, strikeUpTo, addInterest } = await fund();
    await strikeUpTo(THIRD);
    await addInterest('2024-01-08', 2000);
    const first = await call('nav.restate', { from: SECOND, reason: 'Missed interest' });
    await addInterest('2024-01-15', 50);
    const second = await call('nav.restate', { from: THIRD, reason: 'More interest' });

    expect(await call('nav.restatement', { date: THIRD, version: 2 })).toMatchObject(first);
    expect(await call('nav.restatement', { date: THIRD, version: 3 })).toMatchObject(second);
    await expect(call('nav.restatement', { date: THIRD, version: 1 })).rejects.toThrow(/No restat/);

    const file = join(folder, 'restatement.xlsx');
    await call('reports.restatement', { date: SECOND, version: 2, file });
    const sheet = (await readWorkbook(file)).getWorksheet('Shares corrected');
    expect(sheet.getSheetValues().flat()).toEqual(
      expect.arrayContaining(['Ash', Number(first.shares[0].change)]),
    );
  });
});

describe('the history', () => {
  it('gives each row before and after, a page at a time', async () => {
    const { call, record, addInterest } = await fund();
    record({ cash: [1, 2, 3].map((amount) => interest(START, amount)) });
    const [imported] = await call('changes.list');
    const page = await call('changes.rows', { change: imported.id, skip: 1, count: 1 });
    expect(imported.rows).toBe(3);
    expect(page.rows).toMatchObject([{ before: undefined, after: { amount: '2' } }]);

    await addInterest(SECOND, 7);
    const { rows } = await call('rows.list', { kind: 'cash' });
    const correction = { values: interest(SECOND, 70), replaces: rows.at(-1).id, reason: 'Typo' };
    const { change } = await call('rows.save', { kind: 'cash', ...correction });
    expect((await call('changes.list'))[0]).toMatchObject({ madeBy: 'Tester', reason: 'Typo' });
    expect((await call('changes.rows', { change })).rows).toMatchObject([
      { before: { amount: '7' }, after: { amount: '70' } },
    ]);
  });

  it('marks a change as undone only while its undoing stands', async () => {
    const { call, addInterest, undo } = await fund();
    const change = await addInterest(START, 1);
    const undoneBy = async () =>
      (await call('changes.list')).find(({ id }) => id === change).undoneBy;
    const undoing = await undo(change);
    expect(await undoneBy()).toBe(undoing);
    await undo(undoing);
    expect(await undoneBy()).toBeNull();
  });

  it('counts a change as back-dated until it is undone, unless a NAV took it in', async () => {
    const { call, strikeUpTo, addInterest, undo } = await fund();
    await strikeUpTo(SECOND);
    await undo(await addInterest('2024-01-08', 1));
    expect(await call('nav.backDated')).toEqual([]);

    const change = await addInterest('2024-01-08', 2);
    await strikeUpTo(THIRD);
    await undo(change);
    expect(await call('nav.backDated')).toHaveLength(2);
  });

  it('counts as back-dated only the settings that a NAV depends on', async () => {
    const { call, strikeUpTo } = await fund();
    await strikeUpTo(SECOND);
    await call('settings.save', { name: 'Renamed', requireApproval: true, priceTolerance: '1%' });
    expect(await call('nav.backDated')).toEqual([]);
    await call('settings.save', { staleBidDays: 10 });
    expect(await call('nav.backDated')).toMatchObject([{ from: START }]);
    // Materiality decides which pockets open.
    await call('settings.save', { materiality: '1%' });
    expect(await call('nav.backDated')).toMatchObject([{ from: START }, { from: START }]);
  });
});
