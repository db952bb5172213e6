import { describe, expect, it } from 'vitest';
import { FLAT, loss } from '../support/facts';
import { refusalOf } from '../tables/support';
import { bookWith, catalogueOf, investors, layer, onTable, TWO_STATES } from './support';

const date = '2025-08-31';
const storm = { date, table: 'industry', size: '100' };

function fund(more = []) {
  const contracts = [
    ...TWO_STATES,
    layer('CURVE', 0, 60, 6),
    layer('QUAKE', 0, 60, 6, { perils: FLAT }),
    ...more,
  ];
  return bookWith(catalogueOf('Model'), { ...investors(1000), contracts });
}

describe('a storm of a given size', () => {
  it('hits every position in the catalogue, with what is lost apart from what is trapped', async () => {
    const { industry, positions } = await (await fund()).call('storms.run', storm);
    // Years 1, 2 and 4 cost 100, 90 and 0. At twice their size they would cost 100, 200 and 20.
    expect(industry).toMatchObject({
      events: 3,
      meanClaims: '63.33',
      lost: { low: '0.00', high: '100.00' },
      trapped: { mean: '43.33' },
      returnPeriod: 100,
    });
    expect(positions.map(({ id, lost, trapped }) => [id, lost.mean, trapped.mean])).toEqual([
      ['FLORIDA', '60.00', '13.33'],
      ['TEXAS', '3.33', '30.00'],
    ]);
  });

  it('nets a hedge in force, and spares a contract that has not begun', async () => {
    const { call } = await fund([
      layer('ILW', 100, 30, 2, onTable('industry', { type: 'ilw', side: 'bought' })),
      layer('LATER', 0, 100, 9, onTable('florida', { inception: '2025-09-01' })),
    ]);
    expect((await call('storms.run', storm)).industry.meanClaims).toBe('43.33');
  });

  it('falls on top of the losses reported, even on a contract’s last day', async () => {
    const { call, record } = await fund();
    record({ losses: [loss(170, '2025-03-01', { contract: 'FLORIDA' })] });
    const { positions } = await call('storms.run', { ...storm, date: '2025-12-31' });
    expect(positions[0].lost.mean).toBe('20.00');
  });

  it('names the positions on its peril that it cannot reach, and takes a loss for each', async () => {
    const { call } = await fund();
    const { unreached, cautions } = await call('storms.run', storm);
    expect(unreached).toMatchObject([{ id: 'CURVE', atRisk: '60.00', typed: null }]);
    expect(cautions[0]).toContain('does not reach: CURVE');
    const typed = await call('storms.run', { ...storm, lost: { CURVE: '0.01k' } });
    expect(typed.industry).toMatchObject({ meanClaims: '73.33', lost: { low: '10.00' } });
    expect(typed.cautions.join()).not.toContain('CURVE');
  });

  it.each([
    [{ size: '60' }, 'no event within 10% of 60'],
    [{ size: 'huge' }, 'not an amount'],
    [{ table: 'florida' }, 'not marked'],
    [{ lost: { CURVE: '61' } }, 'from 0 to USD 60.00'],
    [{ lost: { FLORIDA: '1' } }, 'not among'],
  ])('is refused for %o', async (wrong, cause) => {
    const { errors } = await refusalOf((await fund()).call('storms.run', { ...storm, ...wrong }));
    expect(errors[0].cause).toContain(cause);
  });

  it('is one rung of a ladder of round sizes', async () => {
    const { rungs, likely } = await (
      await fund()
    ).call('storms.ladder', { date, table: 'industry' });
    expect(rungs.map(({ size, meanClaims }) => [size, meanClaims])).toEqual([
      [20, '30.00'],
      [30, '70.00'],
      [100, '63.33'],
    ]);
    // At 1 in 40, the smallest is the nearest to 1 in 10.
    expect(likely).toBe(20);
  });
});

describe('a scenario', () => {
  const typed = { type: 'loss', subject: 'FLORIDA', value: '130' };

  it('names the other positions on the peril of a loss that is typed', async () => {
    const { cautions } = await (await fund()).call('scenarios.run', { date, changes: [typed] });
    expect(cautions).toEqual([
      'The same event could hit 2 other positions, and the scenario gives no loss there: TEXAS, CURVE.',
    ]);
  });

  it('takes a table’s event to the whole catalogue', async () => {
    const changes = [{ type: 'event', subject: 'industry', value: '12' }];
    const { facts } = await (await fund()).call('scenarios.run', { date, changes });
    expect(facts.losses.map(({ contract, loss }) => [contract, Number(loss)])).toEqual([
      ['FLORIDA', 180],
      ['TEXAS', 110],
    ]);
  });

  it('parts what a storm takes from what it locks up, and both from the run-off', async () => {
    const { call, record } = await fund();
    record({ losses: [loss(90, '2025-01-05', { contract: 'TEXAS' })] });
    const result = await call('scenarios.run', {
      date: '2025-02-01',
      moveTo: '2025-12-01',
      changes: [typed],
    });
    // The old event's buffer falls from 200% to 110%, which frees 80.
    expect(result.collateral).toEqual({ lost: '30.00', onlyTrapped: '70.00', fromDate: '-80.00' });
    expect(result.summary).toContain(
      'USD 30 more collateral would be lost to claims. USD 70 more would be trapped but not lost.',
    );
  });
});
