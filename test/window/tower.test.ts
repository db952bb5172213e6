import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { pdfPages } from '../support/documents';
import { shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const LAUNCH = '2024-05-31';
const FOUNDING = { classes: [shareClass()], dealing: [subscription(LAUNCH, 'Ash', 100e6)] };
const TERM = { Type: 'occurrence', Inception: '2024-06-01', Expiry: '2025-05-31' };

/** A storm in most years of a thousand, some of them twice, with hail beside them. */
function tableOf(scale) {
  const rows = Array.from({ length: 600 }, (_, event) => {
    const [year, loss] = [1 + (event % 450), Math.round((scale * 1e7) / (event + 20))];
    return [
      `${year},${event + 1},${230 + (event % 60)},US hurricane,FL,${1000 * loss}`,
      `${year},${event + 1001},120,Severe storm,GA,${50 * loss}`,
    ];
  });
  return ['Year,EventID,DayOfYear,Peril,State,Loss', ...rows.flat(), ''].join('\n');
}

function write({ folder }, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it('takes a Florida tower with its state fund, and follows two storms to the pack', async () => {
  const fund = await openFund(FOUNDING, async ({ call }) => {
    await call('settings.save', { valuationWeekday: null });
  });
  const { page, dialog, goTo, press, showTab, submit, setDay, expectText } = fund;
  const field = (label) => dialog().getByLabel(label, { exact: true });

  await fund.drop(write(fund, 'Keys.csv', tableOf(1.5)));
  await submit('Import', { 'Years simulated': '1000' });

  await goTo('marks');
  await press('Add a contract');
  await submit('Add contract', {
    ID: 'STATE',
    ...TERM,
    Side: 'inuring',
    Attachment: '100m',
    Limit: '300m',
    Share: '90%',
  });

  async function beginLayer(terms) {
    await press('Add a contract');
    await press('Structure and renewal');
    for (const [label, value] of Object.entries({ ...TERM, 'Loss table': 'Keys', ...terms })) {
      const isList = await field(label).evaluate(({ tagName }) => tagName === 'SELECT');
      await (isList ? field(label).selectOption(value) : field(label).fill(value));
      await field(label).blur();
    }
  }
  const layer = { Limit: '100m', Share: '10%', 'Inuring covers': 'STATE', 'Trust index': 'none' };
  await beginLayer({ ID: 'HIGH', ...layer, Attachment: '250m', Premium: '4m' });
  await submit('Add contract');
  await beginLayer({ ID: 'LOW', ...layer, Attachment: '150m', Premium: '9m', Reinstatements: '1' });
  await field('Try some events').fill('450m; 300m');
  await field('Try some events').blur();
  const paid = (id) =>
    dialog()
      .getByRole('row', { name: new RegExp(`^${id}`) })
      .locator('td')
      .allInnerTexts();
  await expect.poll(() => paid('LOW')).toEqual(['30,000,000', '100,000,000', '13,000,000']);
  expect(await paid('STATE')).toEqual(['270,000,000', '0', 'Inures']);
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Add contract');

  await setDay('Valuation day', '2024-10-31');
  await expectText('US hurricane');
  for (const id of ['HIGH', 'LOW']) {
    await goTo('marks');
    await fund.openRow(id);
    for (const [Event, day, Loss] of [
      ['First storm', '2024-09-26', '450m'],
      ['Second storm', '2024-10-09', '300m'],
    ]) {
      await press('Record a loss');
      await submit('Add loss report', { Event, 'Event date': day, 'Reported date': day, Loss });
    }
  }
  await press('Open all');
  await expectText('Recovered from inuring covers');

  await goTo('strike');
  await press(/Strike all/);
  await setDay('Up to', '2024-10-31');
  await submit(/^Strike \d+ NAVs$/, { 'Reason for accepting 1 warning': 'Two storms' });
  await setDay('NAV date', '2024-10-31');
  const pack = join(fund.folder, 'pack.pdf');
  await press('Export…');
  await dialog().getByRole('radio', { name: 'Valuation pack' }).check();
  await fund.willChoose(pack);
  await press('Save…');
  await page.getByText('Saved pack.pdf').waitFor();
  // The capital and 1.3m of premium, less 13m on one layer and 5m on the other.
  const text = pdfPages(pack).join('');
  expect(text).toContain('USD 83,300,000.00');
  expect(text).toMatch(/STATE +USD +100,000,000 +300,000,000 +0 +90\.00% +HIGH, LOW/);

  await goTo('what-if');
  await setDay('Valuation day', '2024-10-31');
  await showTab('How bad can it get?');
  await page.getByRole('checkbox', { name: 'HIGH' }).uncheck();
  await fund.settle();
  await expectText('These lapse: HIGH.');
  expect(fund.errors).toEqual([]);
});

it('imports 24 tables that are dropped together from one dialog', async () => {
  const fund = await openFund(FOUNDING);
  const cedants = Array.from({ length: 23 }, (_, index) => [`Cedant ${index + 1}`, 1 + index / 10]);
  const tables = [['Market', 100], ...cedants];
  await fund.drop(...tables.map(([name, scale]) => write(fund, `${name}.csv`, tableOf(scale))));
  await fund.dialog().getByText('Import 24 loss tables').waitFor();
  await fund.dialog().getByLabel('Industry table').first().check();
  expect(await fund.accessibilityFaults()).toEqual([]);
  await fund.submit('Import', { 'Years simulated': '1000', Catalogue: 'Model' });

  const imported = await fund.call('tables.list');
  expect(imported.filter(({ catalogue }) => catalogue === 'Model')).toHaveLength(24);
  expect(imported.filter(({ industry }) => industry)).toMatchObject([{ name: 'Market' }]);
  expect(await fund.page.getByRole('dialog').count()).toBe(0);

  await fund.press('Scale…');
  await fund.submit('Add the version', {
    'First day that it values': '2024-09-01',
    'US hurricane': '1.2',
  });
  await fund.expectText('with US hurricane × 1.2');
  expect(fund.errors).toEqual([]);
});
