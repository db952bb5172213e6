import { describe, expect, it } from 'vitest';
import { founding, LAUNCH, navsOf, pocketsOf, wealthOf } from '../events/support';
import { participation, redemption, shareClass, subscription } from '../support/facts';
import { importingBook } from '../support/importing';
import { mergeFacts } from '../support/random-fund';
import { newBook } from '../support/session';
import { bookOf, causesOf } from './support';

const sidecar = (id, capital) =>
  participation({ id, capital, noLossReturn: '0', inception: '2025-01-01', expiry: '2025-12-31' });

/** A fifth of the fund is pocketed. Then Leave leaves, and New joins. */
const POCKETED = mergeFacts(founding(), {
  participations: [sidecar('HIT', '15000000'), sidecar('CLEAN', '5000000')],
  pockets: [{ date: '2025-09-30', pocket: 'Storm', action: 'open', positions: ['HIT', 'CLEAN'] }],
  dealing: [redemption('2025-10-31', 'Leave'), subscription('2025-10-31', 'New', 30e6)],
});
const END = '2025-12-31';
const expense = (amount, more) => ({
  date: '2025-11-14',
  type: 'expense',
  currency: 'USD',
  amount: String(-amount),
  ...more,
});
const part = (more, date = '2025-11-28') => ({ date, pocket: 'Storm', action: 'release', ...more });
const whole = part({}, '2025-12-15');
const wealthIn = (...facts) => {
  const navs = navsOf([POCKETED, ...facts], [END]);
  expect(
    Object.values(navs).flatMap(({ checks }) =>
      checks.filter(({ severity }) => severity === 'error'),
    ),
  ).toEqual([]);
  return ['Stay', 'Leave', 'New'].map((id) => wealthOf(navs, id));
};

describe('a pocket’s own item', () => {
  const accounts = [
    { account: 'Legal', type: 'expense' },
    { account: 'Owed', type: 'liability' },
  ];
  const line = { reference: 'J1', date: '2025-11-14', currency: 'USD' };
  const accrual = {
    id: 'COUNSEL',
    currency: 'USD',
    amount: '-150000',
    from: '2025-11-01',
    to: '2026-10-31',
  };

  it.each([
    ['cash that it does not have', { cash: [expense(150_000, { pocket: 'Storm' })] }],
    ['an accrual that runs past its release', { accruals: [{ ...accrual, pocket: 'Storm' }] }],
    [
      'a journal',
      {
        accounts,
        journals: [
          { ...line, account: 'Legal', amount: '150000', pocket: 'Storm' },
          { ...line, account: 'Owed', amount: '-150000' },
        ],
      },
    ],
  ])('falls on its owners alone, as %s', (_, facts) => {
    expect(wealthIn(facts, { pockets: [whole] })).toEqual([49_925_000, 49_925_000, 30e6]);
  });

  it('is refused outside the pocket’s life, or with a class too', () => {
    const book = bookOf(POCKETED, { pockets: [whole] });
    const causeOf = (more) => causesOf(book, 'cash', expense(1, { pocket: 'Storm', ...more }));
    expect(causeOf({ date: '2025-09-30' })).toContain('opens only at the close');
    expect(causeOf({ date: '2025-12-16' })).toContain('is released on');
    expect(causeOf({ class: 'A' })).toContain('only one can bear it');
  });
});

it('leaves a class’s own expense with that class, even when it is entered late', async () => {
  const other = {
    classes: [shareClass({ class: 'B' })],
    dealing: [subscription(LAUNCH, 'Other', 20e6, { class: 'B' })],
  };
  const { call, record } = await newBook(mergeFacts(founding(), other));
  for (const date of [LAUNCH, '2025-11-28']) await call('nav.strike', { date });
  record({ cash: [expense(50_000, { class: 'B', account: 'Listing' })] });
  const { nav, bridge } = await call('nav.on', { date: END });
  expect(nav.classes.map(({ price }) => price)).toEqual(['100.0000', '99.7500']);
  expect(bridge.lines.find(({ cause }) => cause === 'expenses').parts).toMatchObject([
    { label: 'Listing' },
  ]);
});

