import { expect, it } from 'vitest';
import { shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const DAY = '2024-01-05';

async function fund() {
  const book = await newBook({
    classes: [shareClass()],
    dealing: [subscription(DAY, 'Ash', 1000)],
  });
  await book.call('book.open', { file: book.file });
  const enter = (amount) =>
    book.call('rows.save', {
      kind: 'cash',
      values: { date: DAY, type: 'interest', currency: 'USD', amount },
    });
  const amounts = () =>
    book.session.book
      .snapshot()
      .all('cash')
      .map(({ amount }) => Number(amount));
  return { ...book, enter, amounts, undoLast: () => book.call('changes.undoLast') };
}

it('undoes one entry after another by adding to the history, back to the opening', async () => {
  const { call, enter, amounts, undoLast } = await fund();
  await enter('1');
  await enter('2');
  const before = await call('changes.list');
  await undoLast();
  expect(amounts()).toEqual([1]);
  await undoLast();
  expect(amounts()).toEqual([]);
  await expect(undoLast()).rejects.toThrow(/no entry to undo/);
  expect(await call('changes.list')).toHaveLength(before.length + 2);
  expect((await call('book.verify')).errors).toEqual([]);
});

it('undoes again what was put back', async () => {
  const { call, enter, amounts, undoLast } = await fund();
  await enter('1');
  await call('changes.undo', { change: (await undoLast()).change, reason: 'Put back' });
  expect(amounts()).toEqual([1]);
  await undoLast();
  expect(amounts()).toEqual([]);
});

it('stops at a strike', async () => {
  const { call, enter, undoLast } = await fund();
  await call('rows.save', { kind: 'fx', values: { date: DAY, currency: 'EUR', rate: '1.1' } });
  await call('nav.strike', { date: DAY });
  await enter('1');
  await undoLast();
  await expect(undoLast()).rejects.toThrow(/no entry to undo/);
});

it('stops at a colleague’s entry', async () => {
  const { session, enter, undoLast } = await fund();
  await enter('1');
  session.host.user = () => 'Somebody else';
  await expect(undoLast()).rejects.toThrow(/made by Tester/);
});
