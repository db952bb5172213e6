import { expect, it } from 'vitest';
import { reservesOver } from '@domain/accounts/reserves';
import { contract, FLAT, loss, participation, shareClass, subscription } from '../support/facts';
import { cents, periodOf } from '../support/periods';

const [START, END] = ['2023-12-31', '2024-12-31'];
const FIGURES = ['paid', 'outstanding', 'ibnr', 'incurred', 'first', 'costOfMore'];
const layer = (terms) =>
  contract({
    attachment: '5000',
    limit: '2000',
    premium: '100',
    share: '0.5',
    perils: FLAT,
    ...terms,
  });
const report = (reportedDate, figures) => ({
  contract: 'LAYER',
  event: 'Storm',
  eventDate: '2024-09-01',
  reportedDate,
  ...figures,
});

/** Paid, outstanding, IBNR, their total, the first estimate, and what 10% more would cost. */
function reservesOf(facts, dates = [START, END], first = 1) {
  const fund = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 10_000_000)] };
  const { period, snapshot } = periodOf({ ...fund, contracts: [layer()], ...facts }, dates, first);
  return reservesOver(period, snapshot).map((row) => FIGURES.map((key) => Number(cents(row[key]))));
}

it("puts a loss and its IBNR through the layer, and takes paid claims at the fund's share", () => {
  const losses = [
    report('2024-09-05', { loss: '5200' }),
    report('2024-11-05', { loss: '6000', ibnr: '300', paid: '400' }),
  ];
  expect(reservesOf({ losses })).toEqual([[200, 150, 150, 500, 100, 300]]);
});

it('has no more IBNR than the layer pays, and no dearer loss than its limit', () => {
  const losses = [report('2024-09-05', { loss: '6800', ibnr: '3000' })];
  expect(reservesOf({ losses })).toEqual([[0, 0, 900, 900, 900, 100]]);
});

it('splits a reserve, on a contract that has no attachment', () => {
  const losses = [report('2024-09-05', { reserve: '600', ibnr: '100', paid: '400' })];
  const contracts = [layer({ attachment: undefined })];
  expect(reservesOf({ losses, contracts })).toEqual([[200, 300, 100, 600, 600, 60]]);
});

it('lists a loss that is short of the layer only if 10% more would reach it', () => {
  expect(reservesOf({ losses: [loss(4_800, '2024-09-01')] })).toEqual([[0, 0, 0, 0, 0, 140]]);
  expect(reservesOf({ losses: [loss(4_000, '2024-09-01')] })).toEqual([]);
});

it('lets two events use up the same cover only once', () => {
  const losses = [loss(5_800, '2024-08-01'), loss(5_500, '2024-09-01', { event: 'Gale' })];
  expect(reservesOf({ losses }).map((row) => row.at(-1))).toEqual([290, 60]);
});

it('shows a recovery on protection as negative', () => {
  const losses = [report('2024-09-05', { loss: '6000', ibnr: '300' })];
  expect(reservesOf({ losses, contracts: [layer({ side: 'bought' })] })).toEqual([
    [0, -350, -150, -500, -500, -300],
  ]);
});

it("takes a participation's report as the fund's own", () => {
  const losses = [report('2024-09-05', { contract: 'SIDECAR', loss: '900', ibnr: '200' })];
  expect(reservesOf({ losses, participations: [participation()] })).toEqual([
    [0, 700, 200, 900, 900, 90],
  ]);
});

it('has a commuted contract as paid at what it cost, and drops it in a later period', () => {
  const facts = {
    losses: [report('2024-09-05', { reserve: '600', ibnr: '100' })],
    collateral: [{ date: '2025-01-15', contract: 'LAYER', released: '450', final: true }],
  };
  const dates = [START, END, '2025-01-31', '2025-02-28'];
  expect(reservesOf(facts, dates, 2)).toEqual([[550, 0, 0, 550, 600, 0]]);
  expect(reservesOf(facts, dates, 3)).toEqual([]);
});
