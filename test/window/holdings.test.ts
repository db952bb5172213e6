import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { contract, FLAT, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const TERM = { Inception: '1 Jan 2024', Expiry: '31 Dec 2024', Currency: 'USD' };
const DAY = '2024-03-01';

test(
  'a sidecar, a hedge, a forward and an override are typed in, and followed to the pack',
  { timeout: 300_000 },
  async () => {
    const window = await openFund({
      classes: [shareClass()],
      dealing: [subscription('2023-12-31', 'Alder', 100e6)],
      contracts: [contract({ id: 'TRUST', limit: '36000000', premium: '3660000', perils: FLAT })],
      rates: [{ date: '2023-06-01', index: 'BILLS', rate: '0.04' }],
      fx: [
        { date: '2024-01-01', currency: 'EUR', rate: '1.1' },
        { date: DAY, currency: 'EUR', rate: '1.08' },
      ],
    });
    const { page, goTo, press, submit, openRow, expectText, setDay, showTab } = window;
    const addOther = (label) =>
      page.getByLabel('Add another kind of position').selectOption({ label });
    const open = async (id) => {
      await goTo('marks');
      await showTab(/^All held/);
      await openRow(id);
    };

    await goTo('marks');
    await setDay('Valuation day', DAY);
    await addOther('Participation');
    await submit('Add participation', {
      ID: 'SIDECAR',
      ...TERM,
      Capital: '3.66m',
      'No-loss return': '10%',
    });
    await open('SIDECAR');
    await expectText('3,721,000.00');
    await press('Record a statement');
    await submit('Add statement', { 'As of': '31 Jan 2024', Value: '3.6m' });
    await expectText('3,630,000.00');
    await press('Loss…');
    await submit('Add loss report', { Event: 'Freeze', 'Event date': '10 Feb 2024', Loss: '130k' });
    await expectText('3,500,000.00');

    await open('TRUST');
    await press('Correct terms');
    await submit('Save correction', {
      'Trust index': 'BILLS',
      'Reason for the correction': 'The trust holds bills',
    });
    await expectText('And 240,000.00 of interest');
    await press('Override…');
    await submit('Add override', {
      Until: '31 Mar 2024',
      Value: '30m',
      Reason: 'Disputed wording',
    });
    await expectText('Overridden until 31 Mar 2024');
    await expectText('33,190,000.00');
    expect(await window.accessibilityFaults()).toEqual([]);

    await goTo('marks');
    await press('Add a contract');
    await submit('Add contract', {
      ID: 'HEDGE',
      Type: 'ilw',
      Side: 'bought',
      ...TERM,
      Attachment: '50bn',
      Limit: '5m',
      Premium: '366k',
      'Expected loss': '4%',
      Perils: 'flat',
    });
    await addOther('Currency deal');
    await submit('Add currency deal', {
      ID: 'FORWARD',
      Date: '2 Jan 2024',
      'Settle date': '28 Jun 2024',
      'Buy currency': 'USD',
      'Buy amount': '1.1m',
      'Sell currency': 'EUR',
      'Sell amount': '1m',
    });
    await showTab(/^Contracts/);
    await open('HEDGE');
    await expectText('305,000.00');
    await open('FORWARD');
    await expectText('20,000.00');

    await window.call('nav.strike', { date: '2023-12-31', by: 'Tester' });
    const file = join(window.folder, 'pack.pdf');
    await window.permit(window.folder);
    await window.call('reports.save', { kind: 'pack', date: DAY, file });
    expect(window.errors).toEqual([]);
    if (!hasPoppler()) return;
    const text = pdfPages(file).join('\n');
    expect(text).toMatch(/SIDECAR.*3,600,000.00 +30,000.00 +130,000.00 +0.00 +3,500,000.00/);
    expect(text).toMatch(/HEDGE.*Bought.*305,000.00/);
    expect(text).toMatch(/Disputed wording +USD +33,190,000.00 +30,000,000.00/);
    expect(text).toMatch(/FORWARD.*20,000.00/);
    expect(text).toMatch(/Interest in trust +TRUST 240k +240,000.00/);
  },
);
