import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWindow } from '../support/window';

const FILES = {
  classes: 'class,management_fee,performance_fee,initial_price\nA,0%,0%,100',
  contracts:
    'id,name,type,currency,inception,expiry,attachment,limit,premium,expected_loss,perils,index\n' +
    'GULF,Gulf layer,occurrence,USD,2024-01-01,2024-12-31,1000m,604m,91m,6%,us-hurricane,none',
  dealing: 'date,investor,class,type,amount\n2023-12-31,Pension,A,subscription,1000m',
};

test('from an empty window to a struck NAV that is still there after a restart', async () => {
  const first = await openWindow();
  const { page, folder } = first;
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const dialog = page.getByRole('dialog');
  const type = async (field, text) => {
    await field.fill(text);
    await field.press('Tab');
    await first.settle();
  };

  await button(/^New book/).click();
  await page.getByLabel('Fund name').fill('First Fund');
  await first.willChoose(join(folder, 'first.perilbook'));
  await button(/^Create book/).click();
  await page.getByText('Four steps to the first NAV').waitFor();
  expect(await first.accessibilityFaults()).toEqual([]);

  await button('Import a file').click();
  for (const [kind, text] of Object.entries(FILES)) {
    const file = join(folder, `${kind}.csv`);
    writeFileSync(file, text);
    await first.drop(file);
    await button('Import 1 row').click();
    await page.getByText(`Imported 1 row from ${kind}.csv`).waitFor();
  }

  await first.goTo('marks');
  await type(page.getByLabel('Valuation day'), '1 Apr 2024');
  await page.getByRole('row', { name: /Gulf layer.*513,000,000\.00/ }).click();
  await page.getByRole('heading', { name: 'Gulf layer' }).waitFor();
  await button(/^Price of the risk left P2 91,000,000\.00/).click();
  await button(/^Expected loss left EL\(t\) 36,240,000\.00/).waitFor();

  await type(page.getByLabel('Valuation day'), '31 Dec 2024');
  await button('Record a loss').click();
  await dialog.getByLabel('Event', { exact: true }).fill('Storm');
  await type(dialog.getByLabel('Event date'), '20 Sep 2024');
  await dialog.getByLabel('Loss', { exact: true }).fill('1.2bn');
  await button('Add loss report').click();
  await button(/^Value in USD V 404,000,000\.00/).waitFor();

  await first.goTo('strike');
  const strike = async (day, reason) => {
    await type(page.getByLabel('NAV date'), day);
    await button('Strike…').click();
    if (reason) await dialog.getByLabel(/^Reason for accepting/).fill(reason);
    await dialog.getByRole('button', { name: 'Strike', exact: true }).click();
    await page.getByText(`Struck the NAV of ${day}`).waitFor();
  };
  await strike('31 Dec 2023');
  await strike('31 Dec 2024', 'The storm moved the price.');

  const schedule = join(folder, 'positions.csv');
  await button('Export…').click();
  await dialog.getByRole('radio', { name: /^Schedule of positions/ }).check();
  await first.willChoose(schedule);
  await button('Save…').click();
  await expect.poll(() => existsSync(schedule)).toBe(true);
  expect(readFileSync(schedule, 'utf8')).toMatch(/GULF.*404000000\.00/);
  const struck = await first.call('nav.on', { date: '2024-12-31' });
  await first.quit();

  // 1,000m subscribed, 91m of premium earned and 200m lost.
  const second = await openWindow({ folder });
  await second.page.getByRole('button', { name: /^First Fund/ }).click();
  const tile = (label) => second.page.locator('dl', { hasText: label }).innerText();
  expect(await tile('Struck for 31 Dec 2024')).toContain('891,000,000.00');
  expect(await tile('Class A price')).toContain('89.1000');
  expect(await second.call('nav.on', { date: '2024-12-31' })).toEqual(struck);
  expect([...first.errors, ...second.errors]).toEqual([]);
});
