import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { openFund } from '../support/screens';
import { fileOf } from '../tables/support';
import { catalogueOf, investors, TWO_STATES } from '../what-if/support';

const TERM = 'USD,2026-01-01,2026-12-31';
// The figures are worked out in test/what-if/plans.test.ts.
const SUBMISSIONS = [
  'Ref,Cedant,Type,Ccy,Inception,Expiry,Attachment,Limit,Premium,Loss table,Side,Max line',
  `FL,Palm,Cat XL,${TERM},100,100,10,florida,,100%`,
  `TX,Star,Cat XL,${TERM},100,100,4,texas,,50%`,
  `HEDGE,,ILW,${TERM},100,50,2,industry,bought,100%`,
];

it('takes a broker’s list to a booked plan', async () => {
  const w = await openFund(investors(1000), async ({ call, record }) => {
    for (const [name, { lines, ...options }] of Object.entries(catalogueOf('Model'))) {
      await call('tables.import', { file: fileOf(lines), name, ...options });
    }
    record({ contracts: TWO_STATES });
  });
  const { page, press, expectText } = w;
  const share = (id) => page.getByLabel(`Share of ${id}`);
  const limits = page.getByRole('table', { name: 'Limits of the plan' });
  await w.goTo('what-if');
  await w.setDay('Valuation day', '2025-12-31');
  await w.showTab('Should I write or buy this?');
  await w.drop(fileOf(SUBMISSIONS, 'list.csv'));
  await press(/^Import 3 rows/);
  await expectText('The plan’s 3 lines have an expected gain of USD 9.25.');

  await page.getByLabel('Most TVaR 1 in 100').fill('plenty');
  await expectText('"plenty" is not an amount.');
  await page.getByLabel('Most TVaR 1 in 100').fill('80');
  await press('Find the best lines');
  await expect.poll(async () => Number(await share('HEDGE').inputValue())).toBeCloseTo(50, 2);
  await expect.poll(() => limits.innerText()).toMatch(/TVaR 1 in 100\s+80\s+80\s+Binds/);
  await press('Save the plan…');
  await w.submit('Save', { Name: 'Hedged' });

  await share('FL').fill('62,5');
  await page.keyboard.press('Tab');
  await page.getByLabel('Include TX').uncheck();
  await expectText('The plan’s 2 lines have an expected gain of USD 4.84.');
  await press('Save the plan…');
  await w.submit('Save', { Name: 'Smaller' });
  await w.expectRows('Saved plans', [
    ['Hedged', '3', '10', '139', '75', '80', '85', ''],
    ['Smaller', '2', '5', '57', '38', '44', '50', ''],
  ]);
  expect(await w.accessibilityFaults()).toEqual([]);

  const file = join(w.folder, 'plan.pdf');
  await w.willChoose(file);
  await press('PDF…');
  await page.getByText('Saved plan.pdf').waitFor();
  expect(readFileSync(file, 'latin1')).toMatch(/^%PDF/);

  await press('Book the plan…');
  await w.submit('Book 2 lines');
  const risk = await w.call('risk.run', { date: '2025-12-31' });
  expect([risk.expectedGain.amount, risk.claims.tvar100.amount]).toEqual(['4.84', '43.75']);
  expect((await w.call('deals.list')).map(({ name }) => name)).toEqual(['TX']);
  expect(w.errors).toEqual([]);
});
