import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { attributionOver } from '@domain/accounts/attribution/attribution';
import { big } from '@domain/basics/decimal';
import { isDealing } from '@domain/basics/waterfall';
import { bridgeOver } from '@domain/nav/bridge';
import { stepsOf } from '@domain/nav/period';
import { periodTo } from '@main/valuation/periods';
import { csvRecords, hasPoppler, pdfPages, readWorkbook } from '../support/documents';
import {
  bond,
  contract,
  FLAT,
  interest,
  loss,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { handedOver } from '../support/handover';
import { cents, periodOf, total } from '../support/periods';
import { randomClasses } from '../support/random-classes';
import { LAST_DAY, randomFund, requiredDatesAnd } from '../support/random-fund';
import { randomLedgerFund } from '../support/random-ledger-fund';
import { newBook, newSession } from '../support/session';

const LAUNCH = '2023-12-29';
const SIGNED = { acceptWarnings: 'Seen' };
const launched = (facts, amount = 1_000_000) => ({
  classes: [shareClass()],
  ...facts,
  dealing: [subscription(LAUNCH, 'Alder', amount), ...(facts.dealing ?? [])],
});
const over = (facts, dates, first) => attributionOver(periodOf(facts, dates, first).period);
const amounts = (lines) => Object.fromEntries(lines.map(({ name, amount }) => [name, amount]));
const points = (lines) => lines.map(({ name, basisPoints }) => [name, basisPoints]);

/** Earns 100 a day through 2024. */
const layer = (terms) =>
  contract({ attachment: '0', limit: '500000', premium: '36600', perils: FLAT, ...terms });

describe('basis points', () => {
  it('compound from NAV to NAV, whatever is paid in or taken out', () => {
    // 1% on 1m, then 2% on 10m, then a loss of 0.5% on 2m: 1.01 × 1.02 × 0.995 is 1.025049.
    const expense = { ...interest('2024-03-15', -10_000), type: 'expense' };
    const facts = launched({
      dealing: [
        subscription('2024-01-31', 'Birch', 8_990_000),
        redemption('2024-02-29', 'Birch', 8_200_000),
      ],
      cash: [interest('2024-01-15', 10_000), interest('2024-02-15', 200_000), expense],
    });
    const dates = [LAUNCH, '2023-12-31', '2024-01-31', '2024-02-29', '2024-03-29'];
    const { period, nav } = periodOf(facts, dates);
    const attribution = attributionOver(period);
    expect(nav.classes[0].price).toBe('102.5049');
    expect(attribution.total).toEqual({ amount: '200000.00', basisPoints: '250.49' });
    expect(points(attribution.others)).toEqual([
      ['Interest on cash', '302.00'],
      ['Expenses', '-51.51'],
    ]);
  });

  it('are of the new money when a fund that had emptied starts again', () => {
    const facts = launched({
      dealing: [redemption('2024-01-31', 'Alder'), subscription('2024-02-29', 'Birch', 500_000)],
      cash: [interest('2024-01-15', 10_000), interest('2024-02-15', 500)],
    });
    const dates = [LAUNCH, '2023-12-31', '2024-01-31', '2024-02-29'];
    expect(over(facts, dates).total.basisPoints).toBe('110.10');
  });
});

describe('the groupings', () => {
  const dates = [LAUNCH, '2023-12-31', '2024-01-10', '2024-01-20'];
  const perils = [
    { curve: 'japan-earthquake', weight: '0.75' },
    { curve: 'cyber', weight: '0.25' },
  ];
  const quake = { event: 'Quake', date: '2024-01-15' };
  const hit = { contracts: [layer({ perils })], losses: [loss(100_000, quake.date, quake)] };

  it("give a loss to its event's peril, and premium to each peril by its weight", () => {
    const { by } = over(launched({ ...hit, events: [{ ...quake, peril: 'cyber' }] }), dates);
    expect(by.peril.map(({ name, income, losses }) => [name, income, losses])).toEqual([
      ['Japan earthquake', '1500.00', undefined],
      ['Cyber', '500.00', '-100000.00'],
    ]);
  });

  it('do not guess the peril of an event that names none', () => {
    const { by } = over(launched(hit), dates);
    expect(by.peril.at(-1)).toMatchObject({ name: 'Quake (no peril named)', amount: '-100000.00' });
  });

  it("give a bond's write-down to its event's peril", () => {
    const facts = launched({
      bonds: [bond({ perils, issueDate: '2024-01-02', spread: '0' })],
      trades: [{ date: '2024-01-02', bond: 'BOND', face: '100000', price: '100' }],
      events: [{ ...quake, peril: 'cyber' }],
      writedowns: [{ ...quake, bond: 'BOND', factor: '0.6' }],
      prices: [{ date: '2024-01-16', bond: 'BOND', broker: 'Broker', bid: '100' }],
    });
    expect(amounts(over(facts, dates).by.peril)).toEqual({
      'Japan earthquake': '0.00',
      Cyber: '-40000.00',
    });
  });

  it('keep what came and went between two NAVs, and set protection and hedges apart', () => {
    const legs = { buyCurrency: 'EUR', buyAmount: '1000', sellCurrency: 'USD', sellAmount: '1090' };
    const forward = { date: '2024-01-02', settleDate: '2024-06-28', ...legs };
    const facts = launched({
      classes: [shareClass(), shareClass({ class: 'E', currency: 'EUR' })],
      fx: [{ date: LAUNCH, currency: 'EUR', rate: '1.1' }],
      contracts: [
        layer({ cedant: 'Gulf Mutual' }),
        layer({ id: 'TOP', cedant: 'GULF MUTUAL', limit: '200000' }),
        layer({ id: 'RETRO', cedant: 'Gulf Mutual', side: 'bought' }),
      ],
      bonds: [bond({ issueDate: '2024-01-02' })],
      trades: [
        { date: '2024-01-12', bond: 'BOND', face: '100000', price: '100' },
        { date: '2024-01-17', bond: 'BOND', face: '-100000', price: '101' },
      ],
      exchanges: [{ id: 'HEDGE', class: 'E', ...forward }],
    });
    const { by } = over(facts, dates);
    const hedge = by.deal.find(({ id }) => id === 'HEDGE').amount;
    const apart = { 'Protection bought': '-2000.00', 'Hedges of share classes': hedge };
    expect(amounts(by.instrument)).toEqual({
      Contracts: '4000.00',
      'Cat bonds': '1100.00',
      ...apart,
    });
    expect(amounts(by.cedant)).toEqual({
      'Gulf Mutual': '4000.00',
      'No cedant named': '1100.00',
      ...apart,
    });
    expect(amounts(by.peril)).toEqual({ 'No season': '3100.00', 'Hedges of share classes': hedge });
  });
});

function expectToAddUp(period, attribution = attributionOver(period)) {
  const bridge = bridgeOver(period);
  const dealing = total(bridge.lines.filter(isDealing));
  const result = cents(big(bridge.closing).minus(bridge.opening).minus(dealing));
  expect(attribution).toMatchObject({ opening: bridge.opening, dealing: cents(dealing) });
  expect(attribution.total.amount).toBe(result);
  for (const lines of Object.values(attribution.by)) {
    const all = [...lines, ...attribution.others];
    expect(cents(total(all))).toBe(result);
    expect(cents(total(all, 'basisPoints'))).toBe(attribution.total.basisPoints);
    for (const { amount, income, losses, riskLeft, prices, exchange, other } of all) {
      const sources = [income, losses, riskLeft, prices, exchange, other].map((each) => ({
        amount: each ?? '0',
      }));
      expect(cents(total(sources))).toBe(amount);
    }
  }
  const riskLeft = attribution.by.deal.map((each) => ({ amount: each.riskLeft ?? '0' }));
  const inBridge = bridge.lines.filter(({ cause }) => cause === 'riskLeft');
  expect(cents(total(riskLeft))).toBe(cents(total(inBridge)));
  const ofDeals = bridge.lines
    .filter(({ cause }) => !['newRules', 'takeOnDifference'].includes(cause))
    .flatMap(({ parts }) => parts);
  for (const { id, amount } of attribution.by.deal) {
    expect(amount).toBe(cents(total(ofDeals.filter(({ position }) => position === id))));
  }
  return attribution;
}

/** From the net assets and the register's deals alone, without the ledger. */
function compounded(period) {
  const growths = stepsOf(period).map(([from, to]) => {
    const paidIn = to.deals.map(({ type, amount }) => (type === 'subscription' ? 1 : -1) * amount);
    const dealing = paidIn.reduce((sum, each) => sum + each, 0) - cents(total(to.distributions));
    const closing = Number(to.netAssetsAfterDealing);
    return from ? (closing - dealing) / from.netAssetsAfterDealing : closing / dealing;
  });
  return 10_000 * (growths.reduce((product, growth) => product * growth) - 1);
}

describe('every grouping adds up to the bridge, and to the compounded return', () => {
  const addsUp = (facts, first, dates) => {
    const { period } = periodOf(facts, dates, first);
    const attribution = expectToAddUp(period);
    expect(amounts(attribution.others)).not.toHaveProperty('Unexplained');
    expect(Math.abs(attribution.total.basisPoints - compounded(period))).toBeLessThan(0.0051);
  };
  const overAnyPeriod = (funds, numRuns) =>
    fc.assert(fc.property(funds, fc.nat(), addsUp), { seed: 27, numRuns });

  it('over any period of random funds', () => overAnyPeriod(randomLedgerFund, 15));

  it('where classes have their own currencies and hedges', () => overAnyPeriod(randomClasses, 6));

  it('from the day that a random fund is taken on', () => {
    const fromTakeOn = (facts, place) => {
      const { navs } = periodOf(facts).period;
      const nav = navs[1 + (place % (navs.length - 2))];
      const taken = handedOver(facts, nav);
      taken.balances.push({
        date: nav.date,
        type: 'receivable',
        currency: 'USD',
        amount: '1234.56',
      });
      addsUp(taken, 0, requiredDatesAnd(snapshotWith(taken), LAST_DAY));
    };
    fc.assert(fc.property(randomFund, fc.nat(), fromTakeOn), { seed: 27, numRuns: 4 });
  });

  it('on NAVs that were struck under the first rules', async () => {
    const { call, context, folder } = newSession();
    const file = join(folder, 'old.perilbook');
    copyFileSync(join(import.meta.dirname, '../fixtures/format-1.perilbook'), file);
    await call('book.open', { file });
    const { lastStruck: date } = await call('nav.calendar');
    expect(expectToAddUp(await periodTo(context, '', date)).by.deal).not.toEqual([]);
  });
});

describe('in a book', () => {
  const date = '2024-01-12';
  const struck = async () => {
    const book = await newBook(launched({ contracts: [layer({ name: '=Gulf layer' })] }));
    await book.call('nav.strikeDue', { upTo: date, ...SIGNED });
    return book;
  };

  it('follows a restatement, and not the late fact before it', async () => {
    const { call, record } = await struck();
    const lossesNow = async () => (await call('ledger.attribution', { date })).by.deal[0].losses;
    record({ losses: [loss(50_000, '2024-01-03')] });
    expect(await lossesNow()).toBeUndefined();
    await call('nav.restate', { from: '2024-01-05', reason: 'Late advice' });
    expect(await lossesNow()).toBe('-50000.00');
  });

  it('is saved as CSV, as a workbook and as a PDF', async () => {
    const { call, folder } = await struck();
    const save = async (name) =>
      (await call('reports.save', { kind: 'attribution', date, file: join(folder, name) })).path;
    expect(csvRecords(await save('a.csv'))).toMatchObject([
      { ID: 'LAYER', Name: "'=Gulf layer", 'Result, USD': '1200.00', 'Basis points': '12.00' },
    ]);
    const sheets = (await readWorkbook(await save('a.xlsx'))).worksheets.map(({ name }) => name);
    expect(sheets.slice(-4)).toEqual(['By peril', 'By instrument', 'By cedant', 'By deal']);
    if (hasPoppler())
      expect(pdfPages(await save('a.pdf')).join()).toMatch(/result +1,200\.00 +1,200\.00 +12\.00/);
  });
});
