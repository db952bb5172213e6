import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { feesCrystallised, seriesMerged } from '@domain/accounts/fee-events';
import { level3RollForward } from '@domain/accounts/hierarchy';
import { highlightsOver } from '@domain/accounts/highlights';
import { unobservableInputs } from '@domain/accounts/unobservable-inputs';
import { formulasOf, hasLibreOffice, readWorkbook, recalculated } from '../support/documents';
import { bond, contract, interest, redemption, shareClass, subscription } from '../support/facts';
import { cents, periodOf } from '../support/periods';
import { LAST_DAY } from '../support/random-fund';
import { randomLedgerFund } from '../support/random-ledger-fund';
import { newBook } from '../support/session';

const START = '2023-12-31';
const founded = (terms, more = []) => ({
  classes: [shareClass(terms)],
  dealing: [subscription(START, 'Ash', 1_000_000), ...more],
});

describe('the schedule of investments', () => {
  const trade = (date, face, price) => ({ date, bond: 'BOND', face, price });
  const facts = {
    ...founded(),
    bonds: [bond()],
    trades: [
      trade('2024-01-15', '100000', '96'),
      trade('2024-02-15', '100000', '100'),
      trade('2024-04-15', '-50000', '101'),
    ],
    prices: [{ date: '2024-04-15', bond: 'BOND', broker: 'N', bid: '102' }],
  };

  it('has the average cost, and realises the part that is sold', () => {
    const [held] = periodOf(facts, [START, '2024-04-15']).investments;
    const figures = ['cost', 'realised', 'unrealised', 'unrealisedChange'].map((key) =>
      cents(held[key]),
    );
    expect(figures).toEqual(['147000.00', '1500.00', '6000.00', '6000.00']);
  });

  it('counts purchases and sales between two NAVs gross, at level 3', () => {
    const { period } = periodOf({ ...facts, prices: [] }, [START, '2024-04-15']);
    const { purchases, settlements } = level3RollForward(period);
    // With 620 of interest bought, and a coupon of 3,640.
    expect([cents(purchases.bond), cents(settlements.bond)]).toEqual(['196620.00', '-54140.00']);
  });
});

describe('the highlights', () => {
  const cash = [
    interest('2024-06-30', 110_000),
    { ...interest('2024-06-30', -10_000), type: 'expense' },
  ];

  it('split a share’s year, and give its return before and after the performance fee', () => {
    const facts = { ...founded({ performanceFee: '0.2' }), cash };
    const { period } = periodOf(facts, [START, '2024-06-30', '2024-12-31'], 1);
    const [{ perShare, returnBeforeFee, returnAfterFee }] = highlightsOver(period);
    expect(perShare).toMatchObject({ opening: 100, income: 11, expenses: -1, closing: 108 });
    expect([perShare.performanceFee, perShare.gains]).toEqual([-2, 0]);
    expect([returnBeforeFee, returnAfterFee].map((each) => each.toFixed(6))).toEqual([
      '0.100000',
      '0.080000',
    ]);
  });

  it('give expenses as a yearly part of the average net assets', () => {
    const { period } = periodOf(
      { ...founded({ managementFee: '0.02' }), cash },
      [START, '2024-06-30'],
      1,
    );
    const [{ averageNetAssets, ratios }] = highlightsOver(period);
    expect(averageNetAssets).toBe(1_000_000);
    expect(ratios.expenses).toBeCloseTo((0.01 * 365) / 182, 9);
    expect(ratios.managementFee).toBeCloseTo(0.022, 6);
  });
});

it('lists the fees that a redemption and the year end made payable, and the series merged', () => {
  const dealing = [
    subscription('2024-03-29', 'Beech', 1_000_000),
    redemption('2024-06-28', 'Ash', 108_000),
  ];
  const facts = {
    ...founded({ performanceFee: '0.2' }, dealing),
    cash: [interest('2024-05-01', 200_000)],
  };
  const { period } = periodOf(facts, [START, '2024-03-29', '2024-06-28', '2024-12-31']);
  const rows = feesCrystallised(period).map((fee) => [
    fee.series,
    cents(fee.onRedemption),
    cents(fee.otherwise),
  ]);
  expect(rows).toEqual([
    ['A 2023-12-31', '2000.00', '0.00'],
    ['A 2023-12-31', '0.00', '18000.00'],
    ['A 2024-03-29', '0.00', '20000.00'],
  ]);
  expect(seriesMerged(period)).toMatchObject([{ from: 'A 2024-03-29', to: 'A 2023-12-31' }]);
});

it('gives the range of each unobservable input, and its average by fair value', () => {
  const layer = (id, limit, expectedLoss) => contract({ id, limit, premium: '0.01', expectedLoss });
  const contracts = [layer('LOW', '300000', '0.02'), layer('HIGH', '100000', '0.06')];
  const [input] = unobservableInputs(
    periodOf({ ...founded(), contracts }, [START, '2024-01-31']).nav,
  );
  expect(input).toMatchObject({ lowest: 0.02, highest: 0.06, positions: 2 });
  expect(input.average).toBeCloseTo(0.03, 6);
});

it('has a workbook whose formulas give the same figures in a spreadsheet', async ({ skip }) => {
  skip(!hasLibreOffice(), 'LibreOffice is not installed');
  const [facts] = fc.sample(randomLedgerFund, { seed: 3, numRuns: 1 });
  const { call, folder } = await newBook(facts);
  const input = { from: '2024-07-01', date: LAST_DAY, file: join(folder, 'accounts.xlsx') };
  const { path } = await call('reports.save', { kind: 'accounts', ...input });
  const stored = formulasOf(await readWorkbook(path));
  const computed = new Map(
    formulasOf(await recalculated(path)).map(({ place, result }) => [place, result]),
  );
  expect(stored.length).toBeGreaterThan(40);
  for (const { place, result = 0 } of stored)
    expect(computed.get(place) ?? 0, place).toBeCloseTo(result, 4);
});
