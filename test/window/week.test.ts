import { readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { bond, contract, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const [LAST_WEEK, FRIDAY] = ['2024-02-09', '2024-02-16'];
const OAK = { by: 'Oak', passphrase: 'acorns in the autumn' };
const ELM = { by: 'Elm', passphrase: 'rooks at the very top' };
const MOST_ACTS = 10;

const FUND = {
  classes: [shareClass({ managementFee: '0.01' })],
  dealing: [subscription('2024-01-16', 'Ash', 10_000_000)],
  fx: [{ date: '2024-01-16', currency: 'EUR', rate: '1.09' }],
  contracts: [contract({ inception: '2024-01-17', share: '0.005' })],
  bonds: [bond({ id: 'NORTH' }), bond({ id: 'SOUTH' })],
  trades: ['NORTH', 'SOUTH'].map((id) => ({
    date: '2024-01-16',
    bond: id,
    face: '1000000',
    price: '100',
  })),
};

/** The brokers disagree on one bond. Nobody quotes the other, as in earlier weeks. */
const FILES = {
  'First broker.csv': `date,bond,broker,bid\n${FRIDAY},NORTH,First,101.00`,
  'Second broker.csv': `date,bond,broker,bid\n${FRIDAY},NORTH,Second,98.00`,
  'Rates.csv': `date,currency,rate\n${FRIDAY},EUR,1.0776`,
  'Interest.csv': `date,type,currency,amount\n${FRIDAY},interest,USD,4210.55`,
  'Orders.csv': `date,investor,class,type,amount\n${FRIDAY},Beech,A,subscription,500000`,
};

/** Opens the book as last week left it. `acts` is counted by the page, from what it is sent. */
async function openWeek(prepare = async (_book) => undefined) {
  const fund = await openFund(FUND, async (book) => {
    const reasons = { 'model-price': 'No broker quotes it' };
    await book.call('nav.strikeDue', { upTo: LAST_WEEK, reasons });
    await prepare(book);
  });
  await fund.page.evaluate(() => {
    const filled = new Set();
    let gestures = 0;
    for (const type of ['click', 'drop']) window.addEventListener(type, () => gestures++, true);
    window.addEventListener('input', ({ target }) => filled.add(target), true);
    window.acts = () => gestures + filled.size;
  });
  const files = Object.entries(FILES).map(([name, text]) => {
    writeFileSync(join(fund.folder, name), text);
    return join(fund.folder, name);
  });
  const { path } = await fund.call('book.info');
  const reports = join(dirname(path), 'fund reports', FRIDAY);
  return { ...fund, files, reports, acts: () => fund.page.evaluate(() => window.acts()) };
}

async function loadAndReview({ page, files, drop, press, expectText, accessibilityFaults }) {
  await drop(...files);
  await page.getByRole('button', { name: 'Import 5 files' }).waitFor();
  expect(await accessibilityFaults()).toEqual([]);
  await press('Import 5 files');
  await page.getByRole('heading', { name: 'NAV of 16 Feb 2024' }).waitFor();
  await expectText('What moved since 9 Feb 2024');
  await expectText('+4,210.55');
  const unquoted = page.getByRole('group', { name: 'Bonds with no fresh bid' });
  expect(await unquoted.innerText()).toMatch(/SOUTH[^]*arried from .*No broker quotes it/);
  expect(await accessibilityFaults()).toEqual([]);
  const disagreeing = page.getByRole('group', { name: 'Brokers disagree' });
  await disagreeing.getByLabel('Reason for accepting 1 warning').fill('Both have confirmed');
}

it('does the week in five clicks and entries, and remembers its set of reports', async () => {
  const week = await openWeek(({ call }) =>
    call('reports.chooseSet', { reports: ['pack', 'workbook', 'statements', 'journal'] }),
  );
  await loadAndReview(week);
  await week.press('Strike…');
  await week.submit('Strike');
  await week.page.getByText('Struck the NAV of 16 Feb 2024, and saved 5 reports').waitFor();
  expect(await week.acts()).toBe(5);

  expect(readdirSync(week.reports, { recursive: true }).sort()).toEqual([
    `Journal ${FRIDAY}.csv`,
    'Statements',
    join('Statements', `Investor statement ${FRIDAY} Ash.pdf`),
    join('Statements', `Investor statement ${FRIDAY} Beech.pdf`),
    `Valuation pack ${FRIDAY}.pdf`,
    `Valuation pack ${FRIDAY}.xlsx`,
  ]);
  await week.press('Show in folder');
  expect(await week.openedFiles()).toEqual([week.reports]);

  // The next Friday is due now.
  await week.goTo('marks');
  expect(await week.page.getByLabel('Valuation day').inputValue()).toBe('23 Feb 2024');
  await week.goTo('cash');
  await week.press('Add a cash entry');
  expect(await week.dialog().getByLabel('Date', { exact: true }).inputValue()).toBe('23 Feb 2024');
  await week.press('Cancel');
  await week.goTo('overview');
  await week.expectText('Draft for 23 Feb 2024');
  expect(await week.page.locator('main').innerText()).not.toContain('Check SOUTH');
  expect(week.errors).toEqual([]);
});

it("opens the next week on its checks, wherever last week's NAV was left", async () => {
  const week = await openWeek();
  await week.goTo('strike');
  await week.setDay('NAV date', LAST_WEEK);
  await week.showTab('Bridge');
  await loadAndReview(week);
  const tab = week.page.getByRole('tab', { selected: true, name: 'Moves and checks' });
  expect(await tab.count()).toBe(1);
});

it('keeps a typed reason through a look at another screen and another day', async () => {
  const week = await openWeek();
  await loadAndReview(week);
  await week.goTo('marks');
  await week.goTo('strike');
  await week.press('Previous day');
  await week.press('Next day');
  const disagreeing = week.page.getByRole('group', { name: 'Brokers disagree' });
  expect(await disagreeing.getByRole('textbox').inputValue()).toBe('Both have confirmed');
});

it('does the week in ten, with two people signing', async () => {
  const week = await openWeek(async ({ call }) => {
    await call('people.add', { name: 'Oak', newPassphrase: OAK.passphrase });
    await call('people.add', { name: 'Elm', newPassphrase: ELM.passphrase, ...OAK });
  });
  await loadAndReview(week);
  await week.press('Approve…');
  expect(await week.dialog().innerText()).toMatch(/Net assets, before dealing\s+USD 10,/);
  await week.submit('Approve', { 'Approved by': 'Oak', Passphrase: OAK.passphrase });
  await week.press('Strike…');
  expect(await week.accessibilityFaults()).toEqual([]);
  await week.submit('Strike', { Passphrase: ELM.passphrase });
  await week.page.getByText('and saved 6 reports').waitFor();
  expect(await week.acts()).toBeLessThanOrEqual(MOST_ACTS);

  await week.showTab('Past NAVs');
  await week.press('Verify the book');
  await week.expectText('Both signatures hold on 1 signed NAV');
  await week.press('Withdraw the latest…');
  await week.press('Approve…');
  await week.submit('Approve', { 'Approved by': 'Elm', Passphrase: ELM.passphrase });
  await week.submit('Withdraw', {
    'Reason for withdrawing': 'A trial',
    Passphrase: OAK.passphrase,
  });
  await week.expectText('1, withdrawn');
  expect(week.errors).toEqual([]);
});

it('adds people and resets a forgotten passphrase', async () => {
  const { goTo, showTab, press, submit, page, expectText, ...fund } = await openFund();
  const twice = (passphrase) => ({ 'New passphrase': passphrase, 'The same again': passphrase });
  await goTo('data');
  await showTab('People');
  await press('Add a person…');
  await submit('Add the person', { Name: 'Oak', ...twice(OAK.passphrase) });
  await expectText('until there is a second person');
  await press('Add a person…');
  const byOak = { Passphrase: OAK.passphrase };
  await submit('Add the person', { Name: 'Elm', ...twice(ELM.passphrase), ...byOak });
  await page.getByRole('row', { name: /^Elm/ }).getByText('New passphrase…').click();
  await submit('Set the passphrase', {
    Reason: 'Forgotten',
    ...twice('a leaf turned over'),
    ...byOak,
  });
  expect(await fund.accessibilityFaults()).toEqual([]);
  await showTab('History');
  await expectText('Reset Elm to key');
  expect(fund.errors).toEqual([]);
});
