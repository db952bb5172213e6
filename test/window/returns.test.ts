import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { contract, FLAT, interest, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const NAME = 'Gulf Coast homeowners, second layer';

/** Its layer earns 100 a day. */
const openStruck = () =>
  openFund(
    {
      classes: [shareClass()],
      dealing: [subscription('2024-01-01', 'Alder', 1_000_000)],
      contracts: [
        contract({
          name: NAME,
          cedant: 'Gulf Mutual',
          inception: '2024-01-02',
          attachment: '0',
          limit: '500000',
          premium: '36500',
          perils: FLAT,
        }),
      ],
      cash: [interest('2024-01-10', 500)],
    },
    ({ call }) => call('nav.strikeDue', { upTo: '2024-01-12', acceptWarnings: 'Seen' }),
  );

test('a manager sees what made the return, and writes about it on the factsheet', async () => {
  const fund = await openStruck();
  const { page, press, showTab, expectRows, submit } = fund;
  await press('What made the return');
  await showTab('By cedant');
  await expectRows('Result', [
    ['Gulf Mutual', '1,100.00', '1,100.00', '11.00', ''],
    ['Interest on cash', '500.00', '500.00', '5.00', ''],
  ]);
  await page.getByLabel('Period', { exact: true }).selectOption('From 5 Jan 2024');
  await fund.expectText('USD 1,200.00');
  expect(await fund.accessibilityFaults()).toEqual([]);

  await press('Export…');
  await page.getByRole('radio', { name: /^Factsheet/ }).check();
  await fund.dialog().getByRole('button', { name: 'Commentary…' }).click();
  await page.getByLabel('Commentary', { exact: true }).waitFor();
  await submit('Keep', { Commentary: 'A <i>quiet</i> start.' });
  const file = join(fund.folder, 'factsheet.pdf');
  await fund.willChoose(file);
  await press('Save…');
  await expect.poll(() => existsSync(file), { timeout: 30_000 }).toBe(true);
  if (hasPoppler()) expect(pdfPages(file)[1]).toContain('A <i>quiet</i> start.');

  await press('Commentary…');
  expect(await page.getByLabel('Commentary', { exact: true }).inputValue()).toContain('quiet');
  await press('Cancel');
  await showTab('By deal');
  await fund.openRow(NAME);
  await page.getByRole('heading', { level: 1, name: NAME }).waitFor();
  expect(fund.errors).toEqual([]);
});

test('Marks shows how a position is moving, with its name on one line', async () => {
  const fund = await openStruck();
  const { page } = fund;
  await fund.goTo('marks');
  await fund.setDay('Valuation day', '15 Jan 2024');
  await page.getByRole('img', { name: 'Gain since 2 Jan 2024: USD 1,300.00' }).waitFor();
  // 464,900 of 1,001,900, and three days' premium.
  await page.getByRole('row', { name: /^LAYER.* 464,900\.00 46\.40% 300\.00/ }).waitFor();
  expect((await page.getByText(NAME).boundingBox()).height).toBeLessThan(20);
  expect(await fund.accessibilityFaults()).toEqual([]);
  expect(fund.errors).toEqual([]);
});
