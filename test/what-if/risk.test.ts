import { describe, expect, it } from 'vitest';
import { sumOf } from '@domain/basics/decimal';
import { execute } from '@main/commands';
import { Cancelled } from '@main/jobs/job';
import { bond, FLAT, HURRICANE, loss } from '../support/facts';
import { refusalOf } from '../tables/support';
import { amounts, bookWith, investors, layer, onTable, THOUSAND_YEARS, THREE } from './support';

const date = '2025-01-01';
const runOff = { date, horizon: 'run-off' };
const TAILS = ['var100', 'tvar100', 'var250', 'tvar250'];
const byId = (rows, name) => Object.fromEntries(rows.map((row) => [row.id, Number(row[name])]));

const threeContracts = (options) =>
  bookWith({ model: THOUSAND_YEARS }, { ...investors(1000), contracts: THREE }, options);

describe('three contracts on one table, worked out by hand', () => {
  it('has the expected loss, the chance of losing money and the tail', async () => {
    const risk = await (await threeContracts()).call('risk.run', runOff);
    expect(amounts(risk, ['income', 'expectedLoss', 'expectedGain'])).toEqual([20, 1.8, 18.2]);
    expect(risk.chanceOfLoss).toBeCloseTo(0.02, 10);
    // The 10th worst year, the mean of the worst 10, and the same of 4, each less the premiums.
    expect(amounts(risk, TAILS)).toEqual([50 - 20, 1300 / 10 - 20, 100 - 20, 1000 / 4 - 20]);
    expect(TAILS.map((name) => risk.afterIncome[name].share)).toEqual([0.03, 0.11, 0.08, 0.23]);
    const at = (period) => risk.curve.find(({ returnPeriod }) => returnPeriod === period);
    expect([25, 500, 1000].map((period) => amounts(at(period), ['claims', 'fall']))).toEqual([
      [0, -20],
      [250, 230],
      [500, 480],
    ]);
    expect([risk.modelledLoss, risk.assumedLoss, risk.simulatedLoss]).toEqual([
      '1.80',
      '0.00',
      '1.80',
    ]);
    expect(risk.assumptions.filter(({ status }) => status === 'assumed')).toEqual([]);
  });

  it('has each position’s and each peril’s contribution', async () => {
    const { positions, perils } = await (await threeContracts()).call('risk.run', { date });
    expect(byId(positions, 'expectedLoss')).toEqual({ LOW: 1.2, HIGH: 0.25, STOP: 0.35 });
    expect(byId(positions, 'var100')).toEqual({ LOW: 50 - 10, HIGH: -6, STOP: -4 });
    expect(byId(positions, 'tvar100')).toEqual({ LOW: 70 - 10, HIGH: 25 - 6, STOP: 35 - 4 });
    expect(byId(positions, 'tvar250')).toEqual({ LOW: 100 - 10, HIGH: 62.5 - 6, STOP: 87.5 - 4 });
    expect(perils.map(({ peril, tvar100 }) => [peril, tvar100])).toEqual([
      ['us-hurricane', '79.00'],
      ['flat', '31.00'],
    ]);
  });

  it('counts only the events still to come, on top of the losses reported', async () => {
    const { call, record } = await threeContracts();
    record({ losses: [loss(300, '2025-03-01', { contract: 'STOP' })] });
    const { positions } = await call('risk.run', { ...runOff, date: '2025-06-30' });
    // Year 4's event has passed, and STOP has 100 of its deductible left.
    expect(byId(positions, 'expectedLoss')).toEqual({ LOW: 1.1, HIGH: 0.25, STOP: 1.4 });
  });

  it.each([
    // Pays 100 in years 1 and 3.
    ['buy-protection', { type: 'ilw', attachment: '400' }, [-3 + 0.2, 3, -20 + 3]],
    // Pays 100 in years 1 and 3 too.
    ['write-contract', { type: 'occurrence', attachment: '300' }, [3 - 0.2, -3, 20 - 3]],
  ])('changes by the right amounts to %s on the same table', async (kind, own, expected) => {
    const term = { inception: '2025-01-02', expiry: '2025-12-31', currency: 'USD' };
    const terms = { ...term, ...own, limit: '100', premium: '3', loss_table: 'model' };
    const { call } = await threeContracts();
    const { candidate } = await call('risk.run', { date, candidate: { kind, terms } });
    expect(amounts(candidate.change, ['expectedGain', 'var100', 'tvar100'])).toEqual(expected);
    expect(candidate.assumption.status).toBe('modelled');
  });

  it('changes by the right amounts under retrocession of its own claims', async () => {
    const terms = { attachment: '100', limit: '0.2k', premium: '2' };
    const { call } = await threeContracts();
    const risk = await call('risk.run', { date, candidate: { kind: 'buy-retrocession', terms } });
    // It recovers 200, 150 and 50.
    const changes = amounts(risk.candidate.change, ['expectedGain', 'tvar100', 'tvar250']);
    expect(changes).toEqual([0.4 - 2, 2 - 40, 2 - 100]);
    expect(risk.candidate.summary).toContain('lowers the 1 in 100 TVaR after income by USD 38');
  });

  it('never loses more than is still in trust', async () => {
    const { call, record } = await threeContracts();
    record({ collateral: [{ date, contract: 'STOP', released: '150', final: false }] });
    const risk = await call('risk.run', { date });
    expect(byId(risk.positions, 'tvar250').STOP).toBe(100 / 4 - 4);
    expect(risk.expectedGain.amount).toBe('18.45');
  });
});

