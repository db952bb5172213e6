import { describe, expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { noticesAbout } from '@domain/unlikely';
import { marksOn, redemption, snapshotWith } from '../support/facts';
import { mergeFacts } from '../support/random-fund';
import { newBook } from '../support/session';
import { founding, layer, LAUNCH, report } from './support';

const DEALT = '2025-09-30';
const TOTAL_LOSS = report('LAYER', 900e6, '2025-10-03');
const FUND = mergeFacts(founding(), {
  contracts: [layer()],
  dealing: [redemption(DEALT, 'Leave')],
});

async function launched(facts = {}) {
  const book = await newBook(mergeFacts(FUND, facts));
  const strike = (date) => book.call('nav.strike', { date, acceptWarnings: 'Seen' });
  await strike(LAUNCH);
  const recoveryOn = async (date) => (await book.call('marks.on', { date })).positions[0].recovery;
  return { ...book, strike, recoveryOn };
}

describe('an advice that is dated after the NAV', () => {
  it('is in that NAV if the book has it at the strike, so the leaver bears half', async () => {
    const { strike } = await launched({ losses: [TOTAL_LOSS] });
    const { nav } = await strike(DEALT);
    // 100m, with 3m of premium, less the 20m limit.
    expect(nav.netAssets).toBe('83000000.00');
    expect(nav.deals.map(({ amount }) => amount)).toEqual(['41500000.00']);
  });

  it('is news if it comes after the strike: no error, and no part of a restatement', async () => {
    const { call, record, strike, recoveryOn } = await launched();
    const { nav } = await strike(DEALT);
    record({ losses: [TOTAL_LOSS] });
    expect([await recoveryOn(DEALT), await recoveryOn('2025-10-01')]).toEqual([
      '0.00',
      '20000000.00',
    ]);
    expect(await call('nav.backDated')).toEqual([]);
    const { moves } = await call('nav.restate', { from: DEALT, reason: 'Checking' });
    expect(moves).toEqual([]);
    expect((await call('nav.on', { date: DEALT })).nav.netAssets).toBe(nav.netAssets);
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('counts once the NAV that it missed is withdrawn, and both versions verify', async () => {
    const { call, record, strike } = await launched();
    await strike(DEALT);
    record({ losses: [TOTAL_LOSS] });
    await call('nav.withdraw', { date: DEALT, reason: 'The advice came before anyone was told' });
    expect((await strike(DEALT)).nav.netAssets).toBe('83000000.00');
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('keeps its standing when it is corrected, which is then back-dated', async () => {
    const { call, strike, recoveryOn } = await launched({ losses: [TOTAL_LOSS] });
    await strike(DEALT);
    const [{ id, cells }] = (await call('rows.list', { kind: 'losses' })).rows;
    const values = { ...cells, loss: '110000000' };
    await call('rows.save', { kind: 'losses', replaces: id, values, reason: 'Mistyped' });
    expect(await recoveryOn(DEALT)).toBe('10000000.00');
    expect(await call('nav.backDated')).toMatchObject([{ from: DEALT }]);
    await expect(strike('2025-10-31')).rejects.toThrow(/Restate from 30 Sep 2025/);
  });
});

describe('a report', () => {
  const recoveryOn = (losses, day, settings = {}) =>
    marksOn(snapshotWith({ contracts: [layer()], losses }, settings), day)[0];

  it('counts from its event, but from no more than 30 days back, or as the book is set', () => {
    const late = [report('LAYER', 110e6, '2025-11-19')];
    const recoveries = (days, ...rest) =>
      days.map((day) => recoveryOn(rest[0], day, rest[1]).recovery);
    expect(recoveries(['2025-09-19', '2025-09-20'], [TOTAL_LOSS])).toEqual(['0.00', '20000000.00']);
    expect(recoveries(['2025-10-19', '2025-10-20'], late)).toEqual(['0.00', '10000000.00']);
    expect(recoveries(['2025-11-13', '2025-11-14'], late, { lookBackDays: 5 })).toEqual([
      '0.00',
      '10000000.00',
    ]);
  });

  it('has its claims paid only from its own date', () => {
    const paid = [report('LAYER', 110e6, '2025-10-10', { paid: '4000000' })];
    expect(recoveryOn(paid, '2025-10-09')).toMatchObject({
      recovery: '10000000.00',
      claimsPaid: '0.00',
    });
    expect(recoveryOn(paid, '2025-10-10').claimsPaid).toBe('4000000.00');
  });

  it('counts only from its own date under version 2', () => {
    const snapshot = snapshotWith({ contracts: [layer()], losses: [TOTAL_LOSS] }).under(rulesOf(2));
    expect(marksOn(snapshot, DEALT)[0].recovery).toBe('0.00');
  });

  it('is doubted if it dates its event otherwise, or if a later 0 hides it', () => {
    const cleared = report('LAYER', 0, '2025-10-01');
    const advice = report('LAYER', 110e6, '2025-09-28', { eventDate: '2025-09-21' });
    const events = [{ event: 'Storm', date: '2025-09-20' }];
    const snapshot = snapshotWith({ contracts: [layer()], events, losses: [cleared, advice] });
    const fields = noticesAbout(snapshot, { losses: [advice] }).map(({ field }) => field);
    expect(fields).toEqual(['event_date', 'reported_date']);
  });
});
