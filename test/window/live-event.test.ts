import { join } from 'node:path';
import { expect, it } from 'vitest';
import { hasPoppler, pdfPages } from '../support/documents';
import { subscription } from '../support/facts';
import { openFund } from '../support/screens';
import { fileOf } from '../tables/support';
import { catalogueOf, investors, layer, TWO_STATES } from '../what-if/support';

const DEALING_DAY = '2025-09-30';

it('goes from a vendor’s list of events to a struck NAV, its pocket and a notice', async () => {
  const w = await openFund(investors(1000), async ({ call, record }) => {
    await call('settings.save', { valuationWeekday: null });
    for (const [name, { lines, ...options }] of Object.entries(catalogueOf('Model'))) {
      await call('tables.import', { file: fileOf(lines), name, ...options });
    }
    record({
      contracts: [...TWO_STATES, layer('CURVE', 0, 60, 6)],
      events: [{ event: 'Storm', date: '2025-09-10', peril: 'us-hurricane' }],
      dealing: [subscription(DEALING_DAY, 'Cedar', 500)],
    });
    await call('nav.strikeDue', { upTo: '2025-08-31', acceptWarnings: 'Seen' });
  });
  await w.goTo('pockets');
  await w.setDay('Valuation day', DEALING_DAY);
  await w.openRow('Storm');

  await w.drop(fileOf(['EventId,Weight', '11,0.5', '12,0.3', '14,0.2']));
  await w.expectText('would cost the fund USD 77');
  await w.expectText('the catalogue does not reach: CURVE');
  expect(await w.accessibilityFaults()).toEqual([]);
  await w.press('Propose reserves…');
  expect(await w.dialog().getByLabel('Reserve for FLORIDA').inputValue()).toBe('74.00');
  expect(await w.dialog().getByLabel('High estimate for FLORIDA').inputValue()).toBe('100.00');
  expect(await w.accessibilityFaults()).toEqual([]);
  await w.submit('Book 3 reserves', { 'Reserve for TEXAS': '5', 'Reserve for CURVE': '11' });
  await w.expectText('Modelled, 10 Sep 2025');
  await w.expectText('90.00');
  await w.expectText('Range, USD');
  await w.expectText('90 of claims, and');

  // An advice of 26 to the layer takes the place of its reserve of 5.
  await w.press('Record a loss');
  await w.submit('Add loss report', { Contract: 'TEXAS', Loss: '126' });
  await w.expectText('111.00');

  await w.goTo('strike');
  await w.showTab('Checks');
  await w.expectText('A side pocket opens before investors deal');
  await w.press('Strike…');
  for (const reason of await w
    .dialog()
    .getByLabel(/^Reason for accepting/)
    .all()) {
    await reason.fill('The storm');
  }
  await w.submit('Strike');
  await w.expectText('Fingerprint');
  const { nav } = await w.call('nav.on', { date: DEALING_DAY });
  expect(nav.positions.map(({ pool }) => pool)).toEqual(['Storm', 'Storm', 'Storm']);

  await w.goTo('pockets');
  await w.openRow('Storm');
  const file = join(w.folder, 'notice.pdf');
  await w.willChoose(file);
  await w.press('Notice to investors…');
  await w.submit('Save as PDF…');
  await w.page.getByText('Saved notice.pdf').waitFor();
  if (hasPoppler()) expect(pdfPages(file)).toEqual([expect.stringContaining('USD 111 (')]);

  // A file of advices is still imported.
  await w.drop(
    fileOf([
      'contract,event,event_date,reported_date,loss',
      'FLORIDA,Storm,2025-09-10,2025-10-05,150',
    ]),
  );
  await w.page.locator('main[data-screen="data"]').waitFor();
  expect(w.errors).toEqual([]);
});
