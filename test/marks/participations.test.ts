import { describe, expect, it } from 'vitest';
import { noticesAbout } from '@domain/unlikely';
import { rulesOf } from '@domain/facts/rules';
import { hitsOn } from '@domain/holdings/marks';
import { developmentOf } from '@domain/pockets/development';
import {
  contract,
  FLAT,
  HURRICANE,
  loss,
  marksOn,
  participation,
  snapshotWith,
  subscription,
} from '../support/facts';
import { bridgeOf, errorsOf, FUNDED, markOf } from '../support/holdings';
import { strikeAll } from '../support/random-fund';

const participations = [participation()];
const statement = (asOf, received, value) => ({
  position: 'SIDECAR',
  asOf,
  received,
  value: String(value),
});
const report = (amount, eventDate, reportedDate = eventDate, event = 'Storm') =>
  loss(amount, reportedDate, { contract: 'SIDECAR', event, eventDate });
const payout = (date, amount, final = false) => ({
  date,
  contract: 'SIDECAR',
  released: String(amount),
  final,
});
const valueOf = (facts, day) => Number(markOf({ participations, ...facts }, 'SIDECAR', day)?.value);
function valueUnderRules2(facts, day) {
  const snapshot = snapshotWith({ participations, ...facts }).under(rulesOf(2));
  return Number(marksOn(snapshot, day)[0].value);
}
/** It is 91,000 below the 3,691,000 of a season with no loss. */
const JANUARY = statement('2024-01-31', '2024-02-20', 3_600_000);

function warningsOn(facts, day, version = 3) {
  const snapshot = snapshotWith({ ...FUNDED, participations, ...facts });
  const navs = strikeAll(snapshot.under(rulesOf(version)), ['2023-12-31', day]);
  return navs[1].checks.map(({ code }) => code);
}

describe('a participation', () => {
  it('earns its no-loss return as the season passes, and no more after expiry', () => {
    expect(valueOf({}, '2024-01-10')).toBe(3_670_000);
    expect(valueOf({}, '2025-03-01')).toBe(4_026_000);
    const seasonal = { participations: [participation({ perils: HURRICANE })] };
    expect(valueOf(seasonal, '2024-03-31')).toBe(3_660_000);
  });

  it('takes a statement from the day that it values, and rolls it forward', () => {
    expect(valueOf({ statements: [JANUARY] }, '2024-01-30')).toBe(3_690_000);
    expect(valueOf({ statements: [JANUARY] }, '2024-01-31')).toBe(3_600_000);
    expect(valueOf({ statements: [JANUARY] }, '2024-02-20')).toBe(3_620_000);
  });

  it('took a statement from the day that it came under rules 2', () => {
    expect(valueUnderRules2({ statements: [JANUARY] }, '2024-02-19')).toBe(3_710_000);
    expect(valueUnderRules2({ statements: [JANUARY] }, '2024-02-20')).toBe(3_620_000);
  });

  it('takes a revised statement, and passes over one for an earlier day', () => {
    const statements = [
      JANUARY,
      statement('2024-01-15', '2024-02-22', 1),
      // It counts from 30 days before it came: 25 February.
      statement('2024-01-31', '2024-03-26', 3_500_000),
    ];
    expect(valueOf({ statements }, '2024-02-22')).toBe(3_622_000);
    expect(valueOf({ statements }, '2024-02-25')).toBe(3_525_000);
  });

  it("takes off later events, and earlier ones beyond the statement's gap", () => {
    const losses = [
      report(100_000, '2024-01-20'),
      report(7_000, '2024-02-01', '2024-02-02', 'Quake'),
      // These count from 22 and 25 February.
      report(130_000, '2024-01-20', '2024-03-23'),
      report(60_000, '2024-01-20', '2024-03-26'),
    ];
    const facts = { statements: [JANUARY], losses };
    expect(valueOf(facts, '2024-02-20')).toBe(3_620_000 - 7_000 - (100_000 - 91_000));
    expect(valueOf(facts, '2024-02-22')).toBe(3_622_000 - 7_000 - (130_000 - 91_000));
    expect(valueOf(facts, '2024-02-25')).toBe(3_625_000 - 7_000);
    expect(warningsOn(facts, '2024-02-22')).toEqual(['loss-after-statement']);
    expect(warningsOn(facts, '2024-02-25')).toEqual([]);
  });

  it('took off only the rise in earlier events since the statement came, under rules 2', () => {
    const losses = [
      report(100_000, '2024-01-20'),
      report(7_000, '2024-02-01', '2024-02-02', 'Quake'),
      report(130_000, '2024-01-20', '2024-02-22'),
      report(60_000, '2024-01-20', '2024-02-25'),
    ];
    const facts = { statements: [JANUARY], losses };
    expect(valueUnderRules2(facts, '2024-02-20')).toBe(3_613_000);
    expect(valueUnderRules2(facts, '2024-02-22')).toBe(3_585_000);
    expect(valueUnderRules2(facts, '2024-02-25')).toBe(3_618_000);
    expect(warningsOn(facts, '2024-02-20', 2)).toEqual([]);
    expect(warningsOn(facts, '2024-02-22', 2)).toEqual(['loss-after-statement']);
  });

  it('takes off the distributions after the statement, and stops at 0', () => {
    const collateral = [payout('2024-01-31', 50_000), payout('2024-02-05', 20_000)];
    expect(valueOf({ statements: [JANUARY], collateral }, '2024-02-20')).toBe(3_600_000);
    expect(valueOf({ losses: [report(9e6, '2024-01-05')] }, '2024-01-10')).toBe(0);
  });

  it('asks about an event on a contract of its peril, until a statement holds it', () => {
    const facts = { contracts: [contract({ perils: FLAT })], losses: [loss(1, '2024-01-20')] };
    expect(warningsOn({ ...facts, statements: [JANUARY] }, '2024-01-30')).toEqual([
      'event-not-on-all',
    ]);
    expect(warningsOn({ ...facts, statements: [JANUARY] }, '2024-01-31')).toEqual([]);
  });

  it('is hit by a loss, which develops as on a contract', () => {
    const losses = [report(100_000, '2024-01-20'), report(130_000, '2024-01-20', '2024-02-22')];
    const snapshot = snapshotWith({ participations, losses });
    expect(hitsOn(snapshot, { id: 'SIDECAR' }, '2024-03-01')).toMatchObject([
      { known: '2024-01-20', loss: { cost: '130000.00' } },
    ]);
    const { points } = developmentOf(snapshot, ['SIDECAR'], '2024-03-01');
    // The revision counts from 30 days before its date, and any payment would from that date.
    expect(points.map(({ date, incurred }) => [date, incurred])).toEqual([
      ['2024-01-20', '100000.00'],
      ['2024-01-23', '130000.00'],
      ['2024-02-22', '130000.00'],
    ]);
  });
});

