import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

test(
  'a bond with its own terms, a bill and a money fund go from forms to the pack',
  { timeout: 400_000 },
  async () => {
    const fund = await openFund(
      { classes: [shareClass()], dealing: [subscription('2024-05-31', 'Ash', 5e6)] },
      ({ call }) => call('nav.strike', { date: '2024-05-31' }),
    );
    const { page, goTo, press, submit, showTab, openRow, setDay, expectRows, dialog } = fund;
    async function buy(id, face, price) {
      await showTab('Not held');
      await openRow(id);
      await press('Record a trade');
      await submit('Add trade', { Date: '31 May 2024', Face: face, Price: price });
      await goTo('marks');
    }
    async function addSecurity(fields) {
      await page.getByLabel('Add another kind of position').selectOption('Bill or fund');
      await submit('Add bill or fund', { Currency: 'USD', ...fields });
    }

    await goTo('marks');
    await setDay('Valuation day', '7 Jun 2024');
    await press('Add a bond');
    await submit('Add bond', {
      ID: 'PLAIN',
      'Issue date': '31 May 2024',
      Maturity: '31 Aug 2025',
      Currency: 'USD',
      Spread: '7.2',
      'Coupons a year': '2',
      'First coupon': '31 Aug 2024',
      'Day count': '30/360',
      Roll: 'Following',
      Calendar: 'us-government-bond',
    });
    await addSecurity({ ID: 'BILL', Type: 'Bill', Maturity: '8 Sep 2024' });
    await addSecurity({ ID: 'MONEY', Type: 'Fund' });
    await buy('PLAIN', '1m', '100');
    await buy('BILL', '2m', '99');
    await buy('MONEY', '1,000.5', '1000');

    await showTab('Bills and funds');
    await expectRows('Positions', [
      ['BILL', 'USD', '8 Sep 2024', '2,000,000.00', '', '99.0700', 'Line to par', '1,981,400.00'],
      ['MONEY', 'USD', '', '', '1,000.5000', '1,000.0000', 'Last trade', '1,000,500.00'],
    ]);
    await showTab('Ordinary bonds');
    await showTab('Yield and cost');
    await expectRows('Positions', [
      ['PLAIN', 'USD', '100.0000', '7.20%', '7.20%', '1,000,000.00', '0.00'],
    ]);
    expect(await fund.accessibilityFaults()).toEqual([]);
    await showTab('Cash to come');
    await expectRows('Cash to come', [
      ['3 Sep 2024', '2024-09', 'Coupon', 'PLAIN', 'Fixed', 'USD', '18,600.00'],
      ['8 Sep 2024', '2024-09', 'Maturity', 'BILL', 'Fixed', 'USD', '2,000,000.00'],
      ['28 Feb 2025', '2025-02', 'Coupon', 'PLAIN', 'Fixed', 'USD', '35,000.00'],
    ]);
    expect(await fund.accessibilityFaults()).toEqual([]);

    await goTo('strike');
    await setDay('NAV date', '7 Jun 2024');
    const pack = join(fund.folder, 'pack.pdf');
    await press('Export…');
    await dialog().getByRole('radio', { name: 'Valuation pack' }).check();
    await fund.willChoose(pack);
    await press('Save…');
    await page.getByText('pack.pdf').waitFor();
    if (hasPoppler()) {
      const text = pdfPages(pack).join('');
      expect(text).toMatch(/PLAIN.*2 Sep 2025.*1,400\.00\s+1,001,400\.00/);
      expect(text).toMatch(/Bills and funds at fair value\s+2,981,900\.00/);
    }
    expect(fund.errors).toEqual([]);
  },
);
