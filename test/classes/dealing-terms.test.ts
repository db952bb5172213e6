import { describe, expect, it } from 'vitest';
import { lastDaysOfTerms } from '@domain/capital/terms';
import { interest, redemption, shareClass, snapshotWith, subscription } from '../support/facts';
import { importingBook } from '../support/importing';
import { strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const [START, DAY] = ['2024-01-31', '2024-07-31'];
const FOUNDING = [subscription(START, 'Ash', 100_000), subscription(START, 'Beech', 100_000)];

describe('notice and lock-up', () => {
  function codesFor(terms, ...orders) {
    const snapshot = snapshotWith({
      classes: [shareClass(terms)],
      dealing: [...FOUNDING, ...orders],
    });
    return strikeAll(snapshot, [START, '2024-03-29', DAY])
      .at(-1)
      .checks.map(({ code }) => code);
  }

  it('warn of a redemption that was received too late', () => {
    const leaving = (received) => redemption(DAY, 'Beech', 100, { received });
    expect(codesFor({ noticeDays: 30 }, leaving('2024-07-02'))).toEqual(['short-notice']);
    expect(codesFor({ noticeDays: 30 }, leaving('2024-07-01'))).toEqual([]);
    expect(
      codesFor({ noticeDays: 30 }, subscription(DAY, 'Beech', 100, { received: DAY })),
    ).toEqual([]);
  });

  it('warn once a redemption reaches money that is locked up', () => {
    const topUp = subscription('2024-03-29', 'Beech', 50_000);
    expect(codesFor({ lockUpMonths: 7 }, redemption(DAY, 'Beech', 100))).toEqual(['locked-up']);
    expect(codesFor({ lockUpMonths: 6 }, topUp, redemption(DAY, 'Beech', 100_000))).toEqual([]);
    expect(codesFor({ lockUpMonths: 6 }, topUp, redemption(DAY, 'Beech', 100_001))).toEqual([
      'locked-up',
    ]);
  });

  it('can change without ending the fee year', () => {
    const classes = [
      shareClass(),
      shareClass({ effective: DAY, noticeDays: 90, lockUpMonths: 12 }),
    ];
    expect(lastDaysOfTerms(snapshotWith({ classes }))).toEqual([]);
  });
});

describe('an order of the first of a month', () => {
  async function fund(more = {}) {
    const book = await newBook({
      classes: [shareClass({ noticeDays: 30 })],
      dealing: [...FOUNDING, redemption('2024-03-01', 'Beech', undefined, { received: START })],
      cash: [interest('2024-02-15', 2000), interest('2024-03-01', 1000)],
      ...more,
    });
    await book.call('nav.strike', { date: START });
    const navOn = async (date) => (await book.call('nav.on', { date })).nav;
    return { ...book, navOn };
  }
  const SETTING = { dealsAtMonthEnd: true, effective: '2024-02-01' };

  it("deals at its own day's NAV, or by a setting at the month end's, and is paid on its day", async () => {
    const { call, navOn } = await fund();
    expect((await navOn('2024-03-01')).deals).toMatchObject([{ amount: '101500.00' }]);
    await call('settings.save', SETTING);
    expect((await call('investors.orders')).pending).toMatchObject([{ day: '2024-02-29' }]);
    await call('nav.strike', { date: '2024-02-29' });
    const [monthEnd, first] = [await navOn('2024-02-29'), await navOn('2024-03-01')];
    expect(monthEnd.deals).toMatchObject([{ amount: '101000.00', settles: '2024-03-01' }]);
    expect([first.deals, first.checks, first.cash[0].balance]).toEqual([[], [], '102000.00']);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('takes a gate of that date with it', async () => {
    const { call, navOn } = await fund({
      'dealing-days': [{ date: '2024-03-01', gate: '0.1', carryTo: '2024-04-01' }],
    });
    await call('settings.save', SETTING);
    const { deals, carried } = await navOn('2024-02-29');
    expect([deals[0].amount, carried[0].date]).toEqual(['20200.00', '2024-03-31']);
  });

  it('is restated like any other: a new price leaves a debt, and a corrected order none', async () => {
    const { call, record } = await fund();
    await call('settings.save', SETTING);
    await call('nav.strike', { date: '2024-02-29' });
    const restate = async () =>
      (await call('nav.restate', { from: '2024-02-29', reason: 'Wrong' })).cash;
    const { id, cells } = (await call('rows.list', { kind: 'dealing' })).rows.at(-1);
    const values = { ...cells, amount: '', shares: '500' };
    await call('rows.save', { kind: 'dealing', values, replaces: id, reason: 'Half' });
    expect(await restate()).toEqual([]);
    record({ cash: [interest('2024-02-20', 2000)] });
    expect(await restate()).toMatchObject([{ date: '2024-03-01', owed: '500.00' }]);
  });

  it('stays as it was dealt when the setting changes later', async () => {
    const { call, navOn } = await fund();
    await call('nav.strike', { date: '2024-03-01' });
    await call('settings.save', { ...SETTING, effective: '2024-03-02' });
    expect((await navOn('2024-03-08')).checks).toEqual([]);
  });
});

describe('an investor', () => {
  const classes = 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100';
  const registerOf = (headings, ...rows) =>
    [`date,${headings},class,shares,price`, ...rows.map((row) => `${START},${row},A,10,100`)].join(
      '\n',
    );
  const orderOf = (cells, headings = 'investor') =>
    `date,${headings},class,type,amount\n${DAY},${cells},A,subscription,100`;
  const handedOver = () =>
    importingBook({
      classes,
      register: registerOf('Investor No,Investor name', '00417,Alder Trust', '00418,Birch LP'),
    });

  it("keeps a handover's number, and is found by it", async () => {
    const { apply, facts, call } = await handedOver();
    expect(facts('investors')).toEqual([
      { investor: 'Alder Trust', reference: '00417' },
      { investor: 'Birch LP', reference: '00418' },
    ]);
    await apply(orderOf('417', 'Investor No'), { kind: 'dealing' });
    const values = {
      date: DAY,
      investor: '00418',
      class: 'A',
      type: 'transfer',
      amount: '5',
      to: '00417',
    };
    await call('rows.save', { kind: 'dealing', values });
    expect(facts('dealing')).toMatchObject([
      { investor: 'Alder Trust' },
      { investor: 'Birch LP', to: 'Alder Trust' },
    ]);
  });

  it('is found by name where the book has ids', async () => {
    const register = registerOf('Investor ID,Investor name', 'INV1,Alder Trust');
    const { apply, facts } = await importingBook({ classes, register });
    await apply(orderOf('ALDER TRUST'), { kind: 'dealing' });
    expect(facts('dealing')).toMatchObject([{ investor: 'INV1' }]);
    expect(facts('investors')).toEqual([{ investor: 'INV1', name: 'Alder Trust' }]);
  });

  it('gets a number from a later file, and keeps it through a list of addresses', async () => {
    const { apply, facts } = await importingBook({
      classes,
      register: registerOf('investor', 'Alder Trust'),
    });
    const numbered = registerOf('Investor No,Investor name', '417,Alder Trust');
    expect((await apply(numbered, { kind: 'register' })).written).toBe(1);
    expect((await apply(numbered, { kind: 'register' })).written).toBe(0);
    await apply('investor,address\n417,1 Main St', { kind: 'investors', reason: 'Moved' });
    expect(facts('investors')).toEqual([
      { investor: 'Alder Trust', reference: '417', address: '1 Main St' },
    ]);
  });

  it.each([
    ['Alder Trust,00418', 'could be any of Alder Trust, Birch LP'],
    ['Alder Trust,00999', 'Alder Trust has the number 00417'],
    ['Cedar,00417', '00417 is the number of Alder Trust'],
  ])('is never guessed from %s', async (cells, cause) => {
    const { apply, facts } = await handedOver();
    await expect(
      apply(orderOf(cells, 'Investor name,Investor No'), { kind: 'dealing' }),
    ).rejects.toThrow(cause);
    expect(facts('dealing')).toEqual([]);
  });

  it('is not taken for a namesake', async () => {
    const register = registerOf('Investor ID,Investor name', 'INV1,J Smith', 'INV2,J Smith');
    const { apply, facts } = await importingBook({ classes, register });
    expect(facts('register').map(({ investor }) => investor)).toEqual(['INV1', 'INV2']);
    await expect(apply(orderOf('J Smith'), { kind: 'dealing' })).rejects.toThrow(
      'any of INV1, INV2',
    );
  });
});
