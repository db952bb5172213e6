import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';

const YEARS = 'Year;EventID;DayOfYear;Loss\n1;10;240;150\n2;20;270;400\n2;21;100;1.250\n';
const CONTRACTS = `id,type,currency,inception,expiry,attachment,limit,premium,loss_table
A,occurrence,USD,2025-01-01,2025-12-31,100,100,20,wind
`;

async function openData() {
  const { file, folder, session } = await newBook();
  session.use(undefined);
  const window = await openWindow();
  await window.openBook(file);
  await window.goTo('data');
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const button = (name) => window.page.getByRole('button', { name, exact: true });
  return { ...window, write, button, dialog: window.page.getByRole('dialog') };
}

it('imports a dropped loss table before the contracts on it, and shows it', async () => {
  const window = await openData();
  const { page, dialog, button, write } = window;
  await window.drop(write('contracts.csv', CONTRACTS), write('wind.csv', YEARS));

  await button('Import').click();
  await dialog.getByText('Give the number of years that were simulated.').waitFor();
  await dialog.getByLabel('Years simulated').fill('1,000');
  await button('Import').click();
  await dialog.getByLabel('Numbers are written').selectOption({ label: 'Decimal comma: 1.234,56' });
  expect(await window.accessibilityFaults()).toEqual([]);
  await button('Import').click();
  await page.getByText('Imported wind: 3 events in 1,000 years').waitFor();

  await page.getByRole('button', { name: /^Import 1/ }).click();
  await expect.poll(async () => (await window.call('tables.list'))[0].contracts).toBe(1);
  await page.getByRole('tab', { name: 'Loss tables' }).click();
  const view = page.getByRole('region', { name: 'wind' });
  await view.locator('dl', { hasText: 'Average annual loss' }).getByText('1.80').waitFor();
  await view.getByRole('row', { name: /^A .*0\.15%$/ }).waitFor();
  expect(await window.accessibilityFaults()).toEqual([]);

  const exported = join(window.folder, 'wind out.csv');
  await window.willChoose(exported);
  await button('Export…').click();
  await page.getByText('Saved wind out.csv').waitFor();
  expect(readFileSync(exported, 'utf8')).toContain('2,0.001,21,100,1250');

  await button('Remove…').click();
  await button('Remove').click();
  await dialog.getByText('is still named by 1 row of contracts').waitFor();
  expect(window.errors).toEqual([]);
});

it('offers the perspectives that a table stacks, and says which it read', async () => {
  const window = await openData();
  const { page, dialog, button, write } = window;
  const stacked = 'EventId,PerspCode,Rate,PerspValue\n1,GU,0.01,1000\n1,GR,0.01,700\n';
  await window.drop(write('quake.csv', stacked));
  await button('Import').click();
  await dialog.getByLabel('Perspective').selectOption('GR');
  await button('Import').click();
  const view = page.getByRole('region', { name: 'quake' });
  await view.locator('dl', { hasText: 'Average annual loss' }).getByText('7.00').waitFor();
  await view.getByText('Only the rows with PerspCode GR are read').waitFor();
  expect(window.errors).toEqual([]);
});

it('cancels a long import, and can import afterwards', async () => {
  const window = await openData();
  const { page, dialog, button, write } = window;
  // A title sends the file to the general reader, which takes seconds over so many rows.
  const long = `Model\nEventId,Rate,Loss\n${'1,0.00001,500\n'.repeat(490_000)}`;
  await page.getByRole('tab', { name: 'Loss tables' }).click();
  await window.willChoose(write('long.csv', long));
  await button('Import a loss table…').click();
  await button('Import').click();
  await dialog.getByText('Reading the table').waitFor();
  await button('Cancel').click();

  await window.drop(write('short.csv', 'EventId,Rate,Loss\n1,0.1,500\n'));
  await button('Import').click();
  await page.getByText('This table has no dates').waitFor();
  expect((await window.call('tables.list')).map(({ name }) => name)).toEqual(['short']);
  expect(window.errors).toEqual([]);
});
