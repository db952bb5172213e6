import { describe, expect, it } from 'vitest';
import { interest, redemption, shareClass, subscription } from '../support/facts';
import { importingBook } from '../support/importing';

const [START, DEALT, PAID, RELEASED] = ['2024-01-05', '2024-01-12', '2024-01-17', '2024-03-01'];

/** Beech leaves with 100,000, which is to be paid five days later. */
async function fundWith(terms = {}, facts = {}) {
  const book = await importingBook();
  const { call, record, apply, session } = book;
  record({
    classes: [shareClass()],
    dealing: [
      subscription(START, 'Ash', 100_000),
      subscription(START, 'Beech', 100_000),
      redemption(DEALT, 'Beech', undefined, { settleDate: PAID, ...terms }),
    ],
    ...facts,
  });
  const navOn = async (date) => (await call('nav.on', { date })).nav;
  const cashOn = async (date) => (await navOn(date)).cash[0].balance;
  const owedOn = async (date) =>
    (await call('ledger.cash', { date })).outstanding.map(
      ({ what, amount }) => `${what} ${amount}`,
    );
  const strike = (date) => call('nav.strike', { date, acceptWarnings: 'Seen' });
  const bank = (date) => call('reconcile.bank', { date });
  const addLine = (date, amount) =>
    apply(`date,currency,amount,text\n${date},USD,${amount},Wire`, { kind: 'bank-lines' });
  const pay = async (date, amount) => {
    await addLine(date, amount);
    const { unmatchedLines, owing } = await bank(date);
    return call('reconcile.pay', { date, line: unmatchedLines[0].key, owing: owing[0].key });
  };
  const leaveUnpaid = async (date) => {
    const view = await bank(date);
    const [lines, movements] = [view.unmatchedLines, view.unmatchedMovements].map((side) =>
      side.map(({ key }) => key),
    );
    return call('reconcile.match', { date, lines, movements, booking: 'unpaid' });
  };
  const correctOrder = async (values) => {
    const { id, cells } = (await call('rows.list', { kind: 'dealing' })).rows.at(-1);
    return call('rows.save', {
      kind: 'dealing',
      values: { ...cells, ...values },
      replaces: id,
      reason: 'Agreed',
    });
  };
  await strike(START);
  await strike(DEALT);
  return {
    ...book,
    session,
    navOn,
    cashOn,
    owedOn,
    strike,
    bank,
    addLine,
    pay,
    leaveUnpaid,
    correctOrder,
  };
}

