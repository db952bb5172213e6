import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { daysBetween } from '@domain/basics/day';
import { formatted, workbookOf } from '../support/importing';
import { onScreens } from '../support/screens';
import { openWindow } from '../support/window';

const day = (text) => formatted(daysBetween('1899-12-30', text), 'dd-mmm-yyyy');
const percent = (value) => formatted(value / 100, '0.00%');
const cells = (text) => text.split('|');
const TERM = [day('2025-01-01'), day('2025-12-31')];

/** 26,440,000 of net assets: one series above its mark, one below, and a class with no fee. */
const INVESTORS = workbookOf({
  'Fee Terms': [
    cells('Share Class|Mgmt Fee|Incentive Fee|Launch Price'),
    ['A', percent(1.5), percent(20), 100],
    ['M', percent(0), percent(0), 100],
  ],
  Shareholders: [
    ['Shareholder register as at 31 October 2025'],
    [],
    cells('Investor Name|Share Class|Series|Closing Shares|NAV per Share|HWM|Market Value'),
    ['Alder Pension', 'A', 'Lead', 120_000, 108, 100, 12_960_000],
    ['Birch Endowment', 'A', 'Lead', 60_000, 108, 100, 6_480_000],
    ['Cedar Family Office', 'A', 'Jul-25', 50_000, 96, 100, 4_800_000],
    ['Manager', 'M', 'Lead', 20_000, 110, null, 2_200_000],
    ['Total', null, null, 250_000, null, null, 26_440_000],
  ],
  'NAV History': [
    cells('Month End|Class A|Class M'),
    [day('2024-12-31'), 100, 100],
    [day('2025-03-31'), 101.2, 101.9],
    [day('2025-06-30'), 103.4, 104.8],
    [day('2025-09-30'), 106.1, 107.7],
  ],
});

const PORTFOLIO = workbookOf({
  Reinsurance: [
    cells('Deal Ref|Structure|Ccy|Peril|Inception|Expiry|Retention|Limit|Premium|EL'),
    ['GULF-1', 'Cat XoL', 'USD', 'US Wind', ...TERM, 50e6, 10e6, 1.2e6, percent(4)],
    ['QUAKE-1', 'Cat XoL', 'USD', 'California EQ', ...TERM, 25e6, 5e6, 365e3, percent(2)],
  ],
  'Cat Bonds': [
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
      5e6,
      100,
    ],
  ],
  Reserves: [
    cells('Deal Ref|Event|Date of Loss|Our Reserve'),
    ['GULF-1', 'Hurricane Ione', day('2025-09-12'), 750_000],
  ],
  'Expense Accruals': [
    cells('Ref|Description|Ccy|Amount|Period From|Period To'),
    ['AUDIT', 'Audit fee', 'USD', -36_500, ...TERM],
  ],
});

/** Their positions come to 19,124,000, which with the accrual and these makes the register's capital. */
const CLOSE = workbookOf({
  'Balance Sheet': [
    cells('Description|Ccy|Closing Balance|Due Date'),
    ['Cash at bank', 'USD', 7_500_000],
    ['Custody cash', 'USD', 801_400],
    ['Management fee payable', 'USD', 95_000],
    ['Redemptions payable', 'USD', 500_000, day('2025-11-14')],
  ],
  'Portfolio Valuation': [
    ['Portfolio valuation at 31 October 2025'],
    [],
    cells('Security ID|Market Value (USD)'),
    ['GULF-1', 9_050_000],
    ['QUAKE-1', 4_939_000],
    ['38259P508', 5_135_000],
  ],
});

test("a fund is taken on from an administrator's own workbooks, with no false entry", async () => {
  const window = onScreens(await openWindow());
  const { page, folder, press, submit, expectText, expectRows, settle } = window;
  async function drop(name, bytes) {
    writeFileSync(join(folder, name), bytes);
    await window.drop(join(folder, name));
    await page.getByRole('heading', { name }).waitFor();
    await settle();
    await press(/^Import \d+ rows/);
  }

  await press(/^Take on an existing fund/);
  await window.willChoose(join(folder, 'fund.perilbook'));
  await submit('Create book…', { 'Fund name': 'Harbour ILS Fund', 'Opening date': '30 Oct 2025' });
  await window.setDay('Opening date', '31 Oct 2025');
  await expectText('Opening date 31 Oct 2025');

  await drop('Investors.xlsx', INVESTORS);
  await drop('Close.xlsx', CLOSE);
  await expectText('Their valuation has 3 positions, worth USD 19,124,000.00, that the book');
  expect(await window.accessibilityFaults()).toEqual([]);
  await drop('Portfolio.xlsx', PORTFOLIO);

  await press('Compare with theirs');
  await expectText('2 differences left to accept or override');
  expect(await window.accessibilityFaults()).toEqual([]);
  await press('Override Heron Re A');
  await submit('Add override', { Until: '28 Nov 2025' });
  await press('Accept GULF-1');
  await submit('Accept', { Reason: 'They earn premium in a straight line' });
  await expectRows('Positions', [
    cells(
      'GULF-1|9,050,000.00|9,223,360.00|173,360.00|65.2|Model value|Accepted: They earn premium in a straight line',
    ),
    cells('QUAKE-1|4,939,000.00|4,939,000.00|0.00|0.0||Agreed'),
    cells('Heron Re A|5,135,000.00|5,135,000.00|0.00|0.0||Overridden'),
  ]);

  await press('Review and strike');
  await expectText('It is worth USD 173,360.00 (0.65%) more');
  for (const reason of await page.getByLabel('Reason for accepting 1 warning').all()) {
    await reason.fill('Agreed with the board at take-on');
  }
  await window.showTab(/^Bridge/);
  await expectText('As taken on');
  await press('Strike…');
  await submit('Strike');
  await window.goTo('overview');
  await expectText('+8.00% year to date');

  const { nav, bridge } = await window.call('nav.on', { date: '2025-10-31' });
  expect(bridge.opening).toBe('26440000.00');
  expect(nav.register[1]).toMatchObject({ name: 'Jul-25', performanceFeeAccrued: '0.00' });
  for (const kind of ['dealing', 'cash']) {
    expect((await window.call('rows.list', { kind })).rows).toEqual([]);
  }
  expect(window.errors).toEqual([]);
});