describe('what no table links', () => {
  const curves = [
    layer('A', 0, 1000, 100, { expectedLoss: '0.05' }),
    layer('B', 0, 1000, 100, { expectedLoss: '0.02' }),
  ];

  it('is lost together within a peril, or independently, as the user chooses', async () => {
    const { call } = await bookWith({}, { contracts: curves });
    const together = await call('risk.run', { date });
    expect(together.chanceOfLoss).toBeCloseTo(0.05, 10);
    expect(amounts(together, ['var100', 'tvar100'])).toEqual([1800, 1800]);
    expect([together.modelledLoss, together.assumedLoss]).toEqual(['0.00', '70.00']);
    expect(together.summary).toContain('the tail is assumed');
    expect(together.assumptions.map(({ status }) => status)).not.toContain('modelled');

    // Both are lost once in 1,000.
    const apart = await call('risk.run', { date, dependence: 'independent' });
    expect(apart.chanceOfLoss).toBeCloseTo(1 - 0.95 * 0.98, 3);
    expect(apart.afterIncome.var100.amount).toBe('800.00');
    expect(Math.abs(Number(apart.afterIncome.tvar100.amount) - 900)).toBeLessThan(30);
  });

  it('takes major hurricanes to be hurricanes', async () => {
    const major = { ...curves[1], perils: [{ curve: 'us-hurricane-major', weight: '1' }] };
    const { call } = await bookWith({}, { contracts: [curves[0], major] });
    expect((await call('risk.run', { date })).chanceOfLoss).toBeCloseTo(0.05, 10);
  });

  it('keeps different perils independent', async () => {
    const { call } = await bookWith({}, { contracts: [curves[0], { ...curves[1], perils: FLAT }] });
    expect((await call('risk.run', { date })).chanceOfLoss).toBeCloseTo(1 - 0.95 * 0.98, 3);
  });

  it('puts a curve contract’s loss in the worst years of a table of its peril', async () => {
    const { call, record } = await threeContracts();
    record({ contracts: [layer('CURVE', 0, 100, 1, { expectedLoss: '0.002' })] });
    const { afterIncome, summary } = await call('risk.run', { date });
    expect(afterIncome.tvar250.amount).toBe('279.00');
    expect(summary).toContain('10% of the expected loss has no loss table');
  });

  it('measures against the positions’ value when there are no investors, and says so', async () => {
    const risk = await (await bookWith({}, { contracts: curves })).call('risk.run', { date });
    expect(risk.base).toMatchObject({ measure: 'positions', amount: '1800.00' });
    expect(risk.afterIncome.var100.share).toBe(1);
    expect(risk.cautions[0]).toContain('no investors');
  });

  it('gives a bond its spread and its expected loss to maturity, and names those left out', async () => {
    const term = { issueDate: date, maturity: '2027-01-01', perils: HURRICANE };
    const bonds = [
      bond({ ...term, expectedLoss: '0.02' }),
      bond({ ...term, id: 'UNRATED' }),
      bond({ ...term, id: 'HIT', expectedLoss: '0.02' }),
    ];
    const trades = bonds.map(({ id }) => ({
      date,
      bond: id,
      face: '1000',
      price: id === 'HIT' ? '40' : '99',
    }));
    const risk = await (await bookWith({}, { bonds, trades })).call('risk.run', runOff);
    expect(amounts(risk, ['income', 'expectedLoss', 'var100'])).toEqual([
      146 + 10 + 146,
      40 + 40,
      // The distressed bond can lose only its market value.
      990 - 73 + (400 - 73),
    ]);
    expect(risk.leftOut).toEqual([{ id: 'UNRATED', reason: 'no-expected-loss' }]);
    expect(risk.cautions.join()).toContain('UNRATED');
  });
});

