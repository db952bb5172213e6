import { expect, test } from 'vitest';
import { bond, redemption, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const line = (date, amount, text) => ({ date, currency: 'USD', amount, text });

test('a redemption that is paid in part stays payable, until the bank pays the rest', async () => {
  const { page, press, showTab, submit, expectText, ...fund } = await openFund({
    classes: [shareClass()],
    dealing: [
      subscription('2025-01-03', 'Alder', 6_000_000),
      subscription('2025-01-03', 'Birch', 4_000_000),
      redemption('2025-01-10', 'Birch', undefined, { settleDate: '2025-01-15' }),
    ],
    'bank-lines': [
      line('2025-01-15', '-3600000', 'Wire to Birch'),
      line('2025-02-14', '-400000', 'Balance of proceeds'),
    ],
  });
  await fund.goTo('cash');
  await fund.setDay('Up to', '2025-01-31');
  await showTab('Bank');
  for (const name of ['Wire to Birch', 'Redemption paid'])
    await page.getByRole('checkbox', { name }).check();
  expect(await page.getByRole('button', { name: 'book it as interest' }).count()).toBe(0);
  await press('Match, and leave the rest owing');
  await expectText('Nothing is left over');
  await showTab('Owed and owing');
  await expectText('Redemption payable, left unpaid');
  await expectText('400,000.00');

  await fund.setDay('Up to', '2025-02-14');
  await showTab('Bank');
  await press('Payment…');
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Book the payment');
  await expectText('Nothing is left over');
  await showTab('Owed and owing');
  await expectText('Nothing is payable or receivable.');
  expect(fund.errors).toEqual([]);
});

test("an index is offered its market's terms, and an old calendar its correction", async () => {
  const { page, press, showTab, submit, expectText, call, ...fund } = await openFund({
    bonds: [bond({ index: 'SOFR' })],
    holidays: [{ calendar: 'us-government-bond', date: '2026-04-03' }],
  });
  await fund.goTo('data');
  await showTab('Rows');
  await press(/^Indexes/);
  await expectText('compounded daily, on a year of 360 days');
  await press('Add these terms…');
  await submit('Add index');
  await press('Add index');
  await fund.dialog().getByLabel('Index', { exact: true }).fill('SONIA');
  await press('Use these terms');
  await submit('Add index');
  expect((await call('rows.list', { kind: 'indexes' })).rows).toMatchObject([
    { cells: { index: 'SOFR', currency: 'USD', basis: '360', compounding: 'daily' } },
    { cells: { index: 'SONIA', currency: 'GBP', basis: '365', compounding: 'daily' } },
  ]);

  await press(/^Holidays/);
  await expectText('closed on 3 Apr 2026');
  await press('Correct the calendar');
  await expect.poll(() => page.getByText('Open on Good Friday').count()).toBe(0);
  expect(fund.errors).toEqual([]);
});
