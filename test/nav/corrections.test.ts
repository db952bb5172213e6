import { describe, expect, it } from 'vitest';
import { bond, interest, redemption, shareClass, subscription } from '../support/facts';
import { importingBook } from '../support/importing';
import { newBook } from '../support/session';

const [START, SECOND, THIRD, NEXT] = ['2024-01-05', '2024-01-12', '2024-01-19', '2024-01-26'];
const FOUNDING = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 100_000)] };

/** Beech leaves and Cedar joins at a price that turns out to be 1% too low. */
async function restated(settleDate) {
  const opened = await newBook({
    ...FOUNDING,
    dealing: [
      ...FOUNDING.dealing,
      subscription(START, 'Beech', 100_000),
      redemption(SECOND, 'Beech', undefined, { settleDate }),
      subscription(SECOND, 'Cedar', 10_100),
    ],
  });
  const { call, record } = opened;
  await call('nav.strikeDue', { upTo: THIRD });
  record({ cash: [interest('2024-01-08', 2000)] });
  const restatement = await call('nav.restate', { from: SECOND, reason: 'Interest' });
  const figures = async (date) => {
    const { cash, pools, netAssets } = (await call('nav.on', { date })).nav;
    return { cash: cash[0].balance, other: pools[0].other, netAssets };
  };
  const settle = (amount, written_off, borne_by = '') =>
    call('rows.save', {
      kind: 'restatement-payments',
      values: { date: NEXT, investor: 'Beech', currency: 'USD', amount, written_off, borne_by },
    });
  return { ...opened, restatement, figures, settle };
}