describe('the bridge', () => {
  it('has the step to a statement on a line of its own, net of the losses already taken', () => {
    const facts = { participations, statements: [JANUARY], losses: [report(80_000, '2024-01-20')] };
    expect(bridgeOf(facts, ['2024-01-10', '2024-02-29'])).toEqual({
      premium: 50_000,
      losses: -80_000,
      statements: -11_000,
    });
    expect(bridgeOf(facts, ['2024-02-29', '2024-03-10'])).toEqual({ premium: 10_000 });
  });

  it("counts a final distribution's difference as the sponsor's word", () => {
    const facts = { participations, collateral: [payout('2024-01-20', 3_700_000, true)] };
    expect(markOf(facts, 'SIDECAR', '2024-01-20')).toBeUndefined();
    expect(bridgeOf(facts, ['2024-01-10', '2024-02-29'])).toEqual({
      premium: 10_000,
      statements: 20_000,
    });
  });
});

it('takes its later statements and distributions into a side pocket, away from new investors', () => {
  const snapshot = snapshotWith({
    ...FUNDED,
    participations,
    losses: [report(80_000, '2024-01-20')],
    pockets: [{ date: '2024-01-25', pocket: 'Storm', action: 'open', positions: ['SIDECAR'] }],
    dealing: [...FUNDED.dealing, subscription('2024-01-25', 'Birch', 1e6)],
    statements: [JANUARY],
    collateral: [payout('2024-02-22', 500_000)],
  });
  const [, opened, later] = strikeAll(snapshot, ['2023-12-31', '2024-01-25', '2024-02-29']);
  const [alder, birch] = ['Alder', 'Birch'].map((id) =>
    later.investors.find((each) => each.id === id),
  );
  const pocketOf = ({ pools }) => Number(pools.at(-1).netAssets);
  expect(pocketOf(later) - pocketOf(opened)).toBe(35_000 - 11_000);
  expect(Number(alder.sidePockets)).toBeCloseTo(pocketOf(later), -1);
  expect([Math.round(birch.main), Number(birch.sidePockets)]).toEqual([1e6, 0]);
});

it.each([
  ['participations', participation({ expiry: '2023-12-01' }), /^expiry: .* before the inception/],
  [
    'statements',
    statement('2024-03-31', '2024-03-01', 1),
    /^received: .* before the day that it values/,
  ],
  [
    'statements',
    statement('2023-12-01', '2024-03-01', 1),
    /^as_of: .* before the inception of SIDECAR/,
  ],
  [
    'statements',
    { ...JANUARY, position: 'OTHER' },
    /^position: The book has no participation "OTHER"/,
  ],
  ['losses', report(1, '2025-02-01'), /^event_date: .* outside the term of SIDECAR/],
  ['contracts', contract({ id: 'SIDECAR' }), /^id: A participation already has the id/],
])('refuses a row of %s that cannot be right (%#)', (kind, row, message) => {
  const book = kind === 'participations' ? {} : { participations };
  expect(errorsOf(book, kind, row)).toEqual([expect.stringMatching(message)]);
});

it("notices figures that look like the whole sidecar's, or are in the wrong unit", () => {
  const statements = [
    JANUARY,
    statement('2024-02-29', '2024-03-20', 360e6),
    statement('2024-03-31', '2024-04-20', 3_600),
  ];
  const fieldsDoubted = (facts) =>
    noticesAbout(snapshotWith({ participations, ...facts }), facts).map(({ field }) => field);
  expect(fieldsDoubted({ statements })).toEqual(['value', 'value']);
  expect(
    fieldsDoubted({ losses: [report(1e6, '2024-01-20'), report(1e9, '2024-01-20', '2024-01-25')] }),
  ).toEqual(['loss']);
  expect(fieldsDoubted({ participations: [participation({ noLossReturn: '1.24' })] })).toEqual([
    'no_loss_return',
  ]);
});
