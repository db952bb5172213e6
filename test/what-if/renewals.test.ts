import { describe, expect, it } from 'vitest';
import { FLAT } from '../support/facts';
import { bookWith, catalogueOf, ILW, investors, layer, onTable } from './support';

const NEXT_YEAR = { inception: '2026-01-01', expiry: '2026-12-31' };
const renewed = { date: '2025-12-15', horizon: '12m', renew: true };
const once = { ...renewed, unlessBound: true };
const fundOf = (...contracts) => bookWith(catalogueOf('Model'), { ...investors(1000), contracts });

// On Florida's table, 100 xs 100 loses 210 in 200 years, and 100 xs 150 loses 80.
const OLD = layer('OLD', 100, 100, 5, onTable('florida', { cedant: 'Palm' }));
const next = (attachment, terms = {}, id = 'NEW') =>
  layer(id, attachment, 100, 4, onTable('florida', { cedant: 'Palm', ...NEXT_YEAR, ...terms }));
const pairsIn = ({ assumptions }) =>
  assumptions.map(({ text }) => text.split('in its place: ')[1]).find(Boolean);

describe('a renewal that is bound', () => {
  it('stands in place of the copy, in the risk and in the path', async () => {
    const { call } = await fundOf(OLD, next(150));
    const risk = await call('risk.run', once);
    expect([risk.claims.mean.amount, risk.income.amount]).toEqual(['0.40', '4.00']);
    expect([pairsIn(risk), risk.cautions]).toEqual(['NEW for OLD.', []]);
    expect((await call('risk.path', once)).points.at(-1).gain).toBe('4.00');
  });

  it('counts beside the copy, with a warning, unless that is asked for', async () => {
    const risk = await (await fundOf(OLD, next(150))).call('risk.run', renewed);
    expect(risk.claims.mean.amount).toBe('1.45');
    expect(risk.cautions).toEqual([expect.stringContaining('counted twice: NEW.')]);
  });

  it('may be on a new table, and begin a few days late', async () => {
    const { call } = await fundOf(OLD, next(100, { lossTable: 'texas', inception: '2026-01-05' }));
    expect(pairsIn(await call('risk.run', once))).toBe('NEW for OLD.');
  });

  it('replaces one position only, the nearest layer', async () => {
    const upper = { ...OLD, id: 'UPPER', attachment: '160' };
    const { call } = await fundOf(OLD, upper, next(150));
    expect(pairsIn(await call('risk.run', once))).toBe('NEW for UPPER.');
  });

  it.each([
    ['the layer below', next(0)],
    ['another cedant', next(100, { cedant: 'Oak' })],
    ['another type', next(100, { type: 'aggregate' })],
    ['another peril', next(100, { lossTable: 'texas', perils: FLAT })],
    ['a later start', next(100, { inception: '2026-06-01' })],
  ])('is not %s, which is warned of', async (_, deal) => {
    const risk = await (await fundOf(OLD, deal)).call('risk.run', once);
    expect(pairsIn(risk)).toBeUndefined();
    expect(risk.cautions).toEqual([expect.stringContaining('counted twice: NEW.')]);
  });

  it('is not a hedge on a book that has none to renew', async () => {
    const risk = await (await fundOf(OLD, next(100, { side: 'bought' }))).call('risk.run', once);
    expect([pairsIn(risk), risk.cautions]).toEqual([undefined, []]);
  });
});

it('a renewal on offer is warned of only where it meets a copy', async () => {
  const terms = { ...ILW.terms, ...NEXT_YEAR, type: 'occurrence', loss_table: 'florida' };
  const candidates = [{ name: 'Offer', kind: 'write-contract', terms }];
  const { call } = await fundOf(OLD);
  const cautionsOf = async (options) =>
    (await call('deals.sheet', { ...options, candidates })).deals[0].cautions.join();
  expect(await cautionsOf(once)).toContain('the renewal of OLD');
  expect(await cautionsOf({ ...once, renew: false })).not.toContain('renewal');
});
