import { describe, expect, it } from 'vitest';
import { redemption, shareClass, subscription } from '../support/facts';
import { mergeFacts } from '../support/random-fund';
import { newBook } from '../support/session';
import { codesOf, founding, LAUNCH, navsOf } from './support';

const DEALT = '2025-06-30';
const NEXT = '2025-07-31';
const expense = (amount, date = '2025-06-15') => ({
  cash: [{ date, type: 'expense', currency: 'USD', amount: String(-amount) }],
});

async function afterDealing(order = redemption(DEALT, 'Leave')) {
  const book = await newBook(mergeFacts(founding(), { dealing: [order] }));
  const strike = async (date) =>
    (await book.call('nav.strike', { date, acceptWarnings: 'Seen' })).nav;
  await strike(LAUNCH);
  await strike(DEALT);
  const owing = async (date) =>
    (await book.call('nav.on', { date })).nav.balances
      .filter(({ account }) => !['cash', 'broughtForward'].includes(account))
      .map(({ account, amount }) => [account, amount]);
  return { ...book, strike, owing };
}

describe('a back-dated row that moves a price at which someone dealt', () => {
  it.each([
    ['left', redemption(DEALT, 'Leave')],
    ['joined', subscription(DEALT, 'New', 1e6)],
  ])('stops the next strike, whatever is accepted, if they %s', async (_, order) => {
    const { call, record, strike } = await afterDealing(order);
    record(expense(4e6));
    await expect(strike(NEXT)).rejects.toThrow(
      /move their price by 4.00%.*Restate from 30 Jun 2025/,
    );
    await expect(call('nav.strikeDue', { upTo: NEXT, acceptWarnings: 'Seen' })).rejects.toThrow(
      /4.00%/,
    );
    await call('nav.restate', { from: DEALT, reason: 'A missed expense' });
    expect(codesOf(await strike(NEXT))).toEqual([]);
  });

  it('stops it at the threshold and not below, and small ones add up', async () => {
    const { record, strike } = await afterDealing();
    record(expense(499_000));
    await strike(NEXT);
    record(expense(1000, '2025-06-16'));
    await expect(strike('2025-08-29')).rejects.toThrow(/by 0.50%/);
  });

  it('stops nothing where nobody dealt since', async () => {
    const { record, strike } = await afterDealing();
    await strike(NEXT);
    record(expense(4e6, '2025-07-15'));
    expect((await strike('2025-08-29')).netAssets).toBe('46000000.00');
  });

  it('is not got round by restating a later NAV alone', async () => {
    const { call, record, strike } = await afterDealing();
    await strike(NEXT);
    record(expense(4e6));
    await call('nav.restate', { from: NEXT, reason: 'Only July' });
    await expect(strike('2025-08-29')).rejects.toThrow(/Restate from 30 Jun 2025/);
  });

  it('can be left by a decision, which holds for good, though not for a new error', async () => {
    const { call, record, strike } = await afterDealing();
    await expect(call('nav.leaveUnrestated', { reason: 'Early' })).rejects.toThrow(
      /nothing to decide/,
    );
    record(expense(4e6));
    await call('nav.leaveUnrestated', { reason: 'The board so resolved' });
    const nav = await strike(NEXT);
    expect(nav.netAssets).toBe('46000000.00');
    expect(nav.notices).toContainEqual(
      expect.objectContaining({ cause: expect.stringContaining('The board so resolved') }),
    );
    record(expense(100, '2025-06-16'));
    await strike('2025-08-29');
    record(expense(1e6, '2025-06-17'));
    await expect(strike('2025-09-30')).rejects.toThrow(/by 1.04%/);
    expect((await call('book.verify')).errors).toEqual([]);
  });
});

describe('a withdrawn NAV that is struck again at another price', () => {
  it.each(['nav.strike', 'nav.strikeDue'])(
    'leaves the difference owing, by %s',
    async (command) => {
      const { call, record, strike, owing } = await afterDealing();
      for (const [amount, owed] of [
        [4e6, '2000000.00'],
        [2e6, '3000000.00'],
      ]) {
        record(expense(amount));
        await call('nav.withdraw', { date: DEALT, reason: 'A missed expense' });
        await call(command, {
          [command === 'nav.strike' ? 'date' : 'upTo']: DEALT,
          acceptWarnings: 'Seen',
        });
        expect(await owing(DEALT)).toEqual([['restatedCash', owed]]);
      }
      // The leaver was paid 50m, and 6m of expenses have gone out.
      expect(await strike(NEXT)).toMatchObject({
        netAssets: '47000000.00',
        cash: [{ balance: '44000000.00' }],
      });
      expect((await call('book.verify')).errors).toEqual([]);
    },
  );

  it('leaves nothing owing if it was withdrawn before the payment was due', async () => {
    const { call, record, strike, owing } = await afterDealing(
      redemption(DEALT, 'Leave', undefined, { settleDate: '2026-02-27' }),
    );
    record(expense(4e6));
    await call('nav.withdraw', { date: DEALT, reason: 'A missed expense' });
    await strike(DEALT);
    expect(await owing(DEALT)).toEqual([['dueToInvestors', '-48000000.00']]);
  });
});

it('a write-off says who bears it, and the manager then owes it until they pay', async () => {
  const { call, record, owing } = await afterDealing();
  record(expense(4e6));
  await call('nav.restate', { from: DEALT, reason: 'A missed expense' });
  const save = (more) =>
    call('rows.save', {
      kind: 'restatement-payments',
      values: { investor: 'Leave', currency: 'USD', amount: '2m', ...more },
    });
  await expect(save({ date: '2025-07-10', written_off: 'yes' })).rejects.toThrow(/who bears/);
  await save({ date: '2025-07-10', written_off: 'yes', borne_by: 'manager' });
  expect(await owing(NEXT)).toEqual([['dueFromManager', '2000000.00']]);
  await expect(save({ date: '2025-08-10', borne_by: 'administrator' })).rejects.toThrow(
    /owes the fund USD 0.00/,
  );
  await save({ date: '2025-08-10', borne_by: 'manager' });
  expect(await owing('2025-08-29')).toEqual([]);
  expect((await call('nav.on', { date: '2025-08-29' })).nav.netAssets).toBe('48000000.00');
});

it('an exchange rate more than 4 days old stops dealing, and nothing else', () => {
  const codesWith = (date, dealing) => {
    const classes = [shareClass({ class: 'E', currency: 'EUR' })];
    const fx = [LAUNCH, date].map((day) => ({ date: day, currency: 'EUR', rate: '1.1' }));
    const holder = subscription(LAUNCH, 'Euro', 1e6, { class: 'E' });
    return codesOf(
      navsOf([founding(), { classes, fx, dealing: [holder, ...dealing] }], [DEALT])[DEALT],
    );
  };
  const leaving = [redemption(DEALT, 'Leave', 1e6)];
  expect(codesWith('2025-06-25', leaving)).toEqual(['stale-rate']);
  expect(codesWith('2025-06-26', leaving)).toEqual([]);
  expect(codesWith('2025-06-25', [])).toEqual([]);
});
