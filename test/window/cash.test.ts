import { expect, it } from 'vitest';
import { bond, interest, redemption, shareClass, subscription } from '../support/facts';
import { openFund } from '../support/screens';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];
const FOUNDING = {
  classes: [shareClass()],
  dealing: [subscription(START, 'Ash', 100_000), subscription(START, 'Beech', 100_000)],
};

it('accrues an expense, deals currency, and settles what a restatement left owing', async () => {
  const facts = {
    ...FOUNDING,
    dealing: [...FOUNDING.dealing, redemption(SECOND, 'Beech')],
    fx: [{ date: START, currency: 'EUR', rate: '1.1' }],
  };
  const fund = await openFund(facts, async ({ call, record }) => {
    await call('nav.strikeDue', { upTo: SECOND });
    record({ cash: [interest('2024-01-08', 2000)] });
    await call('nav.restate', { from: SECOND, reason: 'Interest' });
  });
  const { goTo, setDay, press, showTab, submit, expectRows, expectText } = fund;
  await goTo('cash');
  await setDay('Up to', THIRD);
  await press('Add an accrual');
  const days = { From: '2024-01-13', To: '2024-01-22' };
  await submit('Add accrual', { ID: 'AUDIT', Amount: '-1000', ...days });
  await press('Add a currency deal');
  const legs = { 'Buy currency': 'EUR', 'Buy amount': '1000', 'Sell currency': 'USD' };
  await submit('Add currency deal', { ID: 'X1', ...legs, 'Sell amount': '1100' });

  await showTab('Owed and owing');
  await expectRows('Owed and owing', [
    ['Owing after restatements', 'Beech', '', 'USD', '', '1,000.00', 'Settle…'],
    ['Accruals and prepayments', 'AUDIT', '', 'USD', '', '700.00', 'Settle…'],
  ]);
  await press('Settle…');
  await submit('Add restatement payment');
  await showTab('Movements');
  await expectText('Settled after a restatement');
  await expectText('99,900.00');
  expect(await fund.accessibilityFaults()).toEqual([]);
  await showTab('Trial balance');
  await expectText('Accruals and prepayments');
  expect(fund.errors).toEqual([]);
});

it('keeps the old fee until a new one holds, and doubts a cost that is typed as income', async () => {
  const fund = await openFund({ ...FOUNDING, classes: [shareClass({ managementFee: '0.015' })] });
  const { goTo, press, showTab, openRow, submit, expectText } = fund;
  await goTo('investors');
  await showTab('Classes');
  await openRow('1.5%');
  await submit('Add the new terms', { 'Management fee': '1', Effective: '2024-01-15' });
  await expectText('15 Jan 2024');
  await expectText('1.5%');

  await goTo('cash');
  await press('Add an accrual');
  await submit('Add accrual', { ID: 'Audit', Amount: '1000', From: START, To: THIRD });
  await fund.page.getByText('it is booked as income').waitFor();
  expect(fund.errors).toEqual([]);
});

it('opens a struck figure as it was struck, and withdraws the latest NAV', async () => {
  const bid = (price) => ({ date: THIRD, bond: 'BOND', broker: 'North', bid: price });
  const facts = {
    ...FOUNDING,
    bonds: [bond()],
    trades: [{ date: '2024-01-15', bond: 'BOND', face: '10000', price: '100' }],
    prices: [bid('100')],
  };
  const fund = await openFund(facts, async ({ call, session }) => {
    await call('nav.strikeDue', { upTo: THIRD });
    const [{ id }] = session.book.facts.standing('prices');
    await call('rows.save', { kind: 'prices', values: bid('99'), replaces: id, reason: 'Typo' });
  });
  const { goTo, setDay, press, showTab, openRow, submit, expectText } = fund;
  await goTo('strike');
  await setDay('NAV date', THIRD);
  await showTab('Positions');
  await openRow('10,008.00');
  await expectText('As struck in the NAV of 19 Jan 2024');
  await expectText('10,008.00');
  await expectText('now gives USD 9,908.00');

  await goTo('strike');
  await showTab('Past NAVs');
  await press('Withdraw the latest…');
  await submit('Withdraw', { 'Reason for withdrawing': 'A wrong bid' });
  await expectText('1, withdrawn');
  expect(fund.errors).toEqual([]);
});
