import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contract, interest, redemption, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const [LAUNCH, JUNE, GATED, YEAR_END] = ['2024-12-31', '2025-06-30', '2025-09-30', '2025-12-31'];
const [EURO, INCOME] = [{ class: 'Euro' }, { class: 'Income' }];
const legs = (buyCurrency, buyAmount, sellCurrency, sellAmount) => ({
  buyCurrency,
  buyAmount,
  sellCurrency,
  sellAmount,
});

const FUND = {
  classes: [
    shareClass({ managementFee: '0.01', performanceFee: '0.15', hurdle: '0.04' }),
    shareClass({
      ...EURO,
      managementFee: '0.01',
      performanceFee: '0.1',
      currency: 'EUR',
      method: 'class',
    }),
    shareClass({ ...INCOME, managementFee: '0.008' }),
  ],
  investors: [{ investor: 'Gum', reinvest: true }],
  fx: [
    { date: LAUNCH, currency: 'EUR', rate: '1.04' },
    ...[JUNE, GATED, YEAR_END].map((date) => ({ date, currency: 'EUR', rate: '1.15' })),
  ],
  contracts: [
    contract({ inception: '2025-01-01', expiry: YEAR_END, limit: '20000000', premium: '3000000' }),
  ],
  exchanges: [
    { id: 'SPOT', date: LAUNCH, ...legs('USD', '15600000', 'EUR', '15000000') },
    {
      id: 'HEDGE',
      date: LAUNCH,
      settleDate: '2026-03-31',
      ...EURO,
      ...legs('EUR', '24000000', 'USD', '25200000'),
    },
  ],
  cash: [interest(JUNE, 2_500_000), interest(YEAR_END, 2_500_000)],
  pockets: [{ date: '2025-08-31', pocket: 'Storm', action: 'open', positions: ['LAYER'] }],
  dealing: [
    subscription(LAUNCH, 'Ash', 40e6),
    subscription(LAUNCH, 'Elm', 20e6, EURO),
    subscription(LAUNCH, 'Fir', 10e6, INCOME),
    subscription(LAUNCH, 'Gum', 5e6, INCOME),
    { ...redemption(JUNE, 'Fir', 1e6, INCOME), type: 'transfer', to: 'Hazel' },
    redemption(GATED, 'Ash', 8e6),
    redemption(GATED, 'Elm', 4e6, { ...EURO, settleDate: '2025-10-14', reference: 'R-17' }),
  ],
};

it('runs a year of a fund with a hedged class, through a gated day and a year end', async () => {
  const fund = await openFund(FUND, ({ call }) => call('nav.strike', { date: LAUNCH }));
  const { page, goTo, press, showTab, submit, expectText, expectRows, dialog } = fund;

  // The form explains the terms as they are typed.
  await goTo('investors');
  await showTab('Classes');
  await press('Add share class');
  const terms = { 'Management fee': '0', 'Performance fee': '20', Hurdle: '5' };
  for (const [label, value] of Object.entries(terms))
    await dialog().getByLabel(label, { exact: true }).fill(value);
  const example = page.getByRole('table', { name: 'Worked example' });
  await expect
    .poll(() => example.innerText())
    .toMatch(/earns 15% in the year\s+0\.00\s+20,000\.00/);
  expect(await fund.accessibilityFaults()).toEqual([]);
  await submit('Add share class', { Class: 'Class N', 'Initial price': '100' });

  await press('Declare a distribution');
  await submit('Add distribution', {
    Date: JUNE,
    Class: 'Income',
    'Per share': '2.5',
    'Pay date': '2025-07-10',
  });
  await press('Enter an order');
  await submit('Add order', {
    Date: JUNE,
    Investor: 'Ash',
    Class: 'A',
    Type: 'Switch',
    Amount: '2m',
    To: 'euro',
  });
  await expectText('Switch to Euro');
  await fund.call('nav.strikeDue', { upTo: '2025-09-29', acceptWarnings: 'Test' });

  // The gated day is seen before it is struck.
  await goTo('strike');
  await press(/30 Sep 2025/);
  await showTab(/^Dealing/);
  await press('Gate or swing…');
  await submit('Add gate or swing', { Gate: '10', 'Carry to': YEAR_END, Swing: '-0.5' });
  await expectText('each is cut by the same fraction');
  await expectText('The swing of −0.5% keeps USD');
  await showTab('Cut by the gate');
  await expectText('Carried to 31 Dec 2025');
  await showTab('Hedges');
  expect(await fund.accessibilityFaults()).toEqual([]);
  await press('Enter the deal…');
  expect(await dialog().getByLabel('Sell currency', { exact: true }).inputValue()).toBe('EUR');
  await press('Cancel');
  await showTab('Checks');
  await expectText('A hedge is out of its band');
  await press('Strike…');
  await submit('Strike');

  await goTo('investors');
  await showTab('Pending orders');
  await expectText('Carried by the gate of 30 Sep 2025');
  await fund.call('nav.strikeDue', { upTo: YEAR_END, acceptWarnings: 'Test' });
  await expectRows('Pending orders', []);

  await showTab('Register');
  await fund.openRow('Ash');
  await showTab('Fees');
  await fund.openRow('A 2024-12-31');
  await expect
    .poll(() => dialog().innerText())
    .toContain('4% a year, for the 365 days after 31 Dec 2024');
  await press('Close');
  const statement = join(fund.folder, 'statement.pdf');
  await fund.willChoose(statement);
  await press('Statement…');
  await expect.poll(() => existsSync(statement)).toBe(true);
  expect(fund.errors).toEqual([]);
});
