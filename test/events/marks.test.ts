// The marks that version 3 of the rules put right, each beside what version 2 made of it.
import { describe, expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { bridgeOver } from '@domain/nav/bridge';
import { nextNav } from '@domain/nav/nav';
import { positionNamed } from '@domain/holdings/marks';
import { expectedRecovery } from '@domain/risk/erosion';
import {
  bond,
  FLAT,
  HURRICANE,
  marksOn,
  participation,
  redemption,
  snapshotWith,
} from '../support/facts';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';
import { codesOf, founding, LAUNCH, layer, navsOf, report } from './support';

/** One field of the only mark, now and under version 2. */
function nowAndBefore(facts, day, field = 'value') {
  const snapshot = snapshotWith(facts);
  return [snapshot, snapshot.under(rulesOf(2))].map((each) => {
    const figure = marksOn(each, day)[0]?.[field];
    return figure === undefined ? undefined : Number(figure);
  });
}

const bid = (date, broker, price) => ({ date, bond: 'BOND', broker, bid: price });
const BOUGHT = { date: '2025-01-02', bond: 'BOND', face: '10000000', price: '100' };
const AT_PAR = [bid('2025-09-19', 'North', '100'), bid('2025-09-19', 'South', '100')];
const holding = (more, terms = {}) =>
  mergeFacts(
    { bonds: [bond({ maturity: '2027-01-15', perils: HURRICANE, ...terms })], trades: [BOUGHT] },
    more,
  );

describe('a bond', () => {
  const DAY = '2025-09-26';

  it.each([
    [
      'that the fund has just sold at 50',
      { trades: [{ ...BOUGHT, date: '2025-09-25', face: '-2000000', price: '50' }] },
      50,
      100,
    ],
    ['that one broker has since bid at 50', { prices: [bid(DAY, 'North', '50')] }, 50, 75],
    ['whose other bid is a week older', { prices: [bid(DAY, 'North', '99')] }, 99, 99.5],
    [
      'whose other bid is 3 days older, and near',
      { prices: [bid('2025-09-22', 'North', '99')] },
      99.5,
      99.5,
    ],
    [
      'that the fund has bought above the bids',
      { trades: [{ ...BOUGHT, date: '2025-09-25', price: '104' }] },
      100,
      100,
    ],
    [
      'whose higher bid is withdrawn',
      { prices: [bid('2025-09-19', 'West', '97'), bid(DAY, 'North'), bid(DAY, 'South', '0')] },
      97,
      99,
    ],
  ])('%s is priced by the newest evidence', (_, news, now, before) => {
    expect(nowAndBefore(holding(mergeFacts({ prices: AT_PAR }, news)), DAY, 'price')).toEqual([
      now,
      before,
    ]);
  });

  it('warns of a gap to the bid that it dropped', () => {
    const navs = navsOf(
      [founding(), holding({ prices: [...AT_PAR, bid(DAY, 'North', '50')] })],
      [DAY],
    );
    expect(navs[DAY].checks.find(({ code }) => code === 'broker-gap').cause).toContain(
      'South 100.00 (overtaken',
    );
  });

  it('needs a price by hand for dealing once every broker has withdrawn', () => {
    const facts = [
      founding(),
      holding({ prices: [...AT_PAR, bid(DAY, 'North'), bid(DAY, 'South')] }),
    ];
    const dealing = { dealing: [redemption(DAY, 'Leave', 1e6)] };
    const byHand = {
      'manual-prices': [{ date: DAY, bond: 'BOND', price: '70', reason: 'Committee' }],
    };
    const stops = (...more) =>
      codesOf(navsOf([...facts, ...more], [DAY])[DAY]).includes('no-market-price');
    expect([stops(), stops(dealing), stops(dealing, byHand)]).toEqual([false, true, false]);
  });

  it.each([
    ['bid at 92 a week before', [bid('2025-09-19', 'North', '92')], {}, true, false],
    ['bid at 92 two months before', [bid('2025-07-25', 'North', '92')], {}, false, false],
    ['bid at 99 a week before', [bid('2025-09-19', 'North', '99')], {}, false, false],
    ['still bid for afterwards', [bid('2025-10-03', 'North', '99')], {}, true, false],
    [
      'with no perils, bid at 80',
      [bid('2025-09-19', 'North', '80')],
      { perils: undefined },
      false,
      true,
    ],
  ])('%s is held past maturity, or not', (_, prices, terms, now, before) => {
    const values = nowAndBefore(holding({ prices }, { maturity: DAY, ...terms }), '2025-09-27');
    expect(values.map((value) => value !== undefined)).toEqual([now, before]);
  });

  it('gives back its repayment when a bid comes after maturity, which is a back-dated fact', async () => {
    const { call, record } = await newBook(
      mergeFacts(founding(), holding({}, { maturity: DAY, spread: '0' })),
    );
    const strike = async (date) => (await call('nav.strike', { date, acceptWarnings: 'Seen' })).nav;
    await strike(LAUNCH);
    expect((await strike('2025-09-30')).cash[0].balance).toBe('100000000.00');
    record({ prices: [bid('2025-10-03', 'North', '60')] });
    expect(await call('nav.backDated')).toMatchObject([{ from: '2025-09-30' }]);
    expect(await strike('2025-10-03')).toMatchObject({
      netAssets: '96000000.00',
      cash: [{ balance: '90000000.00' }],
    });
    expect((await call('book.verify')).errors).toEqual([]);
  });

  it('from one month end to another pays on month ends, and keeps a receipt of the old date', () => {
    const coupons = [{ date: '2025-05-30', bond: 'BOND', amount: '123456' }];
    const snapshot = snapshotWith(
      holding({ coupons }, { issueDate: '2024-11-30', maturity: '2027-11-30' }),
    );
    const paid = positionNamed(snapshot, 'BOND').movementsBetween('2025-03-01', '2025-09-01');
    expect(paid).toMatchObject([{ date: '2025-05-31', cash: '123456.00' }, { date: '2025-08-31' }]);
  });
});

describe('an aggregate with 95% of its deductible gone', () => {
  const terms = { type: 'aggregate', premium: '2000000', expectedLoss: '0.024', perils: FLAT };
  const eroded = (more = {}) => ({
    contracts: [layer({ ...terms, ...more })],
    losses: [report('LAYER', 95e6, '2025-06-10', { eventDate: '2025-06-01' })],
  });

  it('on a curve is worth 7.9m, where it was worth 19.0m', () => {
    const [now, before] = nowAndBefore(eroded(), '2025-06-30');
    expect(now).toBeCloseTo(7_869_594.18, 1);
    expect(before).toBe(18_991_780.82);
  });

  it('is not worth 0 when half of its limit is expected back, unless its multiple is fixed', () => {
    const remodels = [{ date: '2025-06-30', contract: 'LAYER', remainingEl: '10000000' }];
    // θ = (2m − 0.48m) / √(0.48m × 19.52m), and the deviation of a coin toss for 20m is 10m.
    const charge = 10e6 + (1.52 / Math.sqrt(0.48 * 19.52)) * 10e6;
    const [now, before] = nowAndBefore({ ...eroded(), remodels }, '2025-06-30');
    expect(now).toBeCloseTo(20e6 - charge, 1);
    expect(before).toBe(0);
    expect(
      nowAndBefore({ ...eroded({ pricing: 'fixed-multiple' }), remodels }, '2025-06-30'),
    ).toEqual([0, 0]);
  });

  it('is riskier for an advised reserve than for one that is all IBNR', () => {
    const reserved = (ibnr) => {
      const losses = [{ ...eroded().losses[0], loss: undefined, reserve: '1000000', ibnr }];
      return nowAndBefore({ ...eroded(), losses }, '2025-06-30', 'el');
    };
    const [allIbnr, unmoved] = reserved('1000000');
    expect(allIbnr).toBe(unmoved);
    expect(reserved(undefined)[0]).toBeGreaterThan(20 * unmoved);
  });

  it('expects what a sum of exponential amounts does', () => {
    // With no deductible and no limit it is the mean, and one rare event pays e^(−D/size) of its size.
    expect(expectedRecovery(3, 7, { deductible: 0, cover: 1e4 })).toBeCloseTo(21, 9);
    expect(expectedRecovery(1e-6, 7, { deductible: 14, cover: 1e4 }) / 1e-6).toBeCloseTo(
      7 * Math.exp(-2),
      4,
    );
  });
});

describe('an override of 18m', () => {
  const overridden = (position, losses, value = '18000000') => ({
    contracts: [position],
    overrides: [
      { position: 'LAYER', date: '2025-06-30', until: '2026-03-31', value, reason: 'Theirs' },
    ],
    losses,
  });

  it('gives way to a later total loss, which it hid', () => {
    expect(
      nowAndBefore(overridden(layer(), [report('LAYER', 150e6, '2025-09-25')]), '2025-12-31'),
    ).toEqual([0, 18e6]);
  });

  it('stands where it is the lower', () => {
    expect(
      nowAndBefore(overridden(layer(), [report('LAYER', 101e6, '2025-09-25')]), '2025-12-31'),
    ).toEqual([18e6, 18e6]);
  });

  it('on protection bought gives way to a larger recovery', () => {
    const facts = overridden(layer({ side: 'bought' }), [report('LAYER', 150e6, '2025-09-25')]);
    expect(nowAndBefore(facts, '2025-12-31')).toEqual([20e6, 18e6]);
  });

  it('stops at 0 when more than it is released', () => {
    const collateral = [
      { date: '2026-01-05', contract: 'LAYER', released: '19000000', final: false },
    ];
    expect(nowAndBefore({ ...overridden(layer(), []), collateral }, '2026-01-31')).toEqual([
      0, -1e6,
    ]);
  });
});

describe('a sidecar of 10m', () => {
  const valued = (value, losses, more = {}, terms = {}) => {
    const term = { inception: '2025-01-01', expiry: '2025-12-31', perils: HURRICANE };
    const statement = {
      position: 'SIDECAR',
      asOf: '2025-09-30',
      received: '2025-10-20',
      value,
      ...more,
    };
    const participations = [
      participation({ ...term, capital: '10000000', noLossReturn: '0', ...terms }),
    ];
    return nowAndBefore({ participations, statements: [statement], losses }, '2025-12-31');
  };

  it('counts once a loss of 3m that its statement holds', () => {
    expect(valued('7000000', [report('SIDECAR', 3e6, '2025-11-25')])).toEqual([7e6, 4e6]);
  });

  it('counts one that its statement leaves out', () => {
    expect(valued('10000000', [report('SIDECAR', 3e6, '2025-10-05')])).toEqual([7e6, 10e6]);
  });

  it("takes the sponsor's word where the statement gives its losses, or is 60 days later", () => {
    expect(
      valued('9000000', [report('SIDECAR', 3e6, '2025-10-05')], { losses: '1000000' })[0],
    ).toBe(9e6);
    const later = { asOf: '2025-12-04', received: '2025-12-20' };
    expect(valued('9000000', [report('SIDECAR', 3e6, '2025-10-05')], later)[0]).toBe(9e6);
    expect(valued('9000000', [report('SIDECAR', 3e6, '2025-10-06')], later)[0]).toBe(7e6);
  });

  it('does not earn twice what its sponsor has earned ahead of the season', () => {
    const [now, before] = valued('11000000', [], { asOf: '2025-06-30' }, { noLossReturn: '0.2' });
    expect(now).toBe(12e6);
    expect(before).toBeGreaterThan(12.8e6);
  });
});

describe('a contract of three years', () => {
  const terms = { expiry: '2027-12-31', premium: '5400000', expectedLoss: '0.03', segment: 'wind' };
  const observed = (...pairs) => ({
    contracts: [layer(terms)],
    market: pairs.map(([date, multiple]) => ({ date, segment: 'wind', multiple })),
  });

  it('loses nothing to a market that has not moved since it was written', () => {
    const facts = observed(['2024-06-01', '2.2'], ['2025-01-10', '3']);
    const [now, before] = nowAndBefore(facts, '2025-01-10');
    expect(now).toBe(14.6e6);
    expect(now - before).toBeCloseTo(5.4e6 * (3 / 2.2 - 1), 1);
  });

  it('starts from the observation nearest its inception, and the earlier of two as near', () => {
    const factorFrom = (first) =>
      nowAndBefore(
        observed([first, '2'], ['2025-01-11', '3'], ['2025-06-01', '6']),
        '2025-06-01',
        'm',
      )[0];
    expect([factorFrom('2024-12-22'), factorFrom('2024-12-21')]).toEqual([3, 2]);
  });

  it('has that change as a line of its own in the first bridge under the new rules', () => {
    const snapshot = snapshotWith(
      mergeFacts(founding(), observed(['2024-06-01', '2.2'], ['2025-01-10', '3'])),
    );
    const older = strikeAll(snapshot.under(rulesOf(2)), [LAUNCH, '2025-01-10']).at(-1);
    const nav = nextNav(snapshot, '2025-01-17', { nav: older, seen: snapshot });
    const moved = bridgeOver({ opening: older, navs: [nav] }).lines.filter(
      ({ amount }) => Number(amount) !== 0,
    );
    expect(moved).toMatchObject([
      { cause: 'newRules', amount: '1963636.36', parts: [{ position: 'LAYER' }] },
    ]);
  });

  it('counts the seasons that it spans, and not its days', () => {
    const contracts = [layer({ ...terms, inception: '2025-05-01', expiry: '2026-12-31' })];
    expect(nowAndBefore({ contracts }, '2025-12-31', 'el')[0]).toBeCloseTo(0.03 * 20e6, 1);
  });
});
