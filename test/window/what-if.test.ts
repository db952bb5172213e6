import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { bond, contract, HURRICANE } from '../support/facts';
import { openFund } from '../support/screens';
import { fileOf } from '../tables/support';
import { catalogueOf, investors, THOUSAND_YEARS, THREE, TWO_STATES } from '../what-if/support';

async function openWhatIf(more = {}) {
  const w = await openFund(investors(1000), async ({ call, record }) => {
    const { lines, years } = THOUSAND_YEARS;
    await call('tables.import', { file: fileOf(lines), name: 'model', years });
    record({ contracts: THREE, ...more });
  });
  await w.goTo('what-if');
  await w.setDay('Valuation day', '2025-01-01');
  const { page, press, showTab: choose, expectText: see } = w;
  const cells = (name) =>
    page.getByRole('row', { name }).locator('[role=gridcell], td').allInnerTexts();
  return { w, page, press, choose, see, cells };
}

async function expectSound(w) {
  await w.settle();
  expect(await w.accessibilityFaults()).toEqual([]);
  expect(w.errors).toEqual([]);
}

it('answers what if this happens, and compares saved scenarios', async () => {
  const { w, page, press, choose, see, cells } = await openWhatIf();
  const { revision } = await w.call('book.info', {});
  const saveAs = async (name) => {
    await press('Save…');
    await w.submit('Save', { Name: name });
  };

  await press(/^Loss$/);
  await page.getByLabel('Event loss, before terms').fill('plenty');
  await page.getByRole('alert').getByText('plenty').waitFor();
  await page.getByLabel('Event loss, before terms').fill('0.2k');
  await see('The fund would lose USD 90 (9.0% of net assets).');
  expect(await cells(/^LOW/)).toEqual([
    'LOW',
    'To side pocket',
    '90.00',
    '0.00',
    '−90.00',
    '100.00',
  ]);
  expect((await cells(/100\.0000/)).slice(-3)).toEqual(['100.0000', '91.0000', '−9.00%']);
  await expectSound(w);
  await saveAs('One layer');

  await page.getByLabel('Saved scenario', { exact: true }).selectOption('New scenario');
  await press('Table event');
  await page
    .getByLabel('Event', { exact: true })
    .selectOption({ label: '1 in 1,000 years: 900 (event 11)' });
  await see('The fund would lose USD 480 (48.0% of net assets). 2 positions');
  await saveAs('The worst event');

  await choose('Compare scenarios');
  await see('The worst is "The worst event"');
  expect(await cells(/Class A price/)).toEqual(['100.0000', '91.0000', '52.0000']);
  await expectSound(w);
  await press('One layer');
  await see('The fund would lose USD 90');
  expect((await w.call('book.info', {})).revision).toBe(revision);
});

it('answers how bad it can get, and says what is assumed and left out', async () => {
  const term = { issueDate: '2025-01-01', maturity: '2025-12-31', spread: '0' };
  const bonds = [
    bond({ ...term, expectedLoss: '0.002', perils: HURRICANE }),
    bond({ ...term, id: 'UNRATED' }),
  ];
  const trades = bonds.map(({ id }) => ({
    date: '2025-01-01',
    bond: id,
    face: '100',
    price: '100',
  }));
  const { w, page, choose, see, cells } = await openWhatIf({ bonds, trades });

  await choose('How bad can it get?');
  await see(
    'In the 12 months to 1 Jan 2026 the fund has a 1 in 100 chance of claims of USD 50 (5.0% of net assets) or more: after income, a loss of USD 30',
  );
  expect((await cells(/^The fund/))[1]).toBe('50 5.00%');
  // The return is a tile of its own, and only the tail is said to be of claims.
  const tile = (label) => page.locator('.stat', { hasText: label }).locator('dd').allInnerTexts();
  expect(await tile('Expected return')).toEqual(['1.80%', 'USD 18']);
  expect(await tile(/^VaR 1 in 100/)).toEqual(['5.00%', 'USD 50 of claims']);
  await choose('Until it runs off');
  await see('The fund has a 1 in 100 chance of losing USD 30 (3.0% of net assets) or more');
  await see('3 positions on "model" meet the same events');
  await see('1 bond: each loses all of its principal or nothing');
  await see(
    'Left out. Positions with no expected loss in the book, so that the true risk is higher: UNRATED.',
  );
  await see('With no further loss, the fund gains USD 20 (2.0% of net assets) by 1 Jan 2026');
  await choose('By position');
  expect((await cells(/^BOND/)).slice(1)).toEqual(['Assumed (bond)', '0', '0', '20', '0', '50']);
  await expectSound(w);

  await choose('are independent');
  await page.getByText('this understates the tail').waitFor();
});

