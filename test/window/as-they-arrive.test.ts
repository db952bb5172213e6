import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { daysBetween } from '@domain/basics/day';
import { formatted, workbookOf } from '../support/importing';
import { openFund } from '../support/screens';

const day = (text) => formatted(daysBetween('1899-12-30', text), 'dd/mm/yyyy');
const percent = (value) => formatted(value / 100, '0.00%');
const cells = (text) => text.split('|');
const TERM = [day('2025-01-01'), day('2025-12-31')];

const FUND = workbookOf({
  'Read me': [['Prepared by fund accounting']],
  Terms: [cells('Share Class|Mgmt Fee|Perf Fee|Launch Price'), ['A', percent(0), percent(0), 100]],
  Capital: [
    cells('Value Date|Investor Name|Share Class|Transaction Type|Amount (USD)'),
    [day('2024-12-31'), 'Alder Pension', 'A', 'Initial Subscription', 20e6],
    ['Total', null, null, null, 20e6],
  ],
  Deals: [
    ['Portfolio at 1 January 2025'],
    [],
    cells('Deal Ref|Structure|Peril / Region|Inception|Expiry|Retention|Size|Our Limit|Premium|EL'),
    ['W1', 'Cat XoL', 'US Wind', ...TERM, 50e6, 20e6, 5e6, 2e6, 4],
    ['Q1', 'Top & Drop', 'California EQ', ...TERM, 'tbc', 10e6, 5e6, 730e3, 0.8],
  ],
  Holdings: [
    cells('Security|CUSIP|Ccy|Issue Date|Maturity|Spread (bps)|Peril|Purchase Date|Nominal|Price'),
    [
      'Heron Re A',
      '38259P508',
      'USD',
      day('2025-01-07'),
      day('2028-01-07'),
      720,
      'US Wind',
      day('2025-01-07'),
      1e6,
      100,
    ],
  ],
  Bank: [
    cells('Value Date|Category|Narrative|Ccy|Debit|Credit'),
    ['03/02/2025', 'Bank charges', 'January', 'USD', 250, null],
    ['04/02/2025', 'Interest received', 'January', 'USD', null, 900],
  ],
});

const brokerSheet = (title, bid) =>
  workbookOf({
    Sheet1: [
      ['Weekly indications', null, null, null, null, null, null, title],
      [],
      [null, 'Security', 'Issuance', 'Scheduled', null, null, 'Price'],
      cells('Issue|ID#|Date|Maturity|EL|Coupon|Bid|Offer'),
      ['Heron Re A', '38259P508', day('2025-01-07'), day('2028-01-07'), 1.1, 720, bid, 99.5],
      ['Egret Re B', '22222YBB2', day('2023-12-08'), day('2026-12-08'), 2.4, 900, '8¹', '12¹'],
      [],
      ['1 Losses reported.'],
    ],
  });

test("an administrator's workbook and a broker's sheet give a NAV, with no file edited", async () => {
  const window = await openFund();
  const { page, folder, press, showTab, submit, expectText, settle } = window;
  const field = (label) => page.getByLabel(label, { exact: true });
  async function drop(name, bytes) {
    writeFileSync(join(folder, name), bytes);
    await window.drop(join(folder, name));
    await page.getByRole('heading', { name }).waitFor();
    await settle();
  }
  async function type(label, text) {
    await field(label).fill(text);
    await field(label).press('Enter');
    await settle();
  }

  await drop('Fund.xlsx', FUND);
  await showTab(/^Contracts/);
  await field('Limit').selectOption({ label: 'G: Size' });
  await field('Currency').selectOption({ label: 'Same for all rows' });
  await type('Currency of every row', 'USD');
  expect(await window.accessibilityFaults()).toEqual([]);
  await press(/^Percents/);
  await field('Meaning of Top & Drop').selectOption('occurrence');
  await settle();
  await page.getByRole('grid').getByText('tbc').click();
  await type('Attachment in row 5', '25m');
  // The bank's sheet comes up once the contracts are right.
  await press('Day first');
  await expectText('The draft NAV of 4 Feb 2025 would be');
  await press('Import 8 rows');

  await drop('Levels 7 Feb.xlsx', brokerSheet('February 7, 2025', 97.25));
  await type('Broker', 'North');
  await expectText('Heron Re A −');
  expect(await window.accessibilityFaults()).toEqual([]);
  await press('Import 1 row');

  // Next week's sheet needs no question.
  await drop('Levels 14 Feb.xlsx', brokerSheet('February 14, 2025', 98));
  await expectText('The draft NAV of 14 Feb 2025 would move by +7,500.00');
  await press('Import 1 row');

  await window.goTo('strike');
  for (const date of ['31 Dec 2024', '14 Feb 2025']) {
    await window.setDay('NAV date', date);
    await press('Strike…');
    await submit('Strike');
  }
  const schedule = join(folder, 'positions.csv');
  await press('Export…');
  await window
    .dialog()
    .getByRole('radio', { name: /^Schedule of positions/ })
    .check();
  await window.willChoose(schedule);
  await press('Save…');
  await expect.poll(() => existsSync(schedule)).toBe(true);
  expect(readFileSync(schedule, 'utf8')).toMatch(/Heron Re A.*,98,7600.00,987600.00/);

  // 45 days of the quake's 1,000 a day, 38 of the bond's 200, two points lost, and 650 at the bank.
  const { nav } = await window.call('nav.on', { date: '2025-02-14' });
  expect(nav.netAssets).toBe('20033250.00');
  expect(window.errors).toEqual([]);
});
