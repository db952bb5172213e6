import { describe, expect, it } from 'vitest';
import { errorsOf } from '@domain/nav/nav';
import {
  contract,
  interest,
  loss,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { mergeFacts, requiredDatesAnd, strikeAll } from '../support/random-fund';
import { newBook } from '../support/session';

const START = '2024-01-01';

/** Ash founds the fund with 1,000 shares at 100. */
function navOn(date, facts, terms = {}) {
  const founding = { classes: [shareClass(terms)], dealing: [subscription(START, 'Ash', 100_000)] };
  const snapshot = snapshotWith(mergeFacts(founding, facts));
  return strikeAll(snapshot, requiredDatesAnd(snapshot, date)).at(-1);
}
const investor = (nav, name) => nav.investors.find(({ id }) => id === name);
const errorCodes = (nav) => errorsOf(nav).map(({ code }) => code);

describe('fees', () => {
  it('charges the management fee by days, and a payment leaves the NAV alone', () => {
    const cash = [{ ...interest('2024-03-01', -150), type: 'fee-payment' }];
    const nav = navOn('2024-03-14', { cash }, { managementFee: '0.01' });
    expect(nav).toMatchObject({ netAssets: '99800.00', feesPayable: '50.00' });
    expect(nav.classes[0].price).toBe('99.8000');
  });

  const performing = { performanceFee: '0.2' };
  const cash = [interest('2024-02-01', 10_000)];

  it('accrues the performance fee above the mark, and makes a leaver pay their part', () => {
    const nav = navOn(
      '2024-06-28',
      { cash, dealing: [redemption('2024-06-28', 'Ash', 27_000)] },
      performing,
    );
    expect(nav.deals[0]).toMatchObject({ price: '108.0000', shares: '250.0000' });
    expect(nav).toMatchObject({ feesPayable: '500.00', performanceFeeAccrued: '1500.00' });
  });

  it('raises the marks at the year end, and merges the series that reached theirs', () => {
    const dealing = [subscription('2024-06-28', 'Beech', 54_000)];
    const nav = navOn('2024-12-31', { cash, dealing }, performing);
    expect(nav).toMatchObject({ feesPayable: '2000.00', performanceFeeAccrued: '0.00' });
    expect(nav.register).toMatchObject([{ shares: '1500.0000', highWaterMark: '108.0000' }]);
  });

  it('keeps a series apart while it is below its mark', () => {
    const dealing = [subscription('2024-06-28', 'Beech', 110_000)];
    const facts = { cash: [...cash, interest('2024-07-01', -2200)], dealing };
    const [lead, later] = navOn('2024-12-31', facts, performing).register;
    expect(lead.highWaterMark).toBe('107.1200');
    expect(later).toMatchObject({ price: '99.0000', highWaterMark: '100.0000' });
  });

  it('links returns when the lead series empties', () => {
    const dealing = [subscription('2024-06-28', 'Beech', 50_000), redemption('2024-07-31', 'Ash')];
    const facts = { cash: [...cash, interest('2024-08-01', -5000)], dealing };
    expect(navOn('2024-08-30', facts, performing).classes).toMatchObject([
      { price: '90.0000', linkedPrice: '97.2000' },
    ]);
  });
});

describe('dealing', () => {
  it('redeems from the oldest series first', () => {
    const dealing = [
      subscription('2024-02-01', 'Ash', 50_000),
      redemption('2024-03-01', 'Ash', 120_000),
    ];
    const nav = navOn('2024-03-01', { dealing }, { performanceFee: '0.2' });
    expect(nav.deals).toMatchObject([
      { series: 'A 2024-01-01', amount: '100000.00' },
      { series: 'A 2024-02-01', amount: '20000.00' },
    ]);
  });

  it.each([
    [50_000, '100.0000'],
    [99_900, '100.0400'],
  ])(
    'after redeeming %d, holds shares at the published price unless it is stale',
    (amount, price) => {
      const dealing = [redemption('2024-02-01', 'Ash', amount)];
      const nav = navOn('2024-02-01', { cash: [interest('2024-01-15', 0.04)], dealing });
      expect(nav.classes[0].price).toBe('100.0000');
      expect(nav.register[0].price).toBe(price);
    },
  );

  it('deals in shares, and warns where they disagree with an amount', () => {
    const dealing = [
      redemption('2024-03-01', 'Ash', undefined, { shares: '10' }),
      subscription('2024-03-01', 'Beech', 500, { shares: '6' }),
    ];
    const nav = navOn('2024-03-01', { dealing });
    expect(nav.deals).toMatchObject([{ amount: '1000.00' }, { shares: '5.0000' }]);
    expect(nav.checks).toMatchObject([{ code: 'shares-differ' }]);
  });

  it.each([
    ['Ash', 100_000.01],
    ['Nobody', undefined],
  ])('stops a redemption by %s beyond the holding', (name, amount) => {
    const nav = navOn('2024-03-01', { dealing: [redemption('2024-03-01', name, amount)] });
    expect(errorCodes(nav)).toEqual(['beyond-holding']);
  });

  it('stops a subscription into a balance with no holders', () => {
    expect(errorCodes(navOn(START, { cash: [interest(START, 1)] }))).toEqual(['no-holders']);
  });

  it('lets a fund start again on the rounding that its last holder left', () => {
    const dealing = [redemption('2024-02-01', 'Ash'), subscription('2024-03-01', 'Beech', 1000)];
    const nav = navOn('2024-03-01', { cash: [interest('2024-01-15', 0.04)], dealing });
    expect(nav).toMatchObject({ checks: [], netAssetsAfterDealing: '1000.04' });
  });

  it('drafts through the dates that are not struck, and says that they must be', async () => {
    const facts = { classes: [shareClass()], dealing: [subscription(START, 'Ash', 100)] };
    const { call } = await newBook(facts);
    const { nav } = await call('nav.on', { date: '2025-01-03' });
    expect(nav).toMatchObject({ netAssets: '100.00', previousDate: '2024-12-31' });
    expect(errorCodes(nav)).toEqual(['out-of-order']);
  });
});

describe('a side pocket', () => {
  const terms = { inception: '2024-01-02', attachment: '0', limit: '50000', premium: '0' };
  const opening = { date: '2024-09-06', pocket: 'Storm', action: 'open', positions: ['LAYER'] };
  const release = { date: '2024-12-06', pocket: 'Storm', action: 'release' };
  const story = (first, revised, more = {}) =>
    mergeFacts(more, {
      contracts: [contract(terms)],
      losses: [
        loss(first, '2024-09-01'),
        loss(revised, '2024-09-01', { reportedDate: '2024-11-01' }),
      ],
      pockets: [opening, release],
    });
  const turnover = {
    dealing: [subscription('2024-09-06', 'Beech', 50_000), redemption('2024-10-04', 'Ash')],
  };

  it('keeps a revision from a later subscriber, and for a redeemer', () => {
    const nav = navOn('2024-11-01', story(30_000, 10_000, turnover));
    expect(investor(nav, 'Beech')).toMatchObject({ main: '50000.00', sidePockets: '0.00' });
    expect(investor(nav, 'Ash')).toMatchObject({ main: '0.00', sidePockets: '40000.00' });
  });

  it('pays out a leaver on release', () => {
    const nav = navOn('2024-12-06', story(30_000, 10_000, turnover));
    expect(nav.deals).toMatchObject([{ investor: 'Ash', pocket: 'Storm', amount: '40000.00' }]);
    expect(nav.investors).toEqual([
      { id: 'Beech', main: '50000.00', sidePockets: '0.00', feeCredit: '0.00' },
    ]);
  });

  it("merges a stayer's shares into the lead on release, where there is no performance fee", () => {
    const nav = navOn('2024-12-06', story(30_000, 10_000));
    expect(nav.register).toHaveLength(1);
    expect(Number(investor(nav, 'Ash').main)).toBeCloseTo(90_000, 0);
  });

  it('takes cash with a position marked at 0, so that a recovery has owners', () => {
    const nav = navOn('2024-11-01', story(50_000, 40_000, turnover));
    expect(nav.pools[1].opening.seed).toBe('50.00');
    expect(investor(nav, 'Ash').sidePockets).toBe('10050.00');
  });

  it('keeps the cash that its positions pay', () => {
    const collateral = [{ date: '2024-11-15', contract: 'LAYER', released: '39000', final: true }];
    const nav = navOn('2024-11-15', story(30_000, 10_000, { collateral }));
    expect(nav.pools).toMatchObject([
      { cash: '50000.00' },
      { positions: '0.00', cash: '39000.00' },
    ]);
  });

  it('cannot take the whole main pool', () => {
    const facts = { contracts: [contract({ ...terms, limit: '100000' })], pockets: [opening] };
    expect(errorCodes(navOn('2024-09-06', facts))).toEqual(['pocket']);
  });
});
