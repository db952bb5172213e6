import { expect, it } from 'vitest';
import { subscription } from '../support/facts';
import { DEALING_DAY, FOUNDING, LANDFALL, LAUNCH } from '../support/hurricane';
import { newBook } from '../support/session';

async function fund() {
  const opened = await newBook(FOUNDING);
  opened.record(LANDFALL);
  const strikeUpTo = (upTo) => opened.call('nav.strikeDue', { upTo, acceptWarnings: 'Test' });
  return { ...opened, strikeUpTo };
}

it('has a register only once a NAV is struck, and one for each struck NAV', async () => {
  const { call, strikeUpTo } = await fund();
  expect(await call('investors.register')).toMatchObject({ date: null, investors: [] });
  await strikeUpTo(DEALING_DAY);
  expect((await call('investors.register', { upTo: LAUNCH })).investors).toMatchObject([
    { id: 'Ash', value: '60000000.00', part: 0.6 },
    { id: 'Beech', value: '40000000.00', part: 0.4 },
  ]);
  // The layer is pocketed at 10m before Beech leaves, so Beech keeps 40% of it.
  expect((await call('investors.register')).investors).toMatchObject([
    { id: 'Ash', value: '48000000.00' },
    { id: 'Cedar', value: '8000000.00' },
    { id: 'Beech', value: '4000000.00' },
  ]);
});

it('lists the orders that no strike has dealt, even a twin of one that was', async () => {
  const { call, record, strikeUpTo } = await fund();
  await strikeUpTo(LAUNCH);
  record({ dealing: [subscription(LAUNCH, 'Ash', 60e6)] });
  const { pending } = await call('investors.orders');
  expect(pending.map(({ fact, isLate }) => [fact.investor, isLate])).toEqual([
    ['Ash', true],
    ['Beech', false],
    ['Cedar', false],
  ]);
  await call('nav.restate', { from: LAUNCH, reason: 'A second order' });
  await strikeUpTo(DEALING_DAY);
  expect((await call('investors.orders')).pending).toEqual([]);
});

it("gives an investor's account from the first deal, and follows a restatement", async () => {
  const { call, record, strikeUpTo } = await fund();
  await strikeUpTo(DEALING_DAY);
  const account = (investor) => call('investors.account', { investor });
  expect((await account('Cedar')).points).toHaveLength(1);
  // Beech has 40% of the main pool's 70m, and of the pocket's 10m.
  expect(await account('Beech')).toMatchObject({
    subscribed: '40000000.00',
    redeemed: '28000000.00',
    gain: '-8000000.00',
    value: '4000000.00',
  });

  record({ cash: [{ date: DEALING_DAY, type: 'interest', currency: 'USD', amount: '1000000' }] });
  await call('nav.restate', { from: DEALING_DAY, reason: 'Missed interest' });
  expect(await account('Beech')).toMatchObject({ redeemed: '28400000.00', gain: '-7600000.00' });
});
