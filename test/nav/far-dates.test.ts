import { expect, it } from 'vitest';
import { shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const fund = () =>
  newBook(
    { classes: [shareClass()], dealing: [subscription('2026-01-02', 'Ash', 1000)] },
    { now: '2026-01-15T12:00:00' },
  );

it('strikes no NAV more than a week ahead', async () => {
  const { call } = await fund();
  await expect(call('nav.strikeDue', { upTo: '2027-02-05' })).rejects.toThrow(/a week ahead/);
  expect(await call('nav.history')).toEqual([]);
  await call('nav.strikeDue', { upTo: '2026-01-22' });
  await expect(call('nav.strike', { date: '2026-01-23' })).rejects.toThrow(/a week ahead/);
  expect((await call('nav.strike', { date: '2026-01-22' })).status).toBe('struck');
});

it("asks about a row that is dated far outside the fund's life, and about no other", async () => {
  const { call } = await fund();
  const noticesOf = async (text) => (await call('import.preview', { text })).notices;
  const dates = ['2026-02-06', '2062-02-06', '2006-02-06', '2029-02-06'];
  const cash = dates.map((date, n) => `${date},interest,USD,${n + 1}`).join('\n');
  expect(await noticesOf(`date,type,currency,amount\n${cash}`)).toMatchObject([
    { field: 'date', cause: expect.stringMatching(/^6 Feb 2062 is over five years after/) },
    { field: 'date', cause: expect.stringMatching(/^6 Feb 2006 is over five years before/) },
  ]);
  const rates = 'date,index,rate\n2006-02-06,SOFR,4%\n2062-02-06,SOFR,4%';
  expect(await noticesOf(rates)).toMatchObject([{ cause: expect.stringContaining('2062') }]);
});
