import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../tables/support';
import { amounts, bookWith, catalogueOf, ILW, investors, layer, TWO_STATES } from './support';

const date = '2025-01-01';
const year = { date, horizon: '12m' };
const fund = (more = {}) =>
  bookWith(catalogueOf('Model'), { ...investors(1000), contracts: TWO_STATES, ...more });
async function sheetOf(call, candidates, more = {}) {
  const request = { ...year, candidates, ...more };
  return { ...(await call('plans.run', request)), deals: await call('plans.details', request) };
}
const changed = (deal, terms) => ({ ...deal, terms: { ...deal.terms, ...terms } });

/** Loses 50 in year 1, and 30 in year 2. */
const LAYER = changed(
  { ...ILW, name: 'Layer', kind: 'write-contract' },
  { type: 'occurrence', loss_table: 'florida', attachment: '150', premium: '4' },
);
const BOND = {
  name: 'Bond',
  kind: 'buy-bond',
  terms: {
    ...{ issue_date: date, maturity: '2027-01-01', currency: 'USD', spread: '7.2%', face: '100' },
    ...{ expected_loss: '2%', attachment_probability: '3%', perils: 'us-hurricane' },
  },
};
const RETRO = {
  name: 'Retro',
  kind: 'buy-retrocession',
  terms: { attachment: '80', limit: '100', premium: '1' },
};

