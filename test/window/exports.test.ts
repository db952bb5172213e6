import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csvRecords } from '../support/documents';
import { contract, interest, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';
import { openWindow } from '../support/window';

it('saves each report from the Strike screen', async () => {
  const book = await newBook({
    classes: [shareClass()],
    contracts: [contract({ name: '東京 layer' })],
    dealing: ['Ash', 'Beech'].map((investor) => subscription('2023-12-29', investor, 5e8)),
  });
  await book.call('nav.strikeDue', { upTo: '2024-01-05' });
  await book.call('book.close');
  const window = await openWindow();
  await window.openBook(book.file);
  await window.goTo('strike');

  const { page } = window;
  const out = join(window.folder, 'out');
  mkdirSync(out);
  const dialog = page.getByRole('dialog');
  const choose = async (report) => {
    await page.getByRole('button', { name: 'Export…' }).click();
    await dialog.getByRole('radio', { name: report }).check();
  };
  const save = async (path, message) => {
    await window.willChoose(path);
    await dialog.getByRole('button', { name: 'Save…' }).click();
    await page.getByText(message).waitFor();
  };

  const files = {
    'Valuation pack': 'pack.pdf',
    'Valuation workbook': 'pack.xlsx',
    'Schedule of positions': 'positions.csv',
    Factsheet: 'factsheet.pdf',
    'Daily marks': 'marks.csv',
    Journal: 'journal.csv',
    'Back-test': 'back-test.pdf',
  };
  for (const [report, name] of Object.entries(files)) {
    await choose(report);
    await save(join(out, name), `Saved ${name}`);
  }
  expect(csvRecords(join(out, 'positions.csv'))).toMatchObject([{ name: '東京 layer' }]);

  await choose('Contract notes');
  await dialog.getByText('Nobody dealt on this date.').waitFor();
  await dialog.getByRole('radio', { name: 'Investor statements' }).check();
  expect(await window.accessibilityFaults()).toEqual([]);
  await save(out, 'Saved 2 statements');
  expect(readdirSync(out)).toHaveLength(9);
  expect(window.errors).toEqual([]);
});

it("shows the month's and the year's bridge in one click", async () => {
  const book = await newBook({
    classes: [shareClass()],
    dealing: [subscription('2023-12-29', 'Ash', 1e6)],
    cash: ['2023-12-30', '2024-01-10', '2024-02-05', '2024-02-14'].map((date, index) =>
      interest(date, 10 ** (3 - index)),
    ),
  });
  await book.call('nav.strikeDue', { upTo: '2024-02-16' });
  await book.call('book.close');
  const window = await openWindow();
  await window.openBook(book.file);
  await window.goTo('strike');

  const { page } = window;
  const show = async (name) => {
    await page.getByRole('tab', { name, exact: true }).click();
    await window.settle();
  };
  const interestLine = () =>
    page
      .getByRole('table', { name: 'Bridge' })
      .getByRole('row', { name: /^Interest/ })
      .innerText();
  await show('Bridge');
  await show('Month');
  expect(await interestLine()).toMatch(/\s11\.00/);
  await show('Year');
  expect(await interestLine()).toMatch(/\s111\.00/);
  await show('From a NAV');
  await page.getByLabel('From the NAV of').selectOption('2024-02-09');
  await window.settle();
  expect(await interestLine()).toMatch(/\s1\.00/);
  expect(await window.accessibilityFaults()).toEqual([]);
  expect(window.errors).toEqual([]);
});
