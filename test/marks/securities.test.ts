import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { positionsOf } from '@domain/holdings/marks';
import { choicesOn } from '@domain/what-if/choices';
import { bridgeOver } from '@domain/nav/bridge';
import { errorsOf } from '@domain/nav/nav';
import {
  formulasOf,
  hasLibreOffice,
  hasPoppler,
  pdfPages,
  recalculated,
} from '../support/documents';
import { bond, marksOn, shareClass, snapshotWith, subscription } from '../support/facts';
import { mergeFacts, randomFund, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const BILL = { id: 'BILL', type: 'bill', currency: 'USD', maturity: '2024-04-11' };
const MONEY = { id: 'MONEY', type: 'fund', currency: 'USD' };
const trade = (id, date, face, price, settleDate) => ({
  date,
  bond: id,
  face: String(face),
  price: String(price),
  settleDate,
});
const bid = (id, date, price) => ({ date, bond: id, broker: 'Bank', bid: String(price) });

describe('a bill', () => {
  const trades = [trade('BILL', '2024-01-02', 1e6, 99, '2024-01-03')];
  const book = (prices = []) => snapshotWith({ securities: [BILL], trades, prices });

  it('runs in a straight line from its trade to 100, at level 2', () => {
    expect(marksOn(book(), '2024-01-27')).toMatchObject([
      { price: '99.25', value: '992500.00', level: 2, cost: '990000.00', unrealised: '2500.00' },
    ]);
  });

  it('takes a fresh bid, and runs on from it when it is stale', () => {
    const snapshot = book([bid('BILL', '2024-03-22', 99.6)]);
    expect(marksOn(snapshot, '2024-03-29')[0].price).toBe('99.6');
    expect(marksOn(snapshot, '2024-04-01')[0].price).toBe('99.8');
  });

  it('can be given another price in a what-if', () => {
    expect(choicesOn(book(), '2024-01-27').price).toMatchObject([
      { subject: 'BILL', now: 'Now 99.25.' },
    ]);
  });

  it('is owed for until it settles, and repays its face', () => {
    expect(positionsOf(book())[0].movementsBetween('', '2024-12-31')).toMatchObject([
      { date: '2024-01-02', due: '-990000.00' },
      { date: '2024-01-03', due: '990000.00', cash: '-990000.00' },
      { date: '2024-04-11', cash: '1000000.00' },
    ]);
    expect(marksOn(book(), '2024-04-11')).toEqual([]);
  });
});

it('values a fund at its last price or trade, with every decimal of its units', () => {
  const snapshot = snapshotWith({
    securities: [MONEY],
    trades: [trade('MONEY', '2024-01-02', 100.125, 1000), trade('MONEY', '2024-02-02', -50, 1020)],
    prices: [bid('MONEY', '2024-01-30', 1004), bid('MONEY', '2024-01-31', 1008)],
  });
  expect(marksOn(snapshot, '2024-02-01')).toMatchObject([
    { units: '100.125', value: '100926.00', level: 1 },
  ]);
  expect(marksOn(snapshot, '2024-02-02')).toMatchObject([
    { price: '1020', value: '51127.50', cost: '50125.00', realised: '1000.00' },
  ]);
});

it('has its own line in the bridge and its own place in the pack', async ({ skip }) => {
  const { call, folder } = await newBook({
    classes: [shareClass()],
    dealing: [subscription('2023-12-29', 'Ash', 2e6)],
    securities: [BILL, MONEY],
    trades: [trade('BILL', '2024-01-02', 1e6, 99), trade('MONEY', '2024-01-02', 500, 1000)],
  });
  await call('nav.strike', { date: '2023-12-29' });
  await call('nav.strike', { date: '2023-12-31' });
  const { nav, bridge } = await call('nav.on', { date: '2024-01-12' });
  expect(nav.netAssets).toBe('2001000.00');
  expect(bridge.lines.find(({ cause }) => cause === 'securities').amount).toBe('1000.00');
  expect(nav.checks).toMatchObject([{ code: 'old-price', position: 'MONEY' }]);

  skip(!hasPoppler(), 'Poppler is not installed');
  const { path } = await call('reports.save', {
    kind: 'pack',
    date: nav.date,
    file: join(folder, 'a.pdf'),
  });
  const text = pdfPages(path).join('');
  expect(text).toMatch(/Bills and funds at fair value\s+1,491,000\.00/);
  expect(text).toMatch(/Level 1: a quoted price.*500,000\.00/);
  expect(text).toContain('Fund units');

  skip(!hasLibreOffice(), 'LibreOffice is not installed');
  const sheets = await call('reports.save', {
    kind: 'pack',
    date: nav.date,
    file: join(folder, 'a.xlsx'),
  });
  const results = formulasOf(await recalculated(sheets.path))
    .filter(({ place }) => place.startsWith('Bills and funds!'))
    .map(({ result }) => result);
  expect(results).toEqual(expect.arrayContaining([991_000, 500_000, 1_491_000]));
});

it('leaves the ledger whole in any fund, with gains that are realised or unrealised', () => {
  const day = fc.integer({ min: 0, max: 60 }).map((days) => addDays('2024-01-16', days));
  const lag = fc.integer({ min: 0, max: 40 });
  const terms = fc.record({
    dayCount: fc.constantFrom('act/360', 'act/365', '30/360'),
    roll: fc.constantFrom('none', 'following', 'modified-following'),
    frequency: fc.constantFrom('1', '2', '4', '12'),
  });
  const property = fc.property(
    randomFund,
    terms,
    day,
    day,
    lag,
    (fund, drawn, bought, repaid, days) => {
      const sold = addDays(bought, 9);
      const traded = (id, price) => [
        trade(id, bought, 100_003, price, addDays(bought, days)),
        trade(id, sold, -33_337, price + 0.37, addDays(sold, days)),
      ];
      const facts = mergeFacts(fund, {
        bonds: [bond({ ...drawn, id: 'PART', calendar: 'TARGET', firstCoupon: '2024-03-31' })],
        securities: [{ ...BILL, maturity: '2024-09-05' }, MONEY],
        trades: [...traded('PART', 99.125), ...traded('BILL', 97.5), ...traded('MONEY', 1.0625)],
        writedowns: [{ date: repaid, bond: 'PART', factor: '0.555', repaid: '0.333' }],
        prices: [bid('PART', repaid, 95)],
      });
      const navs = strikeAll(snapshotWith(facts));
      expect(navs.flatMap(errorsOf).map(({ code }) => code)).not.toContain('out-of-balance');
      expect(bridgeOver({ navs }).unexplained).toBe('0.00');

      const { accounts, positions, balances } = navs.at(-1);
      const owing = balances.filter(
        ({ account, amount }) => account === 'unsettledTrades' && Number(amount) !== 0,
      );
      expect(owing).toEqual([]);
      for (const id of ['PART', 'MONEY']) {
        const { realised, unrealised } = positions.find((mark) => mark.id === id);
        const { bondPrices, securities } = accounts.find((account) => account.id === id).gains;
        const gap = big(realised)
          .plus(unrealised)
          .minus(bondPrices ?? securities);
        // A trade's cash is rounded once with its interest, and its cost without.
        expect(gap.abs().lte('0.03')).toBe(true);
      }
    },
  );
  fc.assert(property, { seed: 13, numRuns: 15 });
});
