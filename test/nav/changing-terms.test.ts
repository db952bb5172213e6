import { describe, expect, it } from 'vitest';
import { rulesOf } from '@domain/facts/rules';
import { requiredDates } from '@domain/nav/calendar';
import { errorsOf } from '@domain/nav/nav';
import {
  bond,
  contract,
  FLAT,
  interest,
  loss,
  marksOn,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { importingBook } from '../support/importing';
import { mergeFacts, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const [START, SECOND, THIRD] = ['2024-01-05', '2024-01-12', '2024-01-19'];
const founding = (terms) => ({
  classes: [shareClass(terms)],
  dealing: [subscription(START, 'Ash', 100_000)],
});

describe('terms have dates', () => {
  const feeCut = { classes: [shareClass({ managementFee: '0.0365', effective: '2024-01-10' })] };

  it("so the management fee is the sum of each day's rate", () => {
    const snapshot = snapshotWith(mergeFacts(founding({ managementFee: '0.073' }), feeCut));
    // Four days at 20, and three at 10.
    expect(strikeAll(snapshot, [START, SECOND])[1].feesPayable).toBe('110.00');
  });

  it('so restating after a fee cut moves the NAVs by the correction alone', async () => {
    const { call, record } = await newBook(founding({ managementFee: '0.073' }));
    await call('nav.strikeDue', { upTo: THIRD });
    record({ classes: [shareClass({ effective: '2024-01-20' })], cash: [interest(SECOND, 1)] });
    const { moves } = await call('nav.restate', { from: START, reason: 'A dollar' });
    const changes = moves.map(({ netAssets }) => netAssets.restated - netAssets.struck);
    expect(changes.map(Math.round)).toEqual([1, 1]);
  });

  it('so the day before a new performance fee is a year end for that class alone', () => {
    const other = { class: 'B', performanceFee: '0.2' };
    const snapshot = snapshotWith(
      mergeFacts(founding({ performanceFee: '0.2' }), {
        classes: [
          shareClass({ performanceFee: '0.1', effective: '2024-01-13' }),
          shareClass(other),
        ],
        dealing: [subscription(START, 'Beech', 100_000, { class: 'B' })],
        cash: [interest(SECOND, 2000), interest(THIRD, 2018)],
      }),
    );
    expect(requiredDates(snapshot, START, THIRD)).toEqual([SECOND]);
    const [, ended, next] = strikeAll(snapshot, [START, SECOND, THIRD]);
    expect([ended.feesPayable, ended.performanceFeeAccrued]).toEqual(['200.00', '200.00']);
    expect(next.series.map((series) => series.performanceFeeAccrued)).toEqual(['100.80', '402.00']);
  });

  it('so a new curve or a new setting values only the days from its own', async () => {
    const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
    const weights = Object.fromEntries(months.map((month) => [month, month === 'dec' ? '1' : '0']));
    const { call, record, session } = await newBook({
      contracts: [contract()],
      bonds: [bond()],
      trades: [{ date: '2024-01-15', bond: 'BOND', face: '100', price: '100' }],
      prices: [{ date: '2024-09-01', bond: 'BOND', broker: 'N', bid: '99' }],
    });
    const marks = (day) => marksOn(session.book.snapshot(), day);
    const before = marks('2024-09-19');
    record({ curves: [{ curve: 'us-hurricane', effective: '2024-09-20', ...weights }] });
    await call('settings.save', { staleBidDays: 30, effective: '2024-09-20' });
    expect(marks('2024-09-19')).toEqual(before);
    expect(marks('2024-09-20')).toMatchObject([{ value: '513000000.00' }, { source: 'bids' }]);
  });

  it('so a new year end leaves the old ones where they were', async () => {
    const { call, session } = await newBook(founding());
    await call('settings.save', { yearEndMonth: 6, effective: '2025-01-01' });
    expect(requiredDates(session.book.snapshot(), START, '2026-01-31')).toEqual([
      '2024-12-31',
      '2025-06-30',
    ]);
  });
});

describe('a pocket that loses everything', () => {
  const [OPENED, WIPED, RELEASED] = ['2024-06-28', '2024-09-27', '2024-10-25'];
  const layer = { inception: SECOND, attachment: '0', limit: '50000', premium: '1', perils: FLAT };
  const report = (amount, reportedDate) => loss(amount, OPENED, { reportedDate });
  const facts = mergeFacts(founding({ managementFee: '0.02' }), {
    contracts: [contract(layer)],
    dealing: [subscription(START, 'Beech', 300_000), redemption('2024-08-30', 'Ash')],
    // It counts from 30 days before, which is `WIPED`.
    losses: [report(50_000, '2024-10-27')],
    pockets: [
      { date: OPENED, pocket: 'Storm', action: 'open', positions: ['LAYER'] },
      { date: RELEASED, pocket: 'Storm', action: 'release' },
    ],
  });
  const dates = [START, OPENED, '2024-08-30', WIPED, RELEASED];

  it('waives its fees, stops at 0, and asks nobody to pay in', () => {
    const [wiped, released] = strikeAll(snapshotWith(facts), dates).slice(-2);
    expect(wiped.pools[1]).toMatchObject({ feesPayable: '0.00', netAssets: '0.00' });
    expect(wiped.series[1].price).toBe('0.0000');
    expect(released.deals).toEqual([]);
    expect(released.transfers.map(({ cause }) => cause)).toEqual(['cancelled', 'cancelled']);
  });

  it('still has its owners if it recovers', () => {
    // It counts from 30 days before, the day of the release. 40,000 / 4 × (1 − 2% × 28 / 365).
    const recovered = mergeFacts(facts, { losses: [report(10_000, '2024-11-24')] });
    const [payout] = strikeAll(snapshotWith(recovered), dates).at(-1).deals;
    expect(payout).toMatchObject({ investor: 'Ash', pocket: 'Storm' });
    expect(Number(payout.amount)).toBeCloseTo(9985, -1);
  });

  it('went below 0 under rules 1, which still say so', () => {
    const reported = { ...facts, losses: [report(50_000, WIPED)] };
    const [payout] = strikeAll(snapshotWith(reported).under(rulesOf(1)), dates).at(-1).deals;
    expect(Number(payout.amount)).toBeLessThan(0);
  });
});

describe('a fund that launches', () => {
  const launch = (inception, more = {}) => {
    const layer = contract({ inception, perils: FLAT, limit: '50000', premium: '3620' });
    return strikeAll(snapshotWith({ ...founding(), contracts: [layer], ...more }), [START])[0];
  };

  it("on a contract's first day gives that day's premium to its first subscribers", () => {
    expect(launch(START)).toMatchObject({ netAssetsAfterDealing: '100010.00', checks: [] });
  });

  it('after it, or with other income, is refused', () => {
    const refused = [launch('2024-01-04'), launch(START, { cash: [interest(START, 1)] })];
    expect(refused.flatMap(errorsOf).map(({ code }) => code)).toEqual(['no-holders', 'no-holders']);
  });
});

describe('a reference', () => {
  const HEADER = 'date,type,currency,amount,reference';
  const row = (amount, reference = 'R1') => `2024-01-08,interest,USD,${amount},${reference}`;
  const amounts = ({ facts }) => facts('cash').map(({ amount }) => amount);

  it('makes a row that is imported again with another amount a correction', async () => {
    const book = await importingBook({ cash: [HEADER, row(10), row(20, 'R2')].join('\n') });
    await book.apply([HEADER, row(11), row(20, 'R2')].join('\n'));
    expect(amounts(book)).toEqual(['11', '20']);
  });

  it('names nothing where rows of one file share it', async () => {
    const file = [HEADER, row(10), row(20)].join('\n');
    const book = await importingBook({ cash: file });
    await book.apply(file);
    expect(amounts(book)).toEqual(['10', '20']);
  });

  it('adds nothing to a book that has the row from before references were read', async () => {
    const book = await importingBook();
    book.record({ cash: [interest('2024-01-08', 10)] });
    await book.apply([HEADER, row(10)].join('\n'));
    expect(amounts(book)).toEqual(['10']);
  });
});
