import { describe, expect, it } from 'vitest';
import { newBook, newSession } from '../support/session';
import { contractOf, fileOf } from '../tables/support';
import { expectNear, errorsOf } from './support';

const YEARS = ['Year,EventID,DayOfYear,Loss', '1,1,50,150', '1,2,200,400', '3,3,300,120'];
const EVENTS = ['EventId,Rate,Loss', '1,0.3,120', '2,0.01,700'];
const ALL = { id: 'All', type: 'reinsurance', attachment: 0, limit: 10_000 };

async function bookWith(lines, facts = {}, options = { years: 4 }) {
  const opened = await newBook(facts, { now: '2025-06-30T12:00:00Z' });
  await opened.call('tables.import', { file: fileOf(lines), name: 'model', ...options });
  const run = async (losses, more = {}) => {
    const study = { study: 'cash-flow', insurer: { premiums: 100 }, covers: [ALL], ...more };
    return (
      await opened.call('lab.run', { study: { ...study, losses: { table: 'model', ...losses } } })
    ).result;
  };
  return { ...opened, run };
}

describe('a study on a loss table', () => {
  it('runs each year of a year table once, the empty ones too', async () => {
    const { run } = await bookWith(YEARS);
    const { years, noCover, covers, warnings } = await run({ source: 'table' });
    expect([years, covers[0].expectedRecovery]).toEqual([4, 670 / 4]);
    expect(noCover).toMatchObject({ chanceOfLoss: 0.5, quantile1: -450 });
    expect(warnings).toEqual([expect.stringContaining('only 1 year')]);
  });

  it('draws years from an event table', async () => {
    const { run } = await bookWith(EVENTS, {}, {});
    const { covers, noCover } = await run({ source: 'table' }, { years: 50_000 });
    expectNear(covers[0], 'expectedRecovery', 43);
    expectNear(noCover, 'chanceOfLoss', 1 - Math.exp(-0.31));
  });

  it('gives an index the table’s own sizes, whatever its correlation', async () => {
    const { run } = await bookWith(EVENTS, {}, {});
    const bond = { type: 'bond', principal: 100, triggers: [500], reissue: true };
    const covers = [
      { ...bond, id: 'Own' },
      { ...bond, id: 'Index', correlation: 0.5 },
    ];
    const [own, index] = (await run({ source: 'table' }, { years: 100_000, covers })).covers;
    expectNear(own, 'expectedRecovery', 1);
    expectNear(index, 'expectedRecovery', 1);
    expect(index.paysLessThanFirst).toBeGreaterThan(0.5);
  });

  it('is refused without its book or its table', async () => {
    const study = { study: 'cash-flow', insurer: { premiums: 1 }, covers: [ALL] };
    const closed = newSession().call('lab.run', {
      study: { ...study, losses: { source: 'table', table: 'model' } },
    });
    expect((await errorsOf(closed))['losses.table']).toContain('none is open');
    const { run } = await bookWith(YEARS);
    expect((await errorsOf(run({ source: 'table', table: 'other' })))['losses.table']).toContain(
      '"other"',
    );
    expect((await errorsOf(run({ source: 'book' })))['losses.table']).toContain(
      'None of the fund’s',
    );
  });
});

describe('a study of the fund’s own losses', () => {
  const facts = {
    contracts: [
      contractOf({ id: 'A', share: '0.5' }),
      contractOf({ id: 'B', type: 'aggregate', currency: 'EUR', attachment: '500', share: '0.1' }),
      contractOf({ id: 'OLD', inception: '2024-01-01', expiry: '2024-12-31' }),
      contractOf({ id: 'COMMUTED' }),
    ],
    collateral: [{ date: '2025-03-01', contract: 'COMMUTED', released: '100', final: true }],
    fx: [{ date: '2025-01-01', currency: 'EUR', rate: '1.2' }],
  };

  it('passes each event through the contracts in force, at the fund’s share and in its currency', async () => {
    const { run } = await bookWith(YEARS, facts);
    const top = { ...ALL, id: 'Top', attachment: 20 };
    const { covers, noCover, basis } = await run({ source: 'book' }, { covers: [ALL, top] });
    // The first year costs 25, and then the 25 that is left of A with 6 on B. The third costs 10.
    expect(covers.map(({ expectedRecovery }) => expectedRecovery)).toEqual([66 / 4, (5 + 11) / 4]);
    expect(noCover.quantile1).toBe(100 - 56);
    expect(basis).toContain('2 contracts in force on 30 Jun 2025');
  });

  it("warns of an income that is not its contracts', and of a premium typed as a rate", async () => {
    const { run } = await bookWith(YEARS, facts);
    const warningsOf = async (more) => (await run({ source: 'book' }, more)).warnings.join();
    expect(await warningsOf()).toContain('is 100, but the contracts behind these losses pay 12.4');
    const fitting = { insurer: { premiums: 12.4 }, covers: [{ ...ALL, premium: 20 }] };
    expect(await warningsOf(fitting)).not.toMatch(/premium/);
    const asRate = { covers: [{ ...ALL, premium: 0.095 }] };
    expect(await warningsOf(asRate)).toContain('is an amount, and not a rate');
  });

  it('takes the contracts of another day, and refuses a day with none', async () => {
    const { run } = await bookWith(YEARS, facts);
    expect((await run({ source: 'book', date: '2024-06-30' })).covers[0].expectedRecovery).toBe(30);
    expect(await errorsOf(run({ source: 'book', date: '2020-01-01' }))).toHaveProperty([
      'losses.date',
    ]);
  });

  it('starts with the fund’s premiums, and covers that its losses reach', async () => {
    const { call } = await bookWith(YEARS, facts, { years: 100 });
    const study = await call('lab.starter', { source: 'book', table: 'model' });
    expect(study).toMatchObject({ unit: 'USD', losses: { date: '2025-06-30' } });
    expect(study.insurer.premiums).toBeCloseTo(10 + 2.4, 9);
    const { covers } = (await call('lab.run', { study })).result;
    expect(covers.map(({ expectedRecovery }) => expectedRecovery > 0)).toEqual([
      true,
      true,
      true,
      true,
    ]);
  });
});
