import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FUND, STATEMENT, VALUATION } from '../support/reconciling';
import { openFund } from '../support/screens';

function fileOf(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function openOnCash() {
  const fund = await openFund({}, async ({ call, folder }) => {
    for (const [kind, content] of Object.entries(FUND)) {
      await call('import.apply', { file: fileOf(folder, `${kind}.csv`, content), kind });
    }
    await call('nav.strike', { date: '2025-01-03', acceptWarnings: 'Seen' });
  });
  await fund.goTo('cash');
  await fund.setDay('Up to', '2025-01-10');
  return fund;
}

test("a week's cash is agreed to a bank statement, and a break gets its note", async () => {
  const { page, folder, drop, press, showTab, submit, expectText, expectRows, ...fund } =
    await openOnCash();
  expect(await page.getByRole('tab', { name: 'Bank' }).count()).toBe(0);
  await press('Reconcile');
  await drop(fileOf(folder, 'statement.csv', STATEMENT));
  await press('Import 4 rows');
  await expectText('4,065.25');
  expect(await fund.accessibilityFaults()).toEqual([]);

  for (const name of ['Nominee sweep', 'Alder', 'Birch'])
    await page.getByRole('checkbox', { name }).check();
  await press('Match these 3');
  await press(/^Expense$/);
  await press(/^Interest$/);
  await expectText('Nothing is left over');
  await expectText('Agreed');
  await showTab('Matched');
  await expect.poll(() => page.getByRole('button', { name: 'Unmatch' }).count()).toBe(4);

  await showTab('Their valuation');
  await drop(fileOf(folder, 'valuation.csv', VALUATION));
  await press('Import 4 rows');
  await press('Add a note…');
  await submit('Save note', { Note: 'Sold in December' });
  await expectRows('Positions', [
    ['Heron Re', '', '250,000.00', '−250,000.00', '−249.9', 'Only in theirs', 'Sold in December'],
    [
      'Gulf Re',
      '1,801,600.00',
      '1,684,500.00',
      '117,100.00',
      '117.0',
      'Quantity, price, accrued interest',
      'Add a note…',
    ],
  ]);
  expect(fund.errors).toEqual([]);
});