describe('a holdback', () => {
  const DATED = { holdback: '0.1', holdbackDate: RELEASED };

  it('is payable until its date, and moves no price', async () => {
    const { cashOn, owedOn, navOn, call } = await fundWith(DATED);
    expect(await owedOn(DEALT)).toEqual([
      'Holdback payable -10000.00',
      'Redemption payable -90000.00',
    ]);
    expect([await cashOn(PAID), await cashOn(RELEASED)]).toEqual(['110000.00', '100000.00']);
    expect((await navOn(PAID)).netAssets).toBe('100000.00');
    expect(await owedOn(RELEASED)).toEqual([]);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('follows its date until it is paid', async () => {
    const { cashOn, correctOrder, strike, navOn } = await fundWith({ holdback: '0.1' });
    expect(await cashOn('2024-06-28')).toBe('110000.00');
    await correctOrder({ holdback_date: RELEASED });
    await strike(RELEASED);
    expect(await cashOn(RELEASED)).toBe('100000.00');
    await correctOrder({ holdback_date: '2024-04-01' });
    expect((await navOn('2024-03-08')).checks.map(({ code }) => code)).toContain(
      'dealt-entry-changed',
    );
  });

  it('with no date is paid from the bank, in parts', async () => {
    const { pay, owedOn, cashOn, bank, addLine, navOn } = await fundWith({ holdback: '0.1' });
    await addLine(PAID, -90_000);
    await pay('2024-02-01', -4000);
    expect(await owedOn('2024-02-01')).toEqual(['Holdback payable -6000.00']);
    await pay('2024-02-20', -6000);
    expect([await owedOn(RELEASED), await cashOn(RELEASED)]).toEqual([[], '100000.00']);
    expect((await navOn(RELEASED)).unsettled).toEqual([]);
    expect(await bank(RELEASED)).toMatchObject({ unmatchedLines: [], unmatchedMovements: [] });
  });

  it('that is paid early in part is not paid twice', async () => {
    const { pay, cashOn, addLine, strike } = await fundWith(DATED);
    await addLine(PAID, -90_000);
    await pay('2024-02-01', -4000);
    expect(await cashOn(RELEASED)).toBe('100000.00');
    await strike('2024-02-02');
    expect([await cashOn('2024-02-02'), await cashOn(RELEASED)]).toEqual([
      '106000.00',
      '100000.00',
    ]);
  });

  it('cannot be overpaid from the bank, and is a warning if it is by hand', async () => {
    const { pay, addLine, call, navOn, facts } = await fundWith({ holdback: '0.1' });
    await addLine(PAID, -90_000);
    await expect(pay('2024-02-01', -10_001)).rejects.toThrow('no part of');
    expect(facts('part-payments')).toEqual([]);
    const values = {
      date: '2024-02-01',
      payable: 'holdback',
      party: 'beech',
      currency: 'USD',
      amount: '-10001',
    };
    await call('rows.save', { kind: 'part-payments', values });
    expect((await navOn('2024-02-02')).checks).toMatchObject([
      { code: 'investor-overpaid', place: 'Beech' },
    ]);
  });

  it('takes a restated price, so only what was paid leaves a debt', async () => {
    const { record, call, strike, owedOn, cashOn } = await fundWith(DATED);
    await strike('2024-01-19');
    record({ cash: [interest('2024-01-08', 2000)] });
    await call('nav.restate', { from: DEALT, reason: 'Interest' });
    // The clock is past both payments, so each was made at the old price.
    expect(await cashOn('2024-01-19')).toBe('112000.00');
    expect(await cashOn(RELEASED)).toBe('102000.00');
    expect(await owedOn(RELEASED)).toEqual(['Owing after restatements -1000.00']);
  });

  it('is kept back from each part of a gated order', async () => {
    const gate = { 'dealing-days': [{ date: DEALT, gate: '0.2', carryTo: '2024-02-02' }] };
    const { strike, owedOn, correctOrder, cashOn } = await fundWith(DATED, gate);
    await correctOrder({ holdback_date: '2024-04-01' });
    await strike('2024-02-02');
    expect(await owedOn(RELEASED)).toEqual([
      'Holdback payable -4000.00',
      'Holdback payable -6000.00',
    ]);
    expect(await cashOn('2024-04-01')).toBe('100000.00');
  });

  it.each([
    ['subscription,5,10%,', 'no proceeds'],
    ['redemption,5,100%,', 'out of range'],
    ['redemption,5,,2024-06-01', 'no holdback'],
    ['redemption,5,10%,2024-01-31', 'before the rest'],
  ])('is refused as %s', async (cells, cause) => {
    const { apply } = await fundWith();
    const csv = `date,investor,class,type,amount,holdback,holdback_date\n2024-02-02,Ash,A,${cells}`;
    await expect(apply(csv, { kind: 'dealing' })).rejects.toThrow(cause);
  });
});

describe('a bank line that pays part of a payable', () => {
  it.each([
    ['on its settle date', PAID],
    ['on its own day, which is struck', undefined],
  ])('leaves the rest of a redemption payable %s', async (_when, settleDate) => {
    const fund = await fundWith({ settleDate });
    const { addLine, leaveUnpaid, owedOn, bank, pay, call, navOn, strike } = fund;
    await addLine(settleDate ?? DEALT, -90_000);
    await leaveUnpaid('2024-01-19');
    await strike('2024-01-19');
    expect(await owedOn('2024-01-19')).toEqual(['Redemption payable, left unpaid -10000.00']);
    expect((await navOn('2024-01-19')).netAssets).toBe('100000.00');
    await pay('2024-02-01', -10_000);
    expect(await owedOn('2024-02-01')).toEqual([]);
    expect(await bank('2024-02-01')).toMatchObject({ unmatchedLines: [], unmatchedMovements: [] });
    const { books } = await call('ledger.cash', { from: START, date: '2024-02-01' });
    expect(books[0].lines.map(({ amount }) => amount).slice(-2)).toEqual([
      '-90000.00',
      '-10000.00',
    ]);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('leaves the rest of a trade payable, and takes no more than that later', async () => {
    const { addLine, leaveUnpaid, owedOn, record, call, pay } = await fundWith();
    record({
      securities: [{ id: 'MONEY', type: 'fund', currency: 'USD' }],
      trades: [{ date: '2024-02-01', bond: 'MONEY', face: '5000', price: '1' }],
    });
    await addLine('2024-02-01', -3000);
    await leaveUnpaid('2024-02-02');
    expect(await owedOn('2024-02-02')).toEqual([
      'Trades awaiting settlement, left unpaid -2000.00',
    ]);
    const values = {
      date: '2024-02-09',
      payable: 'trade',
      party: 'MONEY',
      currency: 'USD',
      amount: '-2001',
    };
    await expect(call('rows.save', { kind: 'part-payments', values })).rejects.toThrow(
      'was left unpaid',
    );
    await pay('2024-02-09', -2000);
    expect(await owedOn('2024-02-09')).toEqual([]);
  });

  it('is refused if it is more than was due', async () => {
    const { addLine, leaveUnpaid } = await fundWith();
    await addLine(PAID, -100_035);
    await expect(leaveUnpaid('2024-01-19')).rejects.toThrow('no part of');
  });
});
