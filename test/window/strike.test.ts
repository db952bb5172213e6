import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { interest, redemption, shareClass, subscription } from '../support/facts';
import { DEALING_DAY, FOUNDING, LANDFALL } from '../support/hurricane';
import { openFund } from '../support/screens';

const [START, SECOND] = ['2024-01-05', '2024-01-12'];
const SMALL_FUND = {
  classes: [shareClass()],
  dealing: [subscription(START, 'Ash', 100_000), redemption(SECOND, 'Ash', 10_000)],
};

it('restates a back-dated expense with an approval, and keeps both versions', async () => {
  const fund = await openFund(SMALL_FUND, async ({ call }) => {
    await call('nav.strikeDue', { upTo: SECOND });
    await call('settings.save', { requireApproval: true });
  });
  const { goTo, press, showTab, submit, expectText, expectRows } = fund;
  await goTo('strike');
  await showTab('Cash');
  await press('Add a cash entry');
  await submit('Add cash entry', { Date: '2024-01-08', Type: 'Expense', Amount: '-2000' });

  await goTo('data');
  await showTab('History');
  await expectText('Reaches 12 Jan 2024');
  await press('See what would move…');
  await expectRows('NAVs that move', [
    ['12 Jan 2024', '100,000.00', '98,000.00', '2.0000%', 'Yes', '100.0000', '98.0000'],
  ]);
  await showTab('Shares corrected');
  await expectRows('Shares corrected', [
    ['Ash', 'A', 'Redemption', '12 Jan 2024', '100.0000', '102.0408', '−2.0408'],
  ]);
  expect(await fund.accessibilityFaults()).toEqual([]);
  await press('Approve…');
  await submit('Approve', { 'Approved by': 'Oak' });
  await submit('Restate 1 NAV', { 'Reason for restating': 'A late invoice', 'Restated by': 'Elm' });
  await expectText('Restated from 12 Jan 2024');
  const { path } = await fund.call('book.info');
  const pack = join(
    dirname(path),
    'fund reports',
    `${SECOND} version 2`,
    `Valuation pack ${SECOND} version 2.pdf`,
  );
  await expect.poll(() => existsSync(pack), { timeout: 20_000 }).toBe(true);
  await press('Done');

  await goTo('strike');
  await showTab('Past NAVs');
  await press('Verify the book');
  await expectText('3 struck NAVs came out the same');
  await expectText('1, superseded');
  await fund.openRow('98,000.00');
  await showTab('Sign-off');
  await expectText('A late invoice');
  await expectText('Oak');
  await press('See what moved');
  for (const [button, name] of Object.entries({ 'PDF…': 'owed.pdf', 'Excel…': 'owed.xlsx' })) {
    const file = join(fund.folder, name);
    await fund.willChoose(file);
    await press(button);
    await expect.poll(() => existsSync(file)).toBe(true);
  }
  expect(fund.errors).toEqual([]);
});

it('reconciles to the bank, undoes from the history, and guards a day that has not come', async () => {
  const fund = await openFund({ ...SMALL_FUND, cash: [interest(SECOND, 25)] }, ({ call }) =>
    call('nav.strike', { date: START }),
  );
  const { goTo, press, showTab, submit, expectText } = fund;
  await goTo('strike');
  await showTab('Cash');
  await press('Record a bank balance');
  await submit('Add bank balance', { Balance: '90000' });
  await showTab('Checks');
  await expectText('The bank has USD 90,000.00 and the book USD 90,025.00');

  await goTo('data');
  await showTab('History');
  await fund.openRow('Added bank balance');
  await fund.expectRows('Bank balances', [['Added', '12 Jan 2024', 'USD', '90,000']]);
  await press('Undo…');
  await submit('Undo it', { 'Reason for undoing it': 'The wrong account' });
  await goTo('strike');
  await expectText('No check fails, but cash is not agreed');

  const { today } = await fund.call('book.info');
  await fund.call('nav.strikeDue', { upTo: today });
  await fund.settle();
  await press(/Next:/);
  await press('Strike…');
  const strike = fund.dialog().getByRole('button', { name: 'Strike', exact: true });
  expect(await strike.isDisabled()).toBe(true);
  await fund.dialog().getByLabel('Strike it all the same').check();
  expect(await strike.isDisabled()).toBe(false);
});

async function errorsOnEveryTab(fund) {
  const errors = await fund.accessibilityFaults();
  const tabs = fund.page.locator('main .content').getByRole('tab');
  // From the last, because a tab's own tabs go when it is left.
  for (let index = (await tabs.count()) - 1; index >= 0; index -= 1) {
    await tabs.nth(index).click();
    errors.push(...(await fund.accessibilityFaults()));
  }
  return errors;
}

it.each([
  ['an empty book', {}, undefined],
  [
    'a fund with a side pocket',
    FOUNDING,
    async ({ call, record }) => {
      const pockets = [
        { date: DEALING_DAY, pocket: 'Storm', action: 'open', positions: ['LAYER'] },
      ];
      record({ ...LANDFALL, pockets });
      await call('nav.strikeDue', { upTo: DEALING_DAY, acceptWarnings: 'Storm' });
    },
  ],
])("has no serious accessibility error on the fund's screens, in %s", async (_, facts, prepare) => {
  const fund = await openFund(facts, prepare);
  for (const screen of ['strike', 'pockets', 'investors']) {
    await fund.goTo(screen);
    expect(await errorsOnEveryTab(fund)).toEqual([]);
  }
  if (prepare) {
    await fund.openRow('Ash');
    expect(await errorsOnEveryTab(fund)).toEqual([]);
  }
  await fund.goTo('data');
  await fund.showTab('History');
  await fund.openRow('Made the book');
  expect(await fund.accessibilityFaults()).toEqual([]);
  expect(fund.errors).toEqual([]);
});