describe('a pocket that is released in part', () => {
  const payout = {
    collateral: [{ date: '2025-11-10', contract: 'HIT', released: '4000000', final: false }],
  };
  const some = part({ positions: ['CLEAN'], amount: '3000000' });

  it('pays a leaver, and keeps the rest for its owners', () => {
    const navs = navsOf([POCKETED, payout, { pockets: [some] }], [END]);
    expect(navs[some.date].deals).toMatchObject([
      { investor: 'Leave', amount: '4000000.00', pocket: 'Storm' },
    ]);
    expect(pocketsOf(navs[END])).toEqual({ Storm: ['HIT'] });
    const loss = {
      contract: 'HIT',
      event: 'Storm',
      eventDate: '2025-09-20',
      reportedDate: '2025-12-10',
      loss: '6000000',
    };
    expect(wealthIn(payout, { pockets: [some], losses: [loss] })).toEqual([47e6, 47e6, 30e6]);
  });

  it('leaves the class’s return as it was', () => {
    const { classes } = navsOf([POCKETED, payout, { pockets: [some] }], [END])[END];
    expect(Number(classes[0].growth)).toBe(1);
  });

  it('can be released again, in part and then whole', () => {
    const pockets = [some, part({ amount: '1000000' }, '2025-12-05'), whole];
    expect(causesOf(bookOf(POCKETED, payout), 'pockets', ...pockets)).toBe('');
    expect(wealthIn(payout, { pockets })).toEqual([50e6, 50e6, 30e6]);
  });

  it.each([
    [{ amount: '4000001' }, 'It has only USD 4,000,000.00 of cash.'],
    [{ positions: ['HIT', 'CLEAN'], amount: '4000000' }, 'and the whole pocket USD 20,000,000.00'],
  ])('stops the strike if the part is too large', (more, cause) => {
    const { checks } = navsOf([POCKETED, payout, { pockets: [part(more)] }], [some.date])[
      some.date
    ];
    expect(checks.find(({ code }) => code === 'pocket').cause).toContain(cause);
  });
});

describe('a journal', () => {
  const FILES = { accounts: 'account,type\nLegal,expense\nOwed,liability' };

  it('is read from a ledger’s debits and credits', async () => {
    const { apply, facts } = await importingBook(FILES);
    await apply(
      'Journal No,Date,Account,Ccy,Debit,Credit\nJ1,2025-03-31,Legal,USD,150,\nJ1,2025-03-31,cash,USD,,150',
      { kind: 'journals' },
    );
    expect(facts('journals').map(({ account, amount }) => [account, amount])).toEqual([
      ['Legal', '150'],
      ['Cash', '-150'],
    ]);
  });

  it('is entered, corrected and removed whole, and never out of balance', async () => {
    const { call, record, facts } = await importingBook(FILES);
    record(founding());
    const journal = { reference: 'J1', date: '2025-03-31' };
    const linesOf = (debit, credit, account = 'Owed') => [
      { ...journal, currency: 'USD', account: 'Legal', amount: debit, reverse_on: '2025-04-15' },
      { ...journal, currency: 'USD', account, amount: credit },
    ];
    const netAssetsOn = async (date) => (await call('nav.on', { date })).nav.netAssets;
    await expect(call('journals.save', { lines: linesOf('100', '-90') })).rejects.toThrow(
      'add up to USD 10.00',
    );
    await expect(
      call('journals.save', { lines: linesOf('100', '-100', 'Fees payable') }),
    ).rejects.toThrow('no account of yours');
    await call('journals.save', { lines: linesOf('100', '-100') });
    await call('journals.save', {
      lines: linesOf('150', '-150', 'Cash'),
      replaces: journal,
      reason: 'Paid',
    });
    expect([await netAssetsOn('2025-03-31'), await netAssetsOn('2025-04-30')]).toEqual([
      '99999850.00',
      '100000000.00',
    ]);
    await call('journals.save', { lines: [], replaces: journal, reason: 'Not ours' });
    expect(facts('journals')).toEqual([]);
  });
});