describe('a risk run', () => {
  it('answers on an empty book', async () => {
    const risk = await (await bookWith({}, investors(10))).call('risk.run', { date });
    expect(risk.summary).toBe('No position has any risk left on this day.');
    expect([risk.afterIncome.var100.amount, risk.chanceOfLoss]).toEqual(['0.00', 0]);
  });

  it('follows a table’s weighted years exactly', async () => {
    const lines = [
      'Period,PeriodWeight,EventId,Month,Day,SummaryId,SampleId,Loss',
      ...['1,0.0000013,1,9,1,1,1,1000000', '2,0.0199987,2,9,1,1,1,1000', '3,0.98,3,9,1,1,1,1'],
    ];
    const contracts = [layer('A', 0, 1_000_000, 100, onTable())];
    const risk = await (
      await bookWith({ model: { lines } }, { contracts })
    ).call('risk.run', { date });
    expect([risk.simulatedLoss, risk.expectedLoss.amount]).toEqual(['22.28', '22.28']);
    expect(risk.afterIncome.tvar100.amount).toBe('1029.87');
  });

  it('is the same on one worker as on four, and writes nothing', async () => {
    const [one, four] = [
      await threeContracts({ workers: 1 }),
      await threeContracts({ workers: 4 }),
    ];
    const curve = layer('CURVE', 0, 100, 9);
    for (const { record } of [one, four]) record({ contracts: [curve] });
    const { revision } = one.session.book;
    const input = { date, dependence: 'independent' };
    const risk = await one.call('risk.run', input);
    expect(await four.call('risk.run', input)).toEqual(risk);
    expect((await one.call('risk.run', { ...input, seed: 2 })).afterIncome.tvar100).not.toEqual(
      risk.afterIncome.tvar100,
    );
    expect(one.session.book.revision).toBe(revision);
  });

  it('reports progress, and can be cancelled', async () => {
    const { context } = await threeContracts();
    const stop = new AbortController();
    const cancelling = { ...context, signal: stop.signal, report: () => stop.abort() };
    await expect(execute(cancelling, 'risk.run', { date })).rejects.toThrow(Cancelled);
  });
});

describe('a candidate', () => {
  const terms = {
    ...{ type: 'occurrence', inception: date, expiry: '2025-12-31', currency: 'USD' },
    ...{
      attachment: '0',
      limit: '300',
      premium: '30',
      expected_loss: '1.5%',
      perils: 'us-hurricane',
    },
  };

  it('gives what really writing it would, and leaves the book’s own figures alone', async () => {
    const { call, record } = await threeContracts();
    const tried = await call('risk.run', { date, candidate: { kind: 'write-contract', terms } });
    expect({ ...tried, candidate: null }).toEqual(await call('risk.run', { date }));
    record({ contracts: [layer('NEW', 0, 300, 30, { expectedLoss: '0.015' })] });
    const written = await call('risk.run', { date });
    for (const name of [...TAILS, 'expectedGain', 'expectedLoss', 'curve']) {
      expect(tried.candidate[name]).toEqual(written[name]);
    }
    expect(tried.candidate.assumption.status).toBe('assumed');
  });

  it('says that it is independent if the book has none of its perils', async () => {
    const candidate = { kind: 'buy-protection', terms: { ...terms, perils: 'japan-typhoon' } };
    const risk = await (await threeContracts()).call('risk.run', { date, candidate });
    expect(risk.candidate.assumption.text).toContain('independent of the book');
  });

  it('as a bond costs its buyer half of the spread on a loss, and its sponsor all of it', async () => {
    const { call } = await threeContracts();
    const cat = {
      ...{ issue_date: date, maturity: '2026-01-01', currency: 'USD', spread: '7.2%' },
      ...{ expected_loss: '1%', perils: 'us-hurricane', face: '20' },
    };
    // The spread comes to 1.46, and the expected loss to 0.2.
    for (const [kind, wanted] of [
      ['buy-bond', [1.25, 19.27]],
      ['sponsor-bond', [-1.26, -18.54]],
    ]) {
      const { candidate } = await call('risk.run', { date, candidate: { kind, terms: cat } });
      const changes = amounts(candidate.change, ['expectedGain', 'tvar250']);
      expect(changes).toEqual(wanted);
    }
  });

  it.each([
    [{ premium: '400' }, 'premium', 'above the limit'],
    [{ limit: '' }, 'limit', 'blank'],
    [{ limit: '€300' }, 'limit', 'marked €'],
    [{ inception: '2024-01-01', expiry: '2024-12-31' }, 'expiry', 'no risk left'],
    [{ perils: 'meteor' }, 'perils', 'no curve'],
    [{ colour: 'red' }, 'colour', 'no such term'],
  ])('is refused for %o', async (wrong, field, cause) => {
    const { call } = await threeContracts();
    const candidate = { kind: 'write-contract', terms: { ...terms, ...wrong } };
    const { errors } = await refusalOf(call('risk.run', { date, candidate }));
    expect(errors).toMatchObject([{ field, cause: expect.stringContaining(cause) }]);
  });
});

describe('the path in run-off', () => {
  it('earns every premium, and has no hindsight of later losses', async () => {
    const { call, record } = await threeContracts();
    record({ losses: [loss(900, '2025-09-01', { contract: 'LOW' })] });
    const { points } = await call('risk.path', runOff);
    expect(points[0]).toMatchObject({ date, value: '1000.00' });
    expect(points.at(-1)).toMatchObject({ date: '2025-12-31', value: '1020.00', gainShare: 0.02 });
    expect(points.at(-1).classes).toEqual([{ id: 'A', price: '102.0000' }]);
  });

  it('runs to the next year end from the last', async () => {
    const { call } = await threeContracts();
    const { points } = await call('risk.path', { ...runOff, date: '2025-12-31' });
    expect(points.at(-1).date).toBe('2026-12-31');
    expect(sumOf(points, ({ gain }) => gain).toFixed()).toBe('0');
  });
});
