import { describe, expect, test } from 'vitest';
import { addDays } from '@domain/basics/day';
import { EVERY_KIND, importingBook } from '../support/importing';

async function fund() {
  const book = await importingBook(EVERY_KIND);
  const table = { layout: 'year', events: 1, years: 1, source: 'test', blobs: [] };
  book.record({
    'loss-tables': [
      { ...table, name: 'dated', dated: true },
      { ...table, name: 'undated', dated: false },
    ],
  });
  const rowOf = async (kind, index = 0) => (await book.call('rows.list', { kind })).rows.at(index);
  const save = (kind, values) => book.call('rows.save', { kind, values });
  const correct = async (kind, changes, index = 0) => {
    const { id, cells } = await rowOf(kind, index);
    return book.call('rows.save', {
      kind,
      values: { ...cells, ...changes },
      replaces: id,
      reason: 'Test',
    });
  };
  const remove = async (kind, index = 0) =>
    book.call('rows.remove', { kind, id: (await rowOf(kind, index)).id, reason: 'Test' });
  const undo = ({ change }) => book.call('changes.undo', { change, reason: 'Test' });
  return { ...book, rowOf, save, correct, remove, undo };
}

const errorsOf = (attempt) =>
  attempt.then(
    () => [],
    (error) => error.errors ?? Promise.reject(error),
  );

test('a wrong value is refused beside its field, and the book is unchanged', async () => {
  const { correct, session } = await fund();
  const cases = [
    ['contracts', { expiry: '2023-12-31' }, 'expiry'],
    ['contracts', { premium: '605m' }, 'premium'],
    ['contracts', { limit: '0' }, 'limit'],
    ['contracts', { attachment: '-1' }, 'attachment'],
    ['contracts', { share: '101%' }, 'share'],
    ['contracts', { share: '0%' }, 'share'],
    ['contracts', { costs: '100%' }, 'costs'],
    ['contracts', { expected_loss: '0%' }, 'expected_loss'],
    ['contracts', { expected_loss: '' }, 'expected_loss'],
    ['contracts', { perils: '' }, 'perils'],
    ['contracts', { perils: 'meteor' }, 'perils'],
    ['contracts', { expiry: '2024-03-31' }, 'perils'],
    ['contracts', { loss_table: 'missing' }, 'loss_table'],
    ['contracts', { loss_table: 'undated', perils: '' }, 'perils'],
    ['contracts', { type: 'ilw', reinstatements: '1' }, 'reinstatements'],
    ['contracts', { event_cap: '5m' }, 'event_cap'],
    ['contracts', { id: 'GULF' }, 'id'],
    ['curves', { curve: 'Flat' }, 'curve'],
    ['curves', { sep: '-1' }, 'sep'],
    ['losses', { contract: 'NONE' }, 'contract'],
    ['losses', { event_date: '2023-12-31' }, 'event_date'],
    ['losses', { reported_date: '2024-08-31' }, 'reported_date'],
    ['remodels', { date: '2026-01-01' }, 'date'],
    ['market', { multiple: '0' }, 'multiple'],
    ['collateral', { date: '2023-12-31' }, 'date'],
    ['buffers', { contract: 'NONE' }, 'contract'],
    ['bonds', { maturity: '2024-01-01' }, 'maturity'],
    ['bonds', { id: 'WIND' }, 'id'],
    ['trades', { date: '2024-05-30' }, 'date'],
    ['trades', { date: '2025-06-02' }, 'date'],
    ['trades', { face: '-1' }, 'face'],
    ['prices', { bid: '861' }, 'bid'],
    ['prices', { bond: 'NONE' }, 'bond'],
    ['writedowns', { factor: '120%' }, 'factor'],
    ['fx', { rate: '0' }, 'rate'],
    ['fx', { rate: '1,125' }, 'rate'],
    ['fx', { currency: 'usd' }, 'currency'],
    ['cash', { amount: '5' }, 'amount'],
    ['classes', { performance_fee: '100%' }, 'performance_fee'],
    ['dealing', { class: 'Z' }, 'class'],
    ['dealing', { amount: 'all' }, 'amount'],
    ['dealing', { type: 'redemption', amount: '' }, 'amount'],
    ['dealing', { type: 'redemption', amount: 'all', shares: '5' }, 'amount'],
    ['pockets', { pocket: 'Main' }, 'pocket'],
    ['pockets', { positions: 'NONE' }, 'positions'],
    ['pockets', { positions: '' }, 'positions'],
  ];
  const before = session.book.facts.lastId();
  for (const [kind, changes, field] of cases) {
    const fields = (await errorsOf(correct(kind, changes))).map((message) => message.field);
    expect(fields, `${kind} ${JSON.stringify(changes)}`).toContain(field);
  }
  expect(session.book.facts.lastId()).toBe(before);
});

