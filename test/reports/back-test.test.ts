import { join } from 'node:path';
import { expect, it } from 'vitest';
import { backTestOver } from '@domain/accounts/back-test';
import { csvRecords } from '../support/documents';
import { bond, contract, FLAT, loss, shareClass, subscription } from '../support/facts';
import { periodOf } from '../support/periods';
import { newBook } from '../support/session';

const [START, MAY, JUNE, END] = ['2023-12-31', '2024-05-31', '2024-06-30', '2024-12-31'];
const FUND = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 10_000_000)] };
const trade = (date, face, price, id = 'BOND') => ({ date, bond: id, face, price });
const bid = (date, price) => ({ date, bond: 'BOND', broker: 'N', bid: price });
const HELD = { bonds: [bond()], trades: [trade('2024-01-15', '100000', '100')] };

const backTestOf = (facts, dates) =>
  backTestOver(periodOf({ ...FUND, ...facts }, [START, ...dates]).period);
const rowsOf = ({ comparisons }) =>
  comparisons.map(({ type, level, carried, realised }) => [
    type,
    level,
    Number(carried),
    Number(realised),
  ]);

const SOLD = {
  ...HELD,
  trades: [
    ...HELD.trades,
    trade('2024-06-03', '-50000', '99'),
    trade('2024-06-10', '-25000', '102'),
  ],
  prices: [bid(MAY, '100')],
};

it('sets each sale beside the mark before it, and gives the mean error and its mean size', () => {
  const test = backTestOf(SOLD, [MAY, JUNE]);
  expect(rowsOf(test)).toEqual([
    ['sale', 2, 50_000, 49_500],
    ['sale', 2, 25_000, 25_500],
  ]);
  const means = {
    count: 2,
    meanError: '0.00',
    meanSize: '500.00',
    meanRelativeError: 0.005,
    meanRelativeSize: 0.015,
  };
  expect(test).toMatchObject({
    byKind: [{ kind: 'bond', ...means }],
    byLevel: [{ level: 2, ...means }],
  });
});

it('tests the value that a committee set, and not the one that it replaced', () => {
  const overrides = [{ position: 'BOND', date: MAY, until: MAY, value: '80920', reason: 'Doubt' }];
  // With 920 of accrued interest.
  expect(rowsOf(backTestOf({ ...SOLD, overrides }, [MAY, JUNE]))[0]).toEqual([
    'sale',
    3,
    40_000,
    49_500,
  ]);
});

it('sets only the first bid beside the model price that it replaced', () => {
  const prices = [bid('2024-06-04', '97'), bid('2024-06-28', '96'), bid('2024-07-31', '95')];
  const { period } = periodOf({ ...FUND, ...HELD, prices }, [START, MAY, JUNE, '2024-07-31']);
  const [{ value, accrued, source }] = period.navs[1].positions;
  expect(source).toBe('model');
  expect(rowsOf(backTestOver(period))).toEqual([['first-bid', 3, value - accrued, 97_000]]);
});

it('tells a maturity from a final loss', () => {
  const short = { ...HELD, bonds: [bond({ maturity: '2024-06-15' })] };
  expect(rowsOf(backTestOf({ ...short, prices: [bid(MAY, '99.5')] }, [MAY, JUNE]))).toEqual([
    ['maturity', 2, 99_500, 100_000],
  ]);
  const writedowns = [{ date: '2024-06-10', bond: 'BOND', factor: '0', repaid: '0.1' }];
  expect(
    rowsOf(backTestOf({ ...HELD, writedowns, prices: [bid(MAY, '30')] }, [MAY, JUNE, END])),
  ).toEqual([['final-loss', 2, 30_000, 10_000]]);
});

it("has a bill's maturity", () => {
  const facts = {
    securities: [{ id: 'BOND', type: 'bill', currency: 'USD', maturity: '2024-06-15' }],
    trades: [trade(MAY, '100000', '99.8')],
  };
  expect(rowsOf(backTestOf(facts, [MAY, JUNE]))).toEqual([['maturity', 2, 99_800, 100_000]]);
});

it.each([
  ['commutation', [loss(5_400, JUNE)], 600, 650],
  ['final-loss', [loss(5_400, JUNE, { paid: '400' })], 600, 600],
  ['maturity', [], 1_000, 1_000],
])(
  "counts all of a contract's releases since the mark, at its %s",
  (type, losses, carried, realised) => {
    const contracts = [
      contract({ attachment: '5000', limit: '1000', premium: '100', perils: FLAT }),
    ];
    const collateral = [
      { date: '2025-01-10', contract: 'LAYER', released: '100', final: false },
      { date: '2025-01-20', contract: 'LAYER', released: String(realised - 100), final: true },
    ];
    const test = backTestOf({ contracts, losses, collateral }, [END, '2025-01-31']);
    expect(rowsOf(test)).toEqual([[type, 3, carried, realised]]);
  },
);

it('is saved as a report, whose CSV file has the comparisons', async () => {
  const { call, folder } = await newBook({ ...FUND, ...SOLD });
  await call('nav.strikeDue', { upTo: MAY, acceptWarnings: 'As it is' });
  const file = join(folder, 'back-test.csv');
  await call('reports.save', { kind: 'back-test', date: '2024-06-05', file });
  expect(csvRecords(file)).toMatchObject([
    { Outcome: 'First bid', Realised: '100000.00' },
    { Outcome: 'Sale', Position: 'BOND', Error: '-500.00' },
  ]);
});
