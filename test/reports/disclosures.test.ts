// What a reader could take the wrong way.
import { expect, it } from 'vitest';
import { contentsOf } from '@main/commands/report-contents';
import { valuationOn } from '@main/reports/valuation';
import { contract, FLAT, interest, loss, shareClass, subscription } from '../support/facts';
import { balance, holding, OPENING } from '../support/handover';
import { tablesIn } from '../support/papers';
import { newBook } from '../support/session';

const FUND = { classes: [shareClass()], dealing: [subscription('2023-12-29', 'Ash', 10_000)] };
const LAYER = contract({
  cedant: 'Mutual',
  attachment: '5000',
  limit: '1000',
  premium: '100',
  perils: FLAT,
});

async function reportOf(facts, kind, date, from) {
  const { context } = await newBook(facts);
  const valuation = () => valuationOn(context, date);
  return contentsOf(context, kind, { date, from, type: 'pdf', valuation });
}

it('shows what a commuted contract in a side pocket paid, beside its value of 0', async () => {
  const facts = {
    ...FUND,
    contracts: [
      { ...LAYER, expiry: '2024-01-31' },
      { ...LAYER, id: 'OTHER' },
    ],
    losses: [loss(5_400, '2024-01-10')],
    pockets: [
      { date: '2024-01-31', pocket: 'Storm', action: 'open', positions: ['LAYER', 'OTHER'] },
    ],
    collateral: [{ date: '2024-02-05', contract: 'LAYER', released: '650', final: true }],
  };
  const { rows } = tablesIn(await reportOf(facts, 'pack', '2024-02-09'))['Pocketed positions'];
  expect(rows[0]).toMatchObject({
    status: 'Settled',
    then: '600.00',
    now: '0.00',
    received: '650',
    gain: '50',
  });
});

it('names the cedant, and has a sensitivity that covers the reserves', async () => {
  const facts = { ...FUND, contracts: [LAYER], losses: [loss(5_400, '2024-01-10')] };
  const tables = tablesIn(await reportOf(facts, 'accounts', '2024-01-31'));
  for (const title of ['Investments held', 'Premium by contract', 'Losses by position']) {
    expect(tables[title].rows).toMatchObject([{ cedant: 'Mutual' }]);
  }
  expect(tables.Sensitivity.rows[0]).toMatchObject({
    change: expect.stringContaining('reserve'),
    amount: '-540',
  });
});

it('shows a simple fund no premium, losses or handover', async () => {
  const titles = Object.keys(tablesIn(await reportOf(FUND, 'accounts', '2024-01-31')));
  expect(titles.filter((title) => /premium|loss|handed/i.test(title))).toEqual([]);
});

it('does not call a money fund expired', async () => {
  const facts = {
    ...FUND,
    securities: [{ id: 'MMF', type: 'fund', currency: 'USD' }],
    trades: [{ date: '2024-01-30', bond: 'MMF', face: '5000', price: '1' }],
  };
  const { rows } = tablesIn(await reportOf(facts, 'factsheet', '2024-01-31'))['Largest holdings'];
  expect(rows).toMatchObject([{ name: 'MMF', type: 'Fund' }]);
});

it.each([OPENING, '2024-07-01'])(
  'ties the comparative to the NAV handed over, from %s',
  async (from) => {
    const facts = {
      classes: [shareClass()],
      register: [holding()],
      balances: [balance({ amount: '1000250' })],
    };
    const tables = tablesIn(await reportOf(facts, 'accounts', '2024-07-31', from));
    expect(tables['The NAV handed over'].rows.map(({ amount }) => amount)).toEqual([
      '1000250',
      '-250',
    ]);
  },
);

it("gives an investor's number and fees on their statement", async () => {
  const facts = {
    ...FUND,
    classes: [shareClass({ performanceFee: '0.2' })],
    investors: [{ investor: 'Ash', name: 'Ash', reference: '00417' }],
    cash: [interest('2024-01-10', 500), interest('2024-02-05', 100)],
  };
  const { call, context } = await newBook(facts);
  await call('nav.strikeDue', { upTo: '2024-02-09', acceptWarnings: 'As it is' });
  const valuation = () => valuationOn(context, '2024-02-09');
  const [{ document }] = await contentsOf(context, 'statements', { date: '2024-02-09', valuation });
  expect(document.sections[0].blocks[0].items).toContainEqual({
    label: 'Investor number',
    value: '00417',
  });
  expect(tablesIn(document)['Fees on your shares'].rows).toMatchObject([
    { month: '20', year: '120' },
  ]);
});
