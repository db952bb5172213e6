import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { csvRecords } from '../support/documents';
import { contract, shareClass, subscription } from '../support/facts';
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
  expect(readdirSync(out)).toHaveLength(8);
  expect(window.errors).toEqual([]);
});