describe('a restatement', () => {
  it('shows a payment that was made after the last NAV as it was paid, in one line', async () => {
    const { call, record } = await restated(NEXT);
    record({ cash: [interest('2024-01-09', -600)] });
    await call('nav.restate', { from: SECOND, reason: 'Less interest' });
    const { outstanding } = await call('ledger.cash', { date: THIRD });
    expect(outstanding.map(({ account, amount }) => [account, amount])).toEqual([
      ['dueToInvestors', '-100000.00'],
      ['restatedCash', '-700.00'],
    ]);
    const [{ lines }] = (await call('ledger.cash', { date: NEXT })).books;
    const paid = lines.filter(({ date }) => date === NEXT);
    expect(paid.map(({ amount }) => amount)).toEqual(['-100000.00']);
  });

  it('keeps corrected shares apart from cash owed, and carries that cash', async () => {
    const { restatement, figures, call } = await restated();
    expect(restatement.shares).toMatchObject([{ investor: 'Cedar', change: '-1.0000' }]);
    expect(restatement.cash).toMatchObject([{ investor: 'Beech', owed: '1000.00' }]);
    // The bank paid 100,000, and not the 101,000 that it should have.
    const carried = { cash: '112100.00', other: '-1000.00', netAssets: '111100.00' };
    expect([await figures(THIRD), await figures(NEXT)]).toEqual([carried, carried]);
    const [{ lines }] = (await call('ledger.cash', { date: THIRD })).books;
    expect(lines.filter(({ date }) => date === SECOND).map(({ amount }) => amount)).toEqual([
      '-100000.00',
      '10100.00',
    ]);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('stops carrying it once it is paid, or written off', async () => {
    const [paid, waived] = [await restated(), await restated()];
    await expect(paid.settle('1000', 'no')).rejects.toThrow('the fund owes Beech USD 1,000.00');
    await paid.settle('-1000', 'no');
    await waived.settle('-1000', 'yes', 'fund');
    await expect(paid.settle('-0.01', 'no')).rejects.toThrow('USD 0.00');
    const after = (cash) => ({ cash, other: '0.00', netAssets: cash });
    expect(await paid.figures(NEXT)).toEqual(after('111100.00'));
    expect(await waived.figures(NEXT)).toEqual(after('112100.00'));
  });

  it('owes nothing twice when it is restated again', async () => {
    const { call, record, figures } = await restated();
    record({ cash: [interest('2024-01-09', -500)] });
    const { cash } = await call('nav.restate', { from: SECOND, reason: 'Less' });
    expect(cash).toMatchObject([{ investor: 'Beech', owed: '-250.00' }]);
    expect((await figures(THIRD)).other).toBe('-750.00');
  });

  it('only corrects a payment that has not been made yet', async () => {
    const { restatement, figures } = await restated('2026-06-30');
    expect([restatement.cash, (await figures(THIRD)).other]).toEqual([[], '-101000.00']);
  });
});

describe('withdrawing', () => {
  it('takes back only the latest NAV, keeps it, and lets its date be struck again', async () => {
    const { call, record } = await newBook(FOUNDING);
    await call('nav.strikeDue', { upTo: SECOND });
    const withdraw = (date) => call('nav.withdraw', { date, reason: 'Too soon' });
    await expect(withdraw(START)).rejects.toThrow('Only the latest');
    await withdraw(SECOND);
    const [{ id: change, reason }] = await call('changes.list');
    expect(reason).toBe('Too soon');
    await expect(call('changes.undo', { change, reason: 'No' })).rejects.toThrow(
      'cannot be undone',
    );
    expect((await call('nav.on', { date: SECOND })).status).toBe('draft');

    record({ cash: [interest(SECOND, 5)] });
    expect((await call('nav.calendar')).backDated).toEqual([]);
    const again = await call('nav.strike', { date: SECOND });
    expect([again.strike.version, again.nav.netAssets]).toEqual([2, '100005.00']);
    expect((await call('nav.on', { date: SECOND, version: 1 })).status).toBe('withdrawn');
    expect(await call('book.verify')).toMatchObject({ strikes: 3, errors: [] });
  });
});

describe('a struck NAV', () => {
  it("opens a figure as it was struck, and says what today's facts give", async () => {
    const bid = (price) => ({ date: THIRD, bond: 'BOND', broker: 'North', bid: price });
    const { call, session } = await newBook({
      ...FOUNDING,
      bonds: [bond()],
      trades: [{ date: '2024-01-15', bond: 'BOND', face: '10000', price: '100' }],
      prices: [bid('100')],
    });
    await call('nav.strikeDue', { upTo: THIRD });
    const [{ id }] = session.book.facts.standing('prices');
    await call('rows.save', { kind: 'prices', values: bid('99'), replaces: id, reason: 'Typo' });
    expect(await call('positions.get', { id: 'BOND', date: THIRD, version: 1 })).toMatchObject({
      working: { value: '10008.00' },
      struck: { valueNow: '9908.00' },
    });
  });

  it('records the versions of the rules and of the app', async () => {
    const { call } = await newBook(FOUNDING);
    const { strike } = await call('nav.strike', { date: START });
    expect(strike).toMatchObject({ rules: 3, appVersion: expect.stringMatching(/^\d+\.\d+\./) });
  });
});

describe('a notice needs no reason, and tells of', () => {
  const codesOf = ({ nav }) => nav.notices.map(({ code }) => code);

  it('a date that has not come yet', async () => {
    const { call } = await newBook(FOUNDING, { now: '2024-01-11T12:00:00Z' });
    expect(codesOf(await call('nav.strike', { date: START }))).not.toContain('future-date');
    expect(codesOf(await call('nav.strike', { date: SECOND }))).toContain('future-date');
  });

  it('a rate in use that is more than a month old', async () => {
    const { call } = await newBook({
      ...FOUNDING,
      fx: ['EUR', 'CHF'].map((currency) => ({ date: START, currency, rate: '1' })),
      cash: [{ ...interest(SECOND, 1), currency: 'EUR' }],
    });
    const oldRates = async (date) =>
      (await call('nav.on', { date })).nav.notices.filter(({ code }) => code === 'old-rate');
    expect(await oldRates('2024-02-05')).toEqual([]);
    expect(await oldRates('2024-02-06')).toMatchObject([{ place: 'EUR' }]);
  });

  it('what was unlikely as it was imported, at the next strike and no later', async () => {
    const { call, record, apply } = await importingBook();
    record(FOUNDING);
    await call('nav.strike', { date: START });
    await apply(`date,investor,class,type,amount\n${SECOND},Ashe,A,subscription,500`);
    expect(codesOf(await call('nav.strike', { date: SECOND }))).toContain('doubt');
    expect(codesOf(await call('nav.strike', { date: THIRD }))).not.toContain('doubt');
  });
});