test('no change may make another row wrong', async () => {
  const { correct, remove, save } = await fund();
  const cases = [
    [() => remove('contracts'), 'still named by 1 row of losses'],
    [() => remove('curves', -1), 'still named by 1 row of bonds'],
    [() => remove('classes'), 'still named by 3 rows of dealing'],
    [() => remove('bonds'), 'still named by 1 row of prices'],
    [() => remove('trades'), 'exceed purchases by USD 400,000.00'],
    [() => remove('pockets'), 'No pocket "Storm" is open'],
    [() => correct('contracts', { id: 'RENAMED' }), 'still named'],
    [() => correct('contracts', { expiry: '2024-08-31' }), 'outside the term'],
    [() => correct('contracts', { loss_table: 'dated' }, 1), 'remodel would not count'],
    [() => correct('repayments', { date: '2024-07-01' }), 'has been repaid'],
    [
      () => save('trades', { date: '2024-07-01', bond: 'GULF', face: '-700,000', price: '100' }),
      'exceed purchases',
    ],
    [
      () =>
        save('collateral', { date: '2025-01-15', contract: 'WIND', released: '1', final: 'yes' }),
      'closed by a final',
    ],
    [
      () =>
        save('pockets', { date: '2024-08-01', pocket: 'Early', action: 'open', positions: 'wind' }),
      'already in the pocket "Early"',
    ],
    [() => save('fx', { date: '2024-01-01', currency: 'EUR', rate: '2' }), 'same date, currency'],
  ];
  for (const [attempt, message] of cases) await expect(attempt()).rejects.toThrow(message);
});

describe('forms', () => {
  test('a row saved as it was listed is unchanged, for every kind', async () => {
    const { correct } = await fund();
    for (const kind of Object.keys(EVERY_KIND))
      expect((await correct(kind, {}, -1)).change, kind).toBeNull();
  });

  test('a correction needs a reason, and a row that still stands', async () => {
    const { call, rowOf, correct } = await fund();
    const { id, cells } = await rowOf('fx');
    const correction = { kind: 'fx', values: { ...cells, rate: '1.3' }, replaces: id };
    await expect(call('rows.save', correction)).rejects.toThrow('needs a reason');
    await correct('fx', { rate: '1.2' });
    await expect(call('rows.save', { ...correction, reason: 'Late' })).rejects.toThrow(
      'since it was shown',
    );
  });

  test('"all" is kept as an order with no size', async () => {
    const { facts } = await fund();
    expect(facts('dealing').at(-1)).toEqual({
      date: '2024-12-31',
      investor: 'Alder',
      class: 'A',
      type: 'redemption',
    });
  });
});

describe('undo', () => {
  test('goes back through a correction and a removal, latest first and once each', async () => {
    const { correct, remove, undo, facts, session } = await fund();
    const corrected = await correct('fx', { rate: '1.2' });
    const removed = await remove('fx');
    await expect(undo(corrected)).rejects.toThrow('Undo that later change first');
    await undo(removed);
    expect(facts('fx')).toMatchObject([{ rate: '1.2' }]);
    const { change } = await undo(corrected);
    expect(facts('fx')).toMatchObject([{ rate: '1.125' }]);
    expect(session.book.facts.change(change).undoes).toBe(corrected.change);
    await expect(undo(corrected)).rejects.toThrow('already been undone');
  });

  test('is checked like any other change', async () => {
    const { save, remove, undo, rowOf } = await fund();
    const added = await save('classes', { ...(await rowOf('classes')).cells, class: 'B' });
    await save('dealing', { ...(await rowOf('dealing')).cells, class: 'b' });
    await expect(undo(added)).rejects.toThrow('still named');

    const { cells } = await rowOf('fx');
    const removed = await remove('fx');
    await save('fx', cells);
    await expect(undo(removed)).rejects.toThrow('already has');
    await expect(undo({ change: 1 })).rejects.toThrow('cannot be undone');
  });
});

describe('settings', () => {
  test('the base currency is fixed once the book has entries', async () => {
    const { call, apply, facts } = await importingBook();
    const { change } = await call('settings.save', { currency: 'eur', materiality: '0.25%' });
    expect(facts('settings')).toMatchObject([{ currency: 'EUR', materiality: '0.0025' }]);
    await apply(EVERY_KIND.classes);
    await expect(call('settings.save', { currency: 'USD' })).rejects.toThrow('rest on EUR');
    await expect(call('changes.undo', { change, reason: 'Test' })).rejects.toThrow('rest on EUR');
  });

  test.each([
    { timeWeight: '120%' },
    { staleBidDays: '1.5' },
    { priceTolerance: '5' },
    { brokerGap: 'wide' },
  ])('%j is refused beside its field', async (changes) => {
    const { call } = await importingBook();
    expect(await errorsOf(call('settings.save', changes))).toMatchObject([
      { field: Object.keys(changes)[0] },
    ]);
  });
});

test('a refund, an order with its shares, and a late sale of a distressed bond are accepted', async () => {
  const { correct, save, rowOf } = await fund();
  expect(await errorsOf(correct('cash', { amount: '5', note: 'Refund of audit fee' }))).toEqual([]);
  expect(await errorsOf(correct('dealing', { shares: '5' }))).toEqual([]);

  const { maturity } = (await rowOf('bonds')).cells;
  const date = addDays(maturity, 1);
  await save('bonds', { ...(await rowOf('bonds')).cells, id: 'LATE', isin: '', cusip: '' });
  await save('trades', { date: '2024-07-01', bond: 'LATE', face: '100', price: '100' });
  const sell = () => errorsOf(save('trades', { date, bond: 'LATE', face: '-50', price: '60' }));
  expect(await sell()).toMatchObject([{ field: 'date' }]);
  await save('prices', { date: maturity, bond: 'LATE', broker: 'North', bid: '60' });
  expect(await sell()).toEqual([]);
});
