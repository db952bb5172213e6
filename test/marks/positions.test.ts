import { expect, it } from 'vitest';
import { bond, contract, loss, shareClass, subscription } from '../support/facts';
import { newBook } from '../support/session';

const TRADE = { date: '2024-02-01', bond: 'BOND', face: '1000000', price: '100' };

function figuresOn(dates, charts, date) {
  const lines = charts.flatMap((chart) => chart.lines);
  return Object.fromEntries(lines.map(({ name, values }) => [name, values[dates.indexOf(date)]]));
}

it("charts a contract's value with its losses, without them, and in a straight line", async () => {
  const { call } = await newBook({
    contracts: [contract()],
    losses: [
      loss(0, '2024-06-10', { event: 'Miss' }),
      loss(1200e6, '2024-09-01'),
      loss(1200e6, '2024-09-01', { reportedDate: '2024-10-01', paid: '5' }),
    ],
  });
  const { dates, charts } = await call('positions.history', { id: 'LAYER' });
  const on = (date) => figuresOn(dates, charts, date);
  expect(dates).toHaveLength(366);
  expect(charts[0].flags[0].points.map(({ date }) => date)).toEqual(['2024-09-01']);
  // Half of the leap year's days have passed, and none of the season before May.
  expect(on('2024-07-01')['Straight line']).toBe('558500000.00');
  expect(on('2024-04-01')).toMatchObject({
    Value: '513000000.00',
    'Expected loss left': '36240000.00',
  });
  expect(figuresOn(dates, [charts[0]], '2024-12-31')).toEqual({
    Value: '404000000.00',
    'Without losses': '604000000.00',
    'Straight line': '604000000.00',
  });
});

it("charts an aggregate's events against its deductible", async () => {
  const { call } = await newBook({
    contracts: [contract({ type: 'aggregate' })],
    losses: [loss(200e6, '2024-09-01')],
  });
  const { dates, charts } = await call('positions.history', { id: 'LAYER' });
  expect(figuresOn(dates, charts, '2024-12-31')).toMatchObject({
    'Events at 100%': '200000000.00',
    Deductible: '1000000000.00',
  });
});

it("charts a bond's price by its source, with a gap where it has none", async () => {
  const { call } = await newBook({
    bonds: [bond()],
    trades: [TRADE],
    prices: [{ date: '2024-03-01', bond: 'BOND', broker: 'A', bid: '99' }],
    writedowns: [{ date: '2024-09-01', bond: 'BOND', factor: '0.5' }],
    'manual-prices': [{ date: '2024-09-03', bond: 'BOND', price: '95', reason: 'No bids' }],
  });
  const { dates, charts } = await call('positions.history', { id: 'BOND' });
  const on = (date) => figuresOn(dates, [charts[0]], date);
  expect(on('2024-03-08')).toEqual({ 'From bids': '99', 'Model or held': null });
  expect(on('2024-03-09')).toEqual({ 'From bids': null, 'Model or held': expect.any(String) });
  expect(on('2024-09-02')).toEqual({ 'From bids': null, 'Model or held': null });
  expect(on('2024-09-03')).toEqual({ 'From bids': null, 'Model or held': '95' });
  expect([dates[0], dates.at(-1)]).toEqual(['2024-02-01', '2026-01-14']);
  expect(charts[0].flags[0]).toMatchObject({ name: 'A', points: [{ date: '2024-03-01' }] });
});

it('lists a position that lacks a rate or a price with its fault, and no made-up value', async () => {
  const { call } = await newBook({
    contracts: [
      contract({ id: 'EURO', currency: 'EUR' }),
      contract({ id: 'LATER', inception: '2024-06-01' }),
    ],
    bonds: [bond()],
    trades: [TRADE],
    writedowns: [{ date: '2024-03-01', bond: 'BOND', factor: '0.5' }],
  });
  const { positions } = await call('positions.list', { date: '2024-04-01' });
  expect(positions).toMatchObject([
    { id: 'EURO', mark: { value: '513000000.00' }, baseValue: null, errors: [{ place: 'EUR' }] },
    { id: 'LATER', isHeld: false, mark: null, errors: [] },
    { id: 'BOND', isHeld: true, mark: null, baseValue: null, errors: [{ place: 'BOND' }] },
  ]);
});

it('the overview says what moved and what needs attention', async () => {
  const facts = {
    classes: [shareClass()],
    dealing: [subscription('2023-12-31', 'ANNA', 1000e6)],
    contracts: [contract()],
  };
  const { call, record } = await newBook(facts, { now: '2025-01-08T12:00:00Z' });
  await call('nav.strikeDue', { upTo: '2024-12-31' });
  const { classes, history } = await call('overview.struck');
  expect(history.at(-1)).toEqual({ date: '2024-12-31', netAssets: '1091000000.00' });
  expect(classes[0].yearToDate).toBeCloseTo(0.091, 10);

  record({ losses: [loss(1010e6, '2024-12-01')] });
  const { nav, concerns } = await call('overview.today');
  expect(nav.movers).toEqual([{ position: 'LAYER', name: 'LAYER', amount: '-10000000.00' }]);
  expect(concerns.map(({ topic }) => topic)).toEqual(['due', 'back-dated', 'hit']);

  record({ contracts: [contract({ id: 'CLEAN', currency: 'EUR' })] });
  const unvalued = await call('overview.today');
  expect(unvalued.nav).toBeNull();
  expect(unvalued.concerns[0]).toMatchObject({ topic: 'unvalued', title: 'EUR cannot be valued' });

  record({ fx: [{ date: '2024-01-01', currency: 'EUR', rate: '2' }] });
  expect((await call('overview.today')).concerns.at(-1)).toMatchObject({
    title: 'USD 1,208,000,000.00 of collateral is releasable',
    positions: ['CLEAN'],
  });
});
