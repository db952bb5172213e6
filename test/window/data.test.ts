import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONTRACT_HEADER, EVERY_KIND, importingBook, WIND_ROW } from '../support/importing';
import { openWindow } from '../support/window';

async function openData() {
  const book = await importingBook();
  book.session.use(undefined);
  const window = await openWindow();
  await window.openBook(book.file);
  await window.goTo('data');
  const button = (name) =>
    window.page.getByRole('button', { name, exact: typeof name === 'string' });
  const rowsOf = async (kind) =>
    (await window.call('rows.list', { kind })).rows.map(({ cells }) => cells);
  return { ...window, fileOf: book.fileOf, button, rowsOf };
}

test('files are dropped, put right in the preview, imported and undone', async () => {
  const window = await openData();
  const { page, button, fileOf, rowsOf } = window;
  expect(await window.accessibilityFaults()).toEqual([]);

  const deals = (expiry) =>
    `${CONTRACT_HEADER.replace('limit', 'Size')}\n${WIND_ROW.replace('2024-01-01', '06/01/2024').replace('2024-12-31', expiry)}`;
  const contracts = fileOf(deals('2023-12-31'), 'deals.csv');
  await window.drop(fileOf(EVERY_KIND.losses, 'claims.csv'), contracts);

  // The contracts come up first, since the losses name them.
  await page.getByRole('heading', { name: 'deals.csv' }).waitFor();
  await page.getByLabel('Limit', { exact: true }).selectOption({ label: 'G: Size' });
  await button('Month first').click();
  await page.getByText('is before the inception, 1 Jun 2024').waitFor();
  expect(await button('Import').isDisabled()).toBe(true);
  expect(await window.accessibilityFaults()).toEqual([]);

  writeFileSync(contracts, deals('2024-12-31'));
  await button('Read again').click();
  await button('Import 1 row').click();
  await page.getByRole('heading', { name: 'claims.csv' }).waitFor();
  await button('Import 1 row').click();
  await page.getByText('Imported 1 row from claims.csv').waitFor();
  expect(await rowsOf('contracts')).toMatchObject([
    { inception: '2024-06-01', limit: '604000000' },
  ]);
  expect(await rowsOf('losses')).toHaveLength(1);

  await button('Undo').last().click();
  await expect.poll(() => rowsOf('losses'), { timeout: 10_000 }).toEqual([]);

  await window.app.evaluate(({ clipboard }) =>
    clipboard.writeText('Date\tCcy\tRate\n5 Jan 2024\tEUR\t1,09'),
  );
  await button('Paste rows…').click();
  await page.keyboard.press('ControlOrMeta+V');
  await button('Import 1 row').click();
  await expect.poll(() => rowsOf('fx'), { timeout: 10_000 }).toMatchObject([{ rate: '1.09' }]);

  const template = join(window.folder, 'template.xlsx');
  await window.willChoose(template);
  await button('Template for Dealing as Excel').click();
  await expect.poll(() => existsSync(template), { timeout: 30_000 }).toBe(true);
  expect(window.errors).toEqual([]);
});

test('a contract is added, corrected and removed in forms, and a setting is changed', async () => {
  const window = await openData();
  const { page, button, rowsOf } = window;
  const field = (label) => page.getByRole('dialog').getByLabel(label, { exact: true });
  await page.getByRole('tab', { name: 'Rows' }).click();
  await button('Add contract').click();

  await field('Type').selectOption('Aggregate');
  expect([await field('Event cap').count(), await field('Reinstatements').count()]).toEqual([1, 0]);
  const typed = {
    ID: '<b>STOP</b>',
    Inception: '1 Jan 2025',
    Expiry: '2025-12-31',
    Attachment: '12m',
    Limit: '10,000,000',
    Premium: '15m',
    'Expected loss': '5',
  };
  for (const [label, text] of Object.entries(typed)) await field(label).fill(text);
  await field('Perils').selectOption('us-hurricane');
  await button('Add a peril').click();
  await field('Peril 2').selectOption('flat');
  await field('Weight of peril 2').fill('25');
  await field('Premium').press('Enter');
  await page.getByRole('alert').getByText('is above the limit').waitFor();
  expect(await window.accessibilityFaults()).toEqual([]);
  await field('Premium').fill('1.5m');
  await field('Premium').press('Enter');

  const row = page.getByRole('gridcell', { name: '<b>STOP</b>' });
  await row.click();
  await field('Share').fill('40');
  await field('Reason for the correction').fill('Signed down');
  await button('Save correction').click();
  await page.getByText('Corrected the contract').waitFor();
  expect(await rowsOf('contracts')).toMatchObject([
    { premium: '1500000', share: '40%', expected_loss: '5%', perils: 'us-hurricane:100;flat:25' },
  ]);

  await window.settle();
  await row.click();
  await button('Remove…').click();
  await field('Reason for removing it').fill('Never bound');
  await field('Reason for removing it').press('Enter');
  await page.getByText('No contracts yet.').waitFor();

  await page.getByRole('tab', { name: 'Curves' }).click();
  await page.getByRole('gridcell', { name: 'Japan typhoon' }).click();
  await page.getByText('Japan Meteorological Agency').waitFor();
  expect(await window.accessibilityFaults()).toEqual([]);

  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Materiality').fill('0.25');
  await page.getByLabel('Materiality').press('Enter');
  await page.getByText('Saved the settings').waitFor();
  expect((await window.call('settings.get')).settings.materiality).toBe('0.0025');
  expect(window.errors).toEqual([]);
});
