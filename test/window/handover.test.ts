// A handover in the outgoing administrator's own layout, which no list of headings knows.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openWindow } from '../support/window';

const FILES = {
  'a levels.csv': 'Levels at 31 October 2025\nBond,Broker,Bid\nHERON,North,102.5\nOTHER,North,99',
  'b book.csv': `Line,Paper,Money,Born,Dies,Pays,Hazards,Wrapper
1,HERON,USD,2025-01-07,2028-01-07,7.2%,Wind and quake,144A\n2,EGRET,USD,2025-02-07,2028-02-07,6%,Wind and quake,144A`,
  'c blotter.csv': `Trade date,Bond,Nominal,Price,State,Ticket
2025-01-07,HERON,5000000,100,Done,7001\n2025-02-07,EGRET,900000,100,Busted,7002\nTotal,,6900000,,,`,
  'd sundries.csv': 'Date,Currency,Amount,Note\n2025-11-03,USD,40,October\n2025-11-04,USD,2,Late',
};

test('files in their own layout are imported in the order that they need, with no dead end', async () => {
  const { page, folder, call, permit, goTo, settle, drop, errors, accessibilityFaults } =
    await openWindow();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const rowsOf = async (kind) => (await call('rows.list', { kind })).rows.map(({ cells }) => cells);
  await permit(folder);
  await call('book.create', {
    file: join(folder, 'fund.perilbook'),
    name: 'Fund',
    currency: 'USD',
  });
  const paths = Object.entries(FILES).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
  await goTo('data');
  await drop(...paths);

  // The portfolio comes before the prices and trades that need it, although its kind is not known.
  await page.getByRole('heading', { name: 'b book.csv' }).waitFor();
  await page.getByText('Wind and quake').first().waitFor();
  expect(await accessibilityFaults()).toEqual([]);
  await page
    .getByRole('group', { name: 'Kinds of row' })
    .getByRole('button', { name: 'Bonds' })
    .click();
  const uses = {
    Paper: 'ID',
    Money: 'Currency',
    Born: 'Issue date',
    Dies: 'Maturity',
    Pays: 'Spread',
    Hazards: 'Perils',
  };
  for (const [heading, label] of Object.entries(uses))
    await page.getByLabel(`Use of ${heading}`).selectOption({ label: `Read as ${label}` });
  expect(await accessibilityFaults()).toEqual([]);
  await page.getByRole('button', { name: /^Continue/ }).click();

  const meaning = page.getByLabel('Meaning of Wind and quake', { exact: true });
  await meaning.selectOption('flat');
  await button('Use as Meaning of Wind and quake').click();
  await page.getByRole('button', { name: /Take back: "Wind and quake"/ }).click();
  await meaning.selectOption('us-hurricane');
  await button('Add a peril').click();
  await page.getByLabel('Peril 2', { exact: true }).selectOption('us-earthquake');
  await page.getByLabel('Weight of peril 2').fill('25');
  await button('Use as Meaning of Wind and quake').click();
  await button('Import 2 rows').click();
  await button('Import 1 file').click();

  await page.getByLabel('Use of State').selectOption({ label: 'Say what each word does…' });
  await page.getByLabel('Effect of Done').selectOption({ label: 'Changes nothing' });
  await page.getByLabel('Effect of Busted').selectOption({ label: 'Leave its rows out' });
  await page.getByRole('button', { name: /^Continue/ }).click();
  await page.getByText('is 6,900,000.00, but its rows come to 5,000,000.00').waitFor();
  await button('Import the rows as they are').click();
  await button('Import 1 row').click();

  // Cash entries with no column for their type, which each row is given by hand.
  await page.getByRole('heading', { name: 'd sundries.csv' }).waitFor();
  for (const line of [2, 3]) {
    await page
      .getByRole('row', { name: new RegExp(`^${line} Wrong`) })
      .getByText('Wrong')
      .click();
    await page.getByRole('dialog').getByLabel('Type').fill('interest');
    await button('Correct').click();
    await settle();
  }
  await button('Import 2 rows').click();

  await expect.poll(() => rowsOf('trades')).toMatchObject([{ bond: 'HERON', face: '5000000' }]);
  expect((await rowsOf('bonds'))[0].perils).toBe('us-hurricane:100;us-earthquake:25');
  expect(await rowsOf('prices')).toMatchObject([{ bond: 'HERON', bid: '102.5' }]);
  await goTo('data');
  await button('Forget the recipe for c blotter').waitFor();
  await button('Forget the recipe for c blotter').click();
  await expect
    .poll(async () => (await call('recipes.list')).map(({ source }) => source).sort())
    .toEqual(['b book', 'd sundries']);
  expect(errors).toEqual([]);
});

test('a schedule of purchases comes before its prices, and keeps its answers while it is put off', async () => {
  const { page, folder, call, permit, goTo, drop, errors } = await openWindow();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const comesUp = (name) => page.getByRole('heading', { name }).waitFor();
  const files = {
    'a levels.csv': 'Pricing report\nSec ID,Px (clean),Prior Px,Px Source\nHERON,103.25,103.10,Aon',
    'b schedule.csv': `Sec ID,Ccy,Born,Maturity,Spread,Perils,Trade date,Nominal,Price
HERON,USD,2025-01-15,2028-01-15,7%,Wind and quake,2025-01-15,5000000,100`,
  };
  await permit(folder);
  await call('book.create', {
    file: join(folder, 'fund.perilbook'),
    name: 'Fund',
    currency: 'USD',
  });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  await goTo('data');
  await drop(...Object.keys(files).map((name) => join(folder, name)));

  await comesUp('b schedule.csv');
  await button('Read bonds too').click();
  await button('Continue').click();
  await button('Later').click();
  await comesUp('a levels.csv');
  await button('Later').click();
  await button('Take back: Issue date from "Born"').waitFor();

  await page.getByLabel('Meaning of Wind and quake', { exact: true }).selectOption('us-hurricane');
  await button('Add a peril').click();
  await page.getByLabel('Peril 2', { exact: true }).selectOption('us-earthquake');
  await button('Use as Meaning of Wind and quake').click();
  await page.getByRole('alert').getByText('is not a curve with a weight').waitFor();
  await page.getByLabel('Weight of peril 2').fill('25');
  await button('Use as Meaning of Wind and quake').click();
  await button('Import 2 rows').click();
  await comesUp('a levels.csv');
  expect((await call('rows.list', { kind: 'trades' })).rows).toHaveLength(1);
  expect(errors).toEqual([]);
});
