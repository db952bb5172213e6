import { describe, expect, it } from 'vitest';
import { isSameLoss } from '@domain/facts/same-loss';
import { positionNamed } from '@domain/holdings/marks';
import { kindOf } from '@domain/holdings/registry';
import { snapshotWith } from '../support/facts';
import { EVE, layer, onTable } from '../what-if/support';
import { advice, DAY, fund, STORM } from './live-fund';

const gulf = (id, attachment, terms = {}) =>
  layer(id, attachment, 100, 5, onTable('florida', { cedant: 'Gulf', ...terms }));
const warranty = (id, attachment, cedant) =>
  layer(id, attachment, 30, 2, onTable('industry', { type: 'ilw', cedant }));

// The model's reserves are 74 on LOW and 34 on HIGH.
async function reserved(contracts = [gulf('LOW', 100), gulf('HIGH', 150)], more = {}) {
  const book = await fund(contracts, more);
  await book.reserve();
  const warned = async (date = '2025-09-30') => {
    const { nav } = await book.call('nav.on', { date });
    return nav.checks
      .filter(({ code }) => code === 'model-beside-advice')
      .map(({ place }) => place);
  };
  return { ...book, warned };
}

describe('a model’s reserve', () => {
  it('gives way to the loss that is advised on a sister layer, and says whose it is', async () => {
    const { record, costs, summary, warned, session, estimate } = await reserved();
    expect(await costs()).toEqual({ LOW: 74, HIGH: 34 });
    record({ losses: [advice('LOW', 220, '2025-09-10', { paid: '100' })] });
    expect(await costs()).toEqual({ LOW: 100, HIGH: 70 });
    expect((await summary()).lines[1].basis).toBe('Advised on LOW, 10 Sep 2025');
    expect(await warned()).toEqual([]);
    const high = positionNamed(session.book.snapshot(), 'HIGH');
    expect(high.markOn('2025-09-30').claimsPaid).toBe('0.00');
    expect(JSON.stringify(kindOf(high).explain(high, '2025-09-30'))).toContain('advised on LOW');
    expect((await estimate()).reserves[1]).toMatchObject({ id: 'HIGH', status: 'barred' });
  });

  it('leaves the layer as its own advice of that loss would', async () => {
    const [taking, advised] = [await reserved(), await reserved()];
    taking.record({ losses: [advice('LOW', 220)] });
    advised.record({ losses: [advice('LOW', 220), advice('HIGH', 220)] });
    const [taken, own] = [await taking.summary('2025-09-05'), await advised.summary('2025-09-05')];
    expect(taken.lines[1]).toEqual({ ...own.lines[1], basis: 'Advised on LOW, 31 Aug 2025' });
    expect(taken.trapped).toBe(own.trapped);
  });

  it('follows the sister’s revisions, even to 0, until the layer has a report of its own', async () => {
    const { record, costs, strike, call } = await reserved();
    await strike(EVE);
    await strike('2025-09-30');
    record({ losses: [advice('LOW', 220, '2025-10-10')] });
    await strike('2025-10-31');
    record({ losses: [advice('LOW', 0, '2025-11-10')] });
    await strike('2025-11-30');
    record({ losses: [advice('HIGH', 160, '2025-12-05'), advice('LOW', 240, '2025-12-10')] });
    const days = ['2025-09-30', '2025-10-31', '2025-11-30', '2025-12-31'];
    const high = [];
    for (const day of days) high.push((await costs(day)).HIGH);
    expect(high).toEqual([34, 70, 0, 10]);
    const { reports } = await call('events.development', { event: 'Storm', date: '2025-12-31' });
    const ofHigh = reports.filter(({ contract }) => contract === 'HIGH');
    expect(ofHigh.map(({ advisedOn }) => advisedOn)).toEqual([undefined, 'LOW', 'LOW', undefined]);
  });

  it('gives way to an advice that came before it was booked, which a later event then meets', async () => {
    const { record, estimate, reserve, costs } = await fund([gulf('LOW', 100), gulf('HIGH', 150)], {
      events: [STORM, { event: 'Next', date: '2025-09-20' }],
    });
    record({ losses: [advice('LOW', 240)] });
    expect(await costs()).toEqual({ LOW: 100 });
    expect((await estimate()).reserves[1].note).toContain('gives way to the loss advised on LOW');
    await reserve();
    expect(await costs()).toEqual({ LOW: 100, HIGH: 90 });
    const next = await estimate(['EventId', '11'], { event: 'Next' });
    expect(next.industry.meanClaims).toBe('10.00');
  });

  it('on a warranty gives way to the industry loss of another, whoever the counterparty', async () => {
    const { record, costs } = await reserved([
      warranty('A', 100, 'Gulf'),
      warranty('B', 104, 'Bay'),
    ]);
    expect(await costs()).toEqual({ A: 21, B: 6 });
    record({ losses: [advice('A', 110)] });
    expect(await costs()).toEqual({ A: 30, B: 30 });
  });

  it.each([
    ['a 0 that only clears the sister', {}, advice('LOW', 0), []],
    ['another cedant’s advice', { cedant: 'Bay' }, advice('LOW', 220), []],
    [
      'an advice that is a reserve',
      {},
      advice('LOW', 0, DAY, { loss: undefined, reserve: '90' }),
      ['HIGH'],
    ],
    ['an advice on another table', { lossTable: 'texas' }, advice('LOW', 220), ['HIGH']],
    ['an advice in another currency', { currency: 'EUR' }, advice('LOW', 220), ['HIGH']],
  ])(
    'stands beside %s, with a warning if it is its cedant’s',
    async (_what, terms, report, places) => {
      const { record, costs, warned } = await reserved(
        [gulf('LOW', 100, terms), gulf('HIGH', 150)],
        {
          fx: [{ date: EVE, currency: 'EUR', rate: '1' }],
        },
      );
      record({ losses: [report] });
      expect((await costs()).HIGH).toBe(34);
      expect(await warned()).toEqual(places);
    },
  );

  it('stands, with a warning, on a layer that could be either of two cedants’', async () => {
    const { record, costs, warned } = await reserved([
      gulf('LOW', 100),
      gulf('HIGH', 150, { cedant: undefined }),
      gulf('BAY', 100, { cedant: 'Bay' }),
    ]);
    record({ losses: [advice('LOW', 220)] });
    expect(await costs()).toEqual({ LOW: 100, HIGH: 34, BAY: 74 });
    expect(await warned()).toEqual(['HIGH']);
  });
});

it.each([
  [{ coveredPerils: ['flood', 'wind'], cedant: 'GULF' }, true],
  [{ cedant: undefined }, true],
  [{ coveredPerils: ['wind'] }, false],
  [{ coveredRegions: ['Florida'] }, false],
  [{ type: 'ilw' }, false],
])('takes a layer that differs by %o to have the same loss: %s', (terms, isSame) => {
  const cover = { coveredPerils: ['wind', 'flood'] };
  const contracts = [gulf('LOW', 100, cover), gulf('HIGH', 150, { ...cover, ...terms })];
  expect(isSameLoss(snapshotWith({ contracts }), ...contracts)).toBe(isSame);
});
