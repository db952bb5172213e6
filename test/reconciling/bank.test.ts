import { describe, expect, test } from 'vitest';
import { keyedLines, keyedMovements, matchBank } from '@domain/reconciling/bank-matching';
import { importingBook } from '../support/importing';
import { FUND, STATEMENT } from '../support/reconciling';

const date = '2025-01-10';
const amounts = (items) => items.map(({ amount }) => amount);

async function fundWith(statement = STATEMENT) {
  const book = await importingBook({ ...FUND, 'bank-lines': statement });
  const view = (day = date) => book.call('reconcile.bank', { date: day });
  /** Picks what is left over by its amounts. */
  const match = async (lines, movements, booking, day = date) => {
    const { unmatchedLines, unmatchedMovements } = await view(day);
    const keys = (items, wanted) =>
      items.filter(({ amount }) => wanted.includes(Number(amount))).map(({ key }) => key);
    const picked = {
      lines: keys(unmatchedLines, lines),
      movements: keys(unmatchedMovements, movements),
    };
    return book.call('reconcile.match', { date: day, ...picked, booking });
  };
  const strike = (day) => book.call('nav.strike', { date: day, acceptWarnings: 'Seen' });
  return { ...book, view, match, strike };
}

describe('matching', () => {
  const on = (day, amount = '-35', currency = 'USD') => ({
    date: `2025-01-${day}`,
    currency,
    amount,
    type: 'expense',
  });
  const pairs = (lines, movements) =>
    matchBank(keyedLines(lines), keyedMovements(movements), []).matches.map((match) =>
      [...match.lines, ...match.movements].map((each) => each.date.slice(-2)).join('='),
    );

  test('takes the nearest day within five, and each side once', () => {
    expect(pairs([on(10), on(14)], [on(13)])).toEqual(['14=13']);
    expect(pairs([on(10)], [on(15), on(16)])).toEqual(['10=15']);
    expect(pairs([on(10), on(10)], [on(10), on(11), on(12)])).toEqual(['10=10', '10=11']);
  });

  test('needs the same currency and amount', () => {
    expect(pairs([on(10)], [on(16), on(10, '-35.01'), on(10, '35'), on(10, '-35', 'EUR')])).toEqual(
      [],
    );
    expect(pairs([on(10)], [on(10, '-35.00')])).toEqual(['10=10']);
  });
});

describe('a statement beside the book', () => {
  test('lists what is left over, which explains the difference', async () => {
    const { matches, unmatchedLines, unmatchedMovements, balances } = await (
      await fundWith()
    ).view();
    expect(matches.map(({ movements }) => movements[0].subject)).toEqual(['GULF']);
    expect(amounts(unmatchedLines)).toEqual(['10000000.00', '-35.00', '4100.25']);
    expect(amounts(unmatchedMovements)).toEqual(['6000000.00', '4000000.00']);
    expect(balances).toMatchObject([
      { book: '8200000.00', difference: '4065.25', unexplained: '0.00' },
    ]);
  });

  test('says what no line explains', async () => {
    const { view } = await fundWith('date,currency,amount,balance\n2025-01-09,USD,-35,8199000');
    expect((await view()).balances).toMatchObject([
      { difference: '-1000', unexplained: '-965.00' },
    ]);
  });

  test('is agreed by matching several to one and booking the rest, even once the day is struck', async () => {
    const { view, match, strike, facts, call } = await fundWith();
    await strike('2025-01-03');
    await strike(date);
    await match([1e7], [6e6, 4e6]);
    await match([-35], [], 'expense');
    await match([4100.25], [], 'interest');
    expect(await view()).toMatchObject({
      unmatchedLines: [],
      unmatchedMovements: [],
      balances: [{ difference: '0' }],
    });
    expect(facts('cash')[0]).toEqual({
      date: '2025-01-09',
      type: 'expense',
      currency: 'USD',
      amount: '-35.00',
      note: 'Wire charge',
    });
    await strike('2025-01-17');
    expect((await view('2025-01-17')).matches).toHaveLength(4);
    expect((await call('nav.on', { date: '2025-01-17' })).nav.notices).toContainEqual(
      expect.objectContaining({ cause: 'USD cash was last agreed to the bank on 10 Jan 2025.' }),
    );
  });

  test('refuses sides that differ, unless the difference is booked', async () => {
    const { view, match, facts } = await fundWith('date,currency,amount\n2025-01-03,USD,5999980');
    await expect(match([5999980], [6e6])).rejects.toThrow('USD 20.00 less than the book');
    await expect(match([5999980], [], 'expense')).rejects.toThrow('money paid out');
    expect(facts('bank-matches')).toEqual([]);
    await match([5999980], [6e6], 'expense');
    expect(amounts((await view()).matches[0].movements)).toEqual(['6000000.00', '-20.00']);
  });

  test('lets a match be undone, and lets one lapse when its movement is removed', async () => {
    const { view, match, call } = await fundWith();
    const [{ lines, movements }] = (await view()).matches;
    await call('reconcile.unmatch', { date, lines: [lines[0].key], movements: [movements[0].key] });
    expect((await view()).matches).toEqual([]);

    await match([-35], [], 'expense');
    const [{ id }] = (await call('rows.list', { kind: 'cash' })).rows;
    await call('rows.remove', { kind: 'cash', id, reason: 'Refunded' });
    expect(amounts((await view()).unmatchedLines)).toContain('-35.00');
  });

  test('books a coupon as it was received', async () => {
    const day = '2025-04-11';
    const { view, match, facts } = await fundWith('date,currency,amount\n2025-04-04,USD,36012.5');
    await match([36012.5], [36000], 'coupon', day);
    expect(facts('coupons')).toEqual([{ date: '2025-04-06', bond: 'GULF', amount: '36012.50' }]);
    expect(await view(day)).toMatchObject({ unmatchedLines: [], unmatchedMovements: [] });
  });
});

test('a NAV says when its cash was last agreed, unless that was on its own day', async () => {
  const { call, apply } = await importingBook(FUND);
  const said = async (day) =>
    (await call('nav.on', { date: day })).nav.notices
      .filter(({ code }) => code === 'cash-agreed')
      .map(({ cause }) => cause);
  expect(await said(date)).toEqual(['USD cash has never been agreed to a bank balance.']);
  await apply('date,currency,balance\n2025-01-08,USD,5');
  expect(await said(date)).toEqual(['USD cash has never agreed with the bank.']);
  await apply(
    'date,currency,balance,account\n2025-01-10,USD,8000000,Custody\n2025-01-10,USD,200000,Current',
  );
  expect(await said(date)).toEqual([]);
  await apply('date,currency,balance,account\n2025-01-16,USD,1,Current');
  expect(await said('2025-01-17')).toEqual([
    'USD cash was last agreed to the bank on 10 Jan 2025.',
  ]);
});

test('a restated NAV still says that its cash is not agreed, from the restated cash', async () => {
  const { call, apply } = await importingBook(FUND);
  const later = '2025-01-17';
  const said = async () =>
    (await call('nav.on', { date: later })).nav.notices.map(({ cause }) => cause);
  await apply('date,currency,balance\n2025-01-10,USD,8199900');
  await call('nav.strikeDue', { upTo: later, acceptWarnings: 'Seen' });
  expect(await said()).toEqual(['USD cash has never agreed with the bank.']);

  await apply('date,type,currency,amount\n2025-01-09,expense,USD,-100');
  await call('nav.restate', { from: date, reason: 'A charge was missed' });
  expect(await said()).toEqual(['USD cash was last agreed to the bank on 10 Jan 2025.']);
});