it('answers whether to buy a hedge, and sends the book’s losses to the lab', async () => {
  const { w, page, press, choose, see, cells } = await openWhatIf();
  await choose('Should I write or buy this?');
  await page.getByRole('button', { name: /^Hedge with an ILW/ }).click();
  const fill = (label, text) =>
    page.getByRole('dialog').getByLabel(label, { exact: true }).fill(text);
  const expiry = () => w.dialog().getByLabel('Expiry', { exact: true }).inputValue();
  await w.setDay('Inception', '2025-06-01');
  await expect.poll(expiry).toBe('31 May 2026');
  await w.setDay('Inception', '2025-01-02');
  await fill('Attachment', '400');
  await fill('Limit', '100');
  await fill('Premium', '300');
  await page.getByLabel('Loss table').selectOption('model');
  await press('Try it on the book');
  await w.dialog().getByText('is above the limit').waitFor();
  await expectSound(w);

  await fill('Premium', '3');
  await press('Try it on the book');
  await see(
    'It lowers the expected return by USD 2.8 (0.28% of net assets), and lowers the 1 in 100 TVaR after income by USD 17.',
  );
  expect(await cells(/^TVaR 1 in 100/)).toEqual(['11.00%', '9.30%', '−17']);
  expect(await cells(/^Bad years with no payout/)).toEqual(['80.00%']);
  await expectSound(w);
  await press(/^Save$/);

  await press('Change the terms');
  await w.submit('Try it on the book', { Name: 'Lower', Attachment: '300', Premium: '4' });
  expect([(await cells(/Deal 1/))[3], (await cells(/Lower/))[3]]).toEqual(['3.00%', '4.00%']);
  await see('The plan’s 2 lines have an expected cost of USD 6.5');
  await expectSound(w);

  const file = join(w.folder, 'deals.pdf');
  await w.willChoose(file);
  await press('PDF…');
  await page.getByText('Saved deals.pdf').waitFor();
  expect(readFileSync(file, 'latin1')).toMatch(/^%PDF/);

  await w.openRow('4.00%');
  await press('Book it');
  await page.getByText('Booked Lower').waitFor();
  const { positions } = await w.call('marks.on', { date: '2025-01-02' });
  expect(positions.find(({ id }) => id === 'Lower')).toMatchObject({
    side: 'bought',
    value: '4.00',
  });
  expect((await w.call('deals.list')).map(({ name }) => name)).toEqual(['Deal 1']);
  await expectSound(w);

  await press('Claims on model');
  await page.getByRole('button', { name: 'Back to What-if' }).waitFor();
  await see('Hedges for Test Fund');
  await see('from 2 Jan 2025 to 1 Jan 2026 with the book renewed');
});

it('offers to join tables, and then answers what a storm would cost', async () => {
  const w = await openFund(investors(1000), async ({ call, record }) => {
    for (const [name, { lines, ...options }] of Object.entries(catalogueOf(undefined))) {
      await call('tables.import', { file: fileOf(lines), name, ...options });
    }
    const curve = contract({ id: 'CURVE', expiry: '2025-12-31', limit: '60', premium: '6' });
    record({ contracts: [...TWO_STATES, curve] });
  });
  await w.goTo('data');
  await w.showTab('Loss tables');
  await w.openRow('texas');
  await w.press('Join them…');
  await w.submit('Join', { Catalogue: 'Model' });
  await w.openRow('florida');
  await w.press('Catalogue…');
  await w.submit('Save', { Catalogue: 'Model' });

  await w.goTo('what-if');
  await w.setDay('Valuation day', '2025-08-31');
  await w.showTab('What would a storm cost?');
  await w.openRow(/^100$/);
  await w.expectText('would cost the fund USD 63.3 (6.3% of net assets), on average over 3 events');
  await w.expectText('A further USD 43.3 would be trapped, but not lost.');
  await w.page.getByLabel('CURVE', { exact: true }).fill('10');
  await w.expectText('would cost the fund USD 73.3');
  await expectSound(w);
});

it('starts a deal from the contract that it renews', async () => {
  const w = await openFund(investors(1000), async ({ call, record }) => {
    for (const [name, { lines, ...options }] of Object.entries(catalogueOf('Model'))) {
      await call('tables.import', { file: fileOf(lines), name, ...options });
    }
    record({ contracts: TWO_STATES });
  });
  await w.goTo('what-if');
  await w.setDay('Valuation day', '2025-12-31');
  await w.showTab('Should I write or buy this?');
  await w.press(/^Write a contract/);
  await w.submit('Try it on the book', { 'Renewal of': 'FLORIDA', Premium: '7' });
  await w.press('Book it');
  await w.page.getByText('Booked FLORIDA 2026').waitFor();
  const { positions } = await w.call('marks.on', { date: '2026-01-01' });
  expect(positions.find(({ id }) => id === 'FLORIDA 2026')).toMatchObject({
    ...{ inception: '2026-01-01', expiry: '2026-12-31', p0: '7.00', el: '1.05' },
    perils: [{ curve: 'us-hurricane' }],
  });
  await expectSound(w);
});
