import { describe, expect, it } from 'vitest';
import { bond, FLAT } from '../support/facts';
import { bookWith, catalogueOf, ILW, investors, layer, onTable } from './support';

const NEXT_YEAR = { inception: '2026-01-01', expiry: '2026-12-31' };
const renewed = { date: '2025-12-15' };
const fundOf = (...contracts) => bookWith(catalogueOf('Model'), { ...investors(1000), contracts });

// On Florida's table, 100 xs 100 loses 210 in 200 years, and 100 xs 150 loses 80.
const OLD = layer('OLD', 100, 100, 5, onTable('florida', { cedant: 'Palm' }));
const next = (attachment, terms = {}, id = 'NEW') =>
  layer(id, attachment, 100, 4, onTable('florida', { cedant: 'Palm', ...NEXT_YEAR, ...terms }));
const pairsIn = ({ assumptions }) =>
  assumptions.map(({ text }) => text.split('the place of a copy: ')[1]).find(Boolean);

describe('a renewal that is bound', () => {
  it('stands in place of the copy, in the risk and in the path', async () => {
    const { call } = await fundOf(OLD, next(150));
    const risk = await call('risk.run', renewed);
    expect([risk.claims.mean.amount, risk.income.amount]).toEqual(['0.40', '4.00']);
    expect([pairsIn(risk), risk.cautions]).toEqual(['NEW for OLD.', []]);
    expect((await call('risk.path', renewed)).points.at(-1).gain).toBe('4.00');
  });

  it('may say what it renews, however unlike it is', async () => {
    const { call } = await fundOf(OLD, next(0, { cedant: 'Oak', renews: 'OLD' }));
    const risk = await call('risk.run', renewed);
    expect([pairsIn(risk), risk.cautions]).toEqual(['NEW for OLD.', []]);
    expect(risk.claims.mean.amount).toBe('1.80');
  });

  it('may be on a new table, and begin a few days late', async () => {
    const { call } = await fundOf(OLD, next(100, { lossTable: 'texas', inception: '2026-01-05' }));
    expect(pairsIn(await call('risk.run', renewed))).toBe('NEW for OLD.');
  });

  it('replaces one position only, the nearest layer', async () => {
    const upper = { ...OLD, id: 'UPPER', attachment: '160' };
    const { call } = await fundOf(OLD, upper, next(150));
    expect(pairsIn(await call('risk.run', renewed))).toBe('NEW for UPPER.');
  });

  it.each([
    ['the layer below', next(0)],
    ['another cedant', next(100, { cedant: 'Oak' })],
    ['another type', next(100, { type: 'aggregate' })],
    ['another peril', next(100, { lossTable: 'texas', perils: FLAT })],
    ['a later start', next(100, { inception: '2026-06-01' })],
  ])('is not %s, which is warned of', async (_, deal) => {
    const risk = await (await fundOf(OLD, deal)).call('risk.run', renewed);
    expect(pairsIn(risk)).toBeUndefined();
    expect(risk.cautions).toEqual([expect.stringContaining('count as new business: NEW.')]);
  });

  it('is not a hedge on a book that has none to renew', async () => {
    const risk = await (await fundOf(OLD, next(100, { side: 'bought' }))).call('risk.run', renewed);
    expect([pairsIn(risk), risk.cautions]).toEqual([undefined, []]);
  });
});

it('a renewal on offer takes the place of the copy', async () => {
  const terms = { ...ILW.terms, ...NEXT_YEAR, type: 'occurrence', loss_table: 'florida' };
  const offer = { ...terms, cedant: 'Palm', attachment: '150', limit: '100' };
  const { call } = await fundOf(OLD);
  const risk = await call('risk.run', {
    ...renewed,
    candidate: { kind: 'write-contract', terms: offer },
  });
  expect([risk.claims.mean.amount, risk.candidate.change.claims.mean.amount]).toEqual([
    '0.00',
    '0.40',
  ]);
});

it('a position that is marked as lapsing has no copy, until the mark is taken off', async () => {
  const { call } = await fundOf(OLD);
  const meanWith = async (lapses) => {
    await call('risk.setLapsing', { id: 'OLD', lapses });
    return (await call('risk.run', renewed)).claims.mean.amount;
  };
  expect([await meanWith(true), await meanWith(false)]).toEqual(['0.00', '1.05']);
});

describe('on the day that the book expires', () => {
  const date = '2025-12-31';

  it('it is renewed as it was the day before', async () => {
    const { call } = await fundOf(OLD);
    expect((await call('risk.run', { ...renewed, date })).claims.mean.amount).toBe('1.05');
    expect((await call('risk.path', { ...renewed, date })).points.at(-1).gain).toBe('5.00');
  });

  it('a bound renewal stands in place of its copy', async () => {
    const { call } = await fundOf(OLD, next(150));
    const risk = await call('risk.run', { ...renewed, date });
    expect([risk.claims.mean.amount, risk.cautions]).toEqual(['0.40', []]);
  });

  it('a storm names the deals that it comes before', async () => {
    const { call } = await fundOf(OLD, next(150));
    const { cautions } = await call('storms.run', { date, table: 'industry', size: '100' });
    expect(cautions).toContainEqual(expect.stringContaining('before 1 deal begins: NEW.'));
  });
});

it('a new issue that is bought counts before its issue date, as a bound contract does', async () => {
  const layered = { lossTable: 'florida', attachment: '150', exhaustion: '200' };
  const terms = { id: 'NEW', issueDate: '2026-01-08', maturity: '2029-01-08', ...layered };
  const { call } = await bookWith(catalogueOf('Model'), {
    ...investors(1000),
    bonds: [bond(terms), bond({ ...terms, id: 'NOT BOUGHT' })],
    trades: [{ date: '2026-01-08', bond: 'NEW', face: '100', price: '100' }],
  });
  const date = '2025-12-31';
  // It loses 100 in one year of 200, and 60 in another.
  const { claims } = await call('risk.run', { date, horizon: '12m' });
  expect([claims.mean.amount, claims.tvar100.amount]).toEqual(['0.80', '80.00']);
  const runOff = await call('risk.run', { date, horizon: 'run-off' });
  expect(runOff.positions.map(({ id }) => id)).toEqual(['NEW']);
});
