import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { founding, report } from '../events/support';
import { mergeFacts } from '../support/random-fund';
import { openFund } from '../support/screens';
import { CASH_INDEX, release, written } from '../trusts/support';

const STATEMENT = `Trust Account,Statement Date,Opening Balance,Interest,Closing Balance
Keys Trust,31 Jan 2025,"40,000,000.00","120,000.00","40,125,000.00"
`;

it('agrees a trust to its statement, and records premium and a journal', async () => {
  const shared = { trust: 'Keys Trust', premiumTo: 'cash', instalments: 4, brokerage: '0.1' };
  const contracts = [written(shared), written({ ...shared, id: 'TWO' })];
  const fund = await openFund(mergeFacts(founding(), { contracts, rates: CASH_INDEX.rates }));
  const { page, dialog, goTo, press, showTab, submit, setDay, expectText, expectRows } = fund;

  await goTo('marks');
  await setDay('Valuation day', '2025-02-10');
  await press('Choose the cash index…');
  await submit('Add index', { Index: 'MONEY', Basis: '365' });
  expect(await page.getByText('collateral earn?').count()).toBe(0);

  await goTo('cash');
  await showTab('Trusts');
  const file = join(fund.folder, 'January.csv');
  writeFileSync(file, STATEMENT);
  await fund.drop(file);
  await press(/^Import 1/);
  const trust = (expected, difference, status) => [
    ['Keys Trust', 'ONE, TWO', 'USD', expected, '31 Jan 2025', '40,125,000.00', difference, status],
  ];
  await expectRows('Trusts', trust('40,160,000.00', '−5,000.00', 'Break'));
  await fund.openRow('Keys Trust');
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Book it as income');
  await expectRows('Trusts', trust('40,165,000.00', '0.00', 'Agreed'));

  await showTab(/^Premium due/);
  await press('Received…');
  await submit('Add premium received', { Date: '2025-01-20' });
  await showTab('Movements');
  await expectText('Premium received');

  await press('Add a journal');
  for (const [Account, Type] of [
    ['Legal', 'expense'],
    ['Legal fees owed', 'liability'],
  ]) {
    await press('Add an account…');
    await submit('Add account', { Account, Type });
  }
  const lines = {
    'Account of line 1': 'Legal',
    'Debit of line 1': '15,000',
    'Account of line 2': 'Legal fees owed',
    'Credit of line 2': '15k',
  };
  await submit('Add journal', { Reference: 'J1', ...lines });
  await showTab('Journals');
  await fund.openRow('Legal fees owed');
  await expect.poll(() => dialog().getByLabel('Credit of line 2').inputValue()).toBe('15000');
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Save correction', {
    'Debit of line 1': '16k',
    'Credit of line 2': '16k',
    'Reason for the correction': 'The invoice came',
  });
  await showTab(/^Owed and owing/);
  await expectText('16,000.00');
  expect(fund.errors).toEqual([]);
});

it('releases a pocket’s cash, and keeps the rest', async () => {
  const facts = mergeFacts(founding(), {
    contracts: [written({ index: 'none', expiry: '2025-09-30' })],
    losses: [report('ONE', 105e6, '2025-09-25')],
    pockets: [{ date: '2025-09-30', pocket: 'Storm', action: 'open', positions: ['ONE'] }],
    collateral: [release('2025-10-15', 'ONE', 6e6)],
  });
  const fund = await openFund(facts);
  await fund.goTo('pockets');
  await fund.setDay('Valuation day', '2025-10-31');
  await fund.showTab('Open pockets');
  await fund.press('Release the pocket…');
  await fund.showTab('Only a part');
  await fund.setDay('Released on', '2025-10-31');
  await fund.dialog().getByLabel('Cash', { exact: true }).fill('6m');
  await fund.expectRows("Each investor's split", [
    ['Leave', '41,500,000.00', '3,000,000.00', '44,500,000.00'],
    ['Stay', '41,500,000.00', '3,000,000.00', '44,500,000.00'],
  ]);
  await fund.submit('Release the part');
  await fund.expectText('USD 6,000,000.00 was released on 31 Oct 2025.');
  expect(fund.errors).toEqual([]);
});
