import { describe, expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { harmOn, positionNamed } from '@domain/holdings/marks';
import { subscription } from '../support/facts';
import { bookWith, EVE, investors, layer, onTable, yearsOf } from '../what-if/support';
import { advice, DAY, fund } from './live-fund';

const reserveOf = (reserve, more = {}) =>
  advice('STOP', 0, DAY, { loss: undefined, reserve, ibnr: reserve, ...more });
const stop = (terms = {}) =>
  layer('STOP', 190, 100, 5, onTable('model', { type: 'aggregate', ...terms }));
// One year in ten has a loss of 400 after the event, and another one of 150.
const YEARS = yearsOf(10, ['1,11,300,400', '2,21,300,150']);

describe('the risk that a reserve leaves on an aggregate', () => {
  const expectedLoss = async (table, contracts, report, version = 3) => {
    const { session } = await bookWith(
      { model: table },
      { ...investors(1000), contracts, losses: [report] },
    );
    const snapshot = session.book.snapshot().under(rulesOf(version));
    return Number(positionNamed(snapshot, 'STOP').markOn('2025-09-01').el);
  };
  const modelled = reserveOf('30', { modelMeanLoss: '60' });

  it('is within the cover that a model’s reserve leaves', async () => {
    // With 130 of the deductible left, 400 takes the 70 that is not reserved, and 150 takes 20.
    expect(await expectedLoss(YEARS, [stop()], modelled)).toBe(9);
  });

  it('is the same where each trial is followed through an inuring cover', async () => {
    const remote = layer('STATE', 900, 10, 0, {
      side: 'inuring',
      expectedLoss: undefined,
      perils: undefined,
    });
    expect(await expectedLoss(YEARS, [remote, stop({ inuring: ['STATE'] })], modelled)).toBe(9);
  });

  it('is in proportion to that cover on an event table of total losses', async () => {
    const table = { lines: ['EventID,Rate,Loss', '1,0.5,400'] };
    const whole = await expectedLoss(table, [stop()], reserveOf('0', { modelMeanLoss: '60' }));
    expect(whole).toBeGreaterThan(10);
    expect(await expectedLoss(table, [stop()], modelled)).toBeCloseTo(0.7 * whole, 1);
  });

  it.each([
    ['all IBNR keeps the deductible', reserveOf('1'), 3, 9.9],
    ['partly advised uses it up', reserveOf('1', { ibnr: '0.5' }), 3, 19.8],
    ['all IBNR used it up under version 2', reserveOf('1'), 2, 19.8],
  ])('of one that is typed: %s', async (_what, report, version, expected) => {
    expect(await expectedLoss(YEARS, [stop()], report, version)).toBe(expected);
  });
});

describe('the collateral that a model’s reserve traps', () => {
  it('is what the buffer on its mean loss would, as the estimate said', async () => {
    const { estimate, reserve, summary } = await fund([
      layer('WIDE', 150, 400, 5, onTable('florida')),
    ]);
    // Twice a loss of 200 takes 250 of the layer, of which 50 is lost.
    expect((await estimate(['EventId', '11'])).industry.trapped.mean).toBe('200.00');
    await reserve(['EventId', '11']);
    expect(await summary(DAY)).toMatchObject({
      trapped: '250.00',
      trappedForClaims: '50.00',
      onlyTrapped: '200.00',
    });
  });
});

it('calls a position a loss only if a claim is expected on it', async () => {
  const contracts = [
    layer('HIT', 100, 100, 5, onTable('florida')),
    layer('NEAR', 250, 100, 5, onTable('florida')),
    layer('STOP', 300, 100, 5, onTable('florida', { type: 'aggregate' })),
  ];
  const dealing = [subscription(EVE, 'Alder', 100000), subscription(DAY, 'Cedar', 500)];
  const { reserve, session, call } = await fund(contracts, { dealing });
  await reserve();
  const harms = contracts.map((each) => harmOn(session.book.snapshot(), each, DAY));
  expect(harms).toEqual(['Loss', 'Exposed', 'Eroded']);
  const { nav } = await call('nav.on', { date: DAY });
  const warning = nav.checks.find(
    ({ code, place }) => code === 'loss-while-dealing' && place === 'STOP',
  );
  expect(warning.cause).toContain(
    'No claim is expected on it yet, but a loss has eroded its deductible',
  );
});