describe('the deal sheet', () => {
  it('prices a layer and a bond', async () => {
    const { deals } = await sheetOf((await fund()).call, [LAYER, BOND]);
    const figures = ({ rateOnLine, expectedLoss, multiple, attach, exhaust }) =>
      [rateOnLine, expectedLoss, multiple, attach, exhaust].map((each) => Number(each.toFixed(8)));
    expect(deals.map(figures)).toEqual([
      [0.08, 0.008, 10, 0.01, 0.005],
      [0.072, 0.02, 3.6, 0.06, 0.02],
    ]);
    expect(deals.map(({ cash }) => cash.needed)).toEqual(['46.00', '100.00']);
    expect(deals[1].cautions).toEqual([expect.stringContaining('counted only to 1 Jan 2026')]);
  });

  it("shows a bond's loss at the height of its season", async () => {
    const { deals } = await sheetOf((await fund()).call, [BOND]);
    expect(deals[0].marks.loss.date).toMatch(/^2025-09-/);
  });

  it("says when a table's expected loss stands in place of the one that was typed", async () => {
    const layered = { loss_table: 'florida', attachment: '150', exhaustion: '200' };
    const { deals } = await sheetOf((await fund()).call, [changed(BOND, layered)]);
    expect(deals[0].cautions).toContainEqual(expect.stringContaining('its loss table’s'));
  });

  it.each([
    ['a layer', LAYER, 'premium'],
    [
      'a layer with a paid reinstatement',
      changed(LAYER, { reinstatements: '1', reinstatement_rate: '100%', costs: '10%' }),
      'premium',
    ],
    ['a hedge', ILW, 'premium'],
    ['retrocession', RETRO, 'premium'],
    ['a bond', BOND, 'spread'],
  ])(
    'leaves the return on tail risk as it is at the break-even price of %s',
    async (_, deal, price) => {
      const { call } = await fund();
      const [{ breakEven }] = (await sheetOf(call, [deal])).deals;
      const typed = price === 'spread' ? `${(breakEven * 100).toFixed(4)}%` : breakEven;
      const { book, deals } = await sheetOf(call, [changed(deal, { [price]: typed })]);
      const ratio = (risk) => risk.expectedGain.amount / risk.afterIncome.tvar100.amount;
      expect(breakEven).not.toBe(deal.terms[price]);
      // To within the rounding of each to a cent.
      expect(Math.abs(ratio(deals[0].risk) - ratio(book))).toBeLessThan(0.0002);
    },
  );

  it('names the table’s year whose storm a hedge misses, when asked in December', async () => {
    const yearsOn = async (day) => {
      const [{ basisRisk }] = (await sheetOf((await fund()).call, [ILW], { date: day })).deals;
      return basisRisk.years.map(({ tableYears }) => tableYears);
    };
    expect(await yearsOn('2024-12-31')).toEqual(['2', '3', '5']);
    expect(await yearsOn('2024-12-20')).toEqual(['1–2', '2–3', '4–5']);
  });

  it('gives a hedge’s basis risk, and its marks with and without a loss', async () => {
    const [{ basisRisk, marks }] = (await sheetOf((await fund()).call, [ILW])).deals;
    const worst = basisRisk.tails.find(({ returnPeriod }) => returnPeriod === 100);
    expect(
      [worst.unpaid, worst.meanClaims, worst.meanRecovery].map((each) => each.toFixed(2)),
    ).toEqual(['0.50', '95.00', '25.00']);
    expect(basisRisk.years).toEqual([
      { year: 2, tableYears: '2–3', claims: 90 },
      { year: 3, tableYears: '3–4', claims: 70 },
      { year: 5, tableYears: '5–6', claims: 30 },
    ]);
    expect(marks.points[0]).toEqual({ date: '2025-01-02', value: '2.00', afterLoss: null });
    expect(marks.points.at(-1)).toEqual({ date: '2025-12-31', value: '0.00', afterLoss: '50.00' });
  });

  it('tries deals together, with retrocession covering the others', async () => {
    const { deals, together, lines } = await sheetOf((await fund()).call, [LAYER, RETRO]);
    const tails = [...deals.map(({ without }) => without), together.risk];
    expect(tails.map(({ claims }) => claims.tvar100.amount)).toEqual(['80.00', '135.00', '80.00']);
    expect(lines.map(({ addsToTail }) => addsToTail)).toEqual(['0.00', '-55.00']);
    expect(together.cash.needed).toBe('47.00');
  });

  it('warns of collateral that the fund does not have, counting the deals that are bound', async () => {
    const { call, record } = await fund();
    const large = (limit, terms) => changed(LAYER, { limit, inception: '2025-06-01', ...terms });
    const cautionsOf = async (deal) =>
      (await sheetOf(call, [deal], { horizon: 'run-off' })).deals[0].cautions;
    expect(await cautionsOf(large('800'))).toEqual([]);
    record({ contracts: [layer('BOUND', 0, 110, 10, { inception: '2025-03-01' })] });
    expect(await cautionsOf(large('800'))).toEqual([
      'USD 796 is needed by 1 Jun 2025, which is USD 86 more than the fund’s free cash.',
    ]);
    const renewal = large('900', { inception: '2026-01-01', expiry: '2026-12-31' });
    expect(await cautionsOf(renewal)).toEqual([expect.stringContaining('only if its collateral')]);
  });

  it.each([{}, { renew: true }, { horizon: 'run-off' }])(
    'shows the limits before booking, under %o',
    async (options) => {
      const limits = [
        { on: 'peril', most: '0.2' },
        { on: '1-in-100', most: '0.15' },
      ];
      const [deal] = (await sheetOf((await fund({ limits })).call, [LAYER], options)).deals;
      expect(deal.limits.map(({ share }) => share)).toEqual([0.236, 0.12]);
      expect(deal.cautions).toEqual([
        expect.stringContaining('23.60% of net assets, over its limit of 20.00%'),
      ]);
    },
  );

  it('sets aside a candidate that has run out, and prices the rest', async () => {
    const { deals, refused } = await sheetOf((await fund()).call, [LAYER, BOND], {
      date: '2026-02-01',
    });
    expect([deals.map(({ name }) => name), refused.map(({ name }) => name)]).toEqual([
      ['Bond'],
      ['Layer'],
    ]);
  });

  it('is exported with its figures as numbers', async () => {
    const { call, folder } = await fund();
    const file = join(folder, 'deals.csv');
    await call('plans.export', { ...year, candidates: [LAYER, ILW], file });
    const rows = readFileSync(file, 'utf8').trim().split(/\r?\n/);
    expect(rows[0]).toContain('Share,Rate on line,Expected loss,Multiple');
    expect(rows.slice(1).map((row) => row.split(',')[0])).toEqual(['Layer', 'ILW']);
  });
});

describe('booking', () => {
  it.each([LAYER, ILW, BOND])(
    '$name gives the book the risk that the sheet foresaw, once',
    async (deal) => {
      const { call } = await fund();
      await call('deals.save', deal);
      const [{ risk }] = (await sheetOf(call, await call('deals.list'))).deals;
      await call('deals.book', { date, lines: [deal] });
      const booked = await call('risk.run', year);
      const names = ['expectedGain', 'expectedLoss', 'var100', 'tvar100'];
      expect(amounts(booked, names)).toEqual(amounts(risk, names));
      expect(await call('deals.list')).toEqual([]);
      const { errors } = await refusalOf(call('deals.book', { date, lines: [deal] }));
      expect(errors[0].cause).toContain('already has a position');
    },
  );

  it('refuses a deal that the book cannot hold, and writes nothing', async () => {
    const { call, session } = await fund();
    const { revision } = session.book;
    const terms = {
      basis: 'aggregate',
      loss_table: 'florida',
      attachment: '100',
      exhaustion: '300',
    };
    const sponsored = { ...changed(BOND, terms), kind: 'sponsor-bond' };
    const { errors } = await refusalOf(call('deals.book', { date, lines: [LAYER, sponsored] }));
    expect(errors[0].cause).toContain('for over a year');
    expect(session.book.revision).toBe(revision);
  });
});
