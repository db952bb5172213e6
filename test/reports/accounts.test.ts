import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { feeRoundingOf } from '@domain/accounts/balance-sheet';
import { exposureByPeril } from '@domain/accounts/exposure';
import { costOfDearerRisk, level3RollForward, valueAtLevel } from '@domain/accounts/hierarchy';
import { investorAccounts } from '@domain/accounts/investor-account';
import { linkedPrices, returnsByMonth, returnSince } from '@domain/accounts/returns';
import { big, sumOf } from '@domain/basics/decimal';
import { yearEndBefore } from '@domain/facts/fund-year';
import { lastMonthOf } from '@domain/nav/period';
import {
  bond,
  contract,
  FLAT,
  HURRICANE,
  interest,
  redemption,
  shareClass,
  snapshotWith,
  subscription,
} from '../support/facts';
import { randomFund, strikeAll } from '../support/random-fund';

const cents = (amount) => big('0').plus(amount).toFixed(2);
const total = (items, amountOf = (item) => item) => cents(sumOf(items, amountOf));

function forRandomFunds(check) {
  const property = fc.property(randomFund, (facts) => {
    const snapshot = snapshotWith(facts);
    check(strikeAll(snapshot), snapshot);
  });
  fc.assert(property, { seed: 7, numRuns: 25 });
}

describe('over random funds', () => {
  it('exposure, the hierarchy and the level 3 roll-forward tie to the positions', () => {
    forRandomFunds((navs, snapshot) => {
      navs.forEach((nav, index) => {
        const positions = total(nav.positions, (mark) => mark.baseValue);
        const levels = [2, 3].flatMap((level) => Object.values(valueAtLevel(nav, level)));
        expect(total(exposureByPeril(nav, snapshot), ({ value }) => value)).toBe(positions);
        expect(total(levels)).toBe(positions);

        const start = Math.floor(index / 2);
        const period = { opening: navs[start - 1], navs: navs.slice(start, index + 1) };
        const lines = Object.values(level3RollForward(period));
        for (const kind of ['contract', 'bond']) {
          expect(total(lines, (line) => line[kind])).toBe(cents(valueAtLevel(nav, 3)[kind]));
        }
      });
    });
  });

  it("an investor's holdings and fee credits add up to their value, and their activity to their shares", () => {
    forRandomFunds((navs) => {
      for (const account of investorAccounts({ navs }).values()) {
        const { holdings, feeCredits, closing, deals, transfers } = account;
        const parts = [
          ...holdings.map(({ value }) => value),
          ...feeCredits.map(({ amount }) => amount),
        ];
        expect(total(parts)).toBe(closing);
        const dealt = sumOf(deals, ({ type, shares }) =>
          type === 'redemption' ? `-${shares}` : shares,
        );
        const moved = sumOf(transfers, ({ sharesIn, sharesOut }) => big(sharesIn).minus(sharesOut));
        expect(dealt.plus(moved).toFixed()).toBe(sumOf(holdings, ({ shares }) => shares).toFixed());
      }
      // Only rounding may stand between the net assets before dealing and after it.
      for (const nav of navs) expect(Math.abs(feeRoundingOf(nav))).toBeLessThan(1);
    });
  });
});

const founded = (facts) =>
  snapshotWith({
    classes: [shareClass()],
    dealing: [subscription('2023-12-29', 'Ash', 1e9)],
    ...facts,
  });

describe('the level 3 roll-forward', () => {
  it('transfers a bond at its last value as its bids go stale and come back', () => {
    const dates = ['2024-01-15', '2024-01-25', '2024-02-04'];
    const snapshot = founded({
      bonds: [bond()],
      trades: [{ date: dates[0], bond: 'BOND', face: '1000000', price: '80' }],
      prices: [dates[0], dates[2]].map((date) => ({ date, bond: 'BOND', broker: 'N', bid: '80' })),
    });
    const navs = strikeAll(snapshot, ['2023-12-29', '2023-12-31', ...dates]);
    const lines = Object.entries(level3RollForward({ navs }));
    // The distressed price is held, so the only gain is ten days' coupon at 200 a day.
    expect(Object.fromEntries(lines.map(([line, { bond }]) => [line, bond.toFixed()]))).toEqual({
      opening: '0',
      takeOn: '0',
      purchases: '0',
      settlements: '0',
      gains: '2000',
      transfersIn: '800000',
      transfersOut: '-802000',
    });
  });

  it("shows a contract's collateral, its premium as a gain, and its release", () => {
    const release = { date: '2025-01-20', contract: 'LAYER', released: '604000000', final: true };
    const snapshot = founded({ contracts: [contract()], collateral: [release] });
    const navs = strikeAll(snapshot, ['2023-12-29', '2023-12-31', '2024-12-31', '2025-01-31']);
    const { purchases, gains, settlements } = level3RollForward({ navs });
    const millions = [purchases, gains, settlements].map((line) => line.contract.toFixed() / 1e6);
    expect(millions).toEqual([513, 91, -604]);
  });
});

describe('exposure', () => {
  const perils = [{ ...HURRICANE[0], weight: '3' }, ...FLAT];
  const snapshot = founded({ contracts: [contract({ perils })] });
  const exposureOn = (date) =>
    exposureByPeril(strikeAll(snapshot, ['2023-12-29', date]).at(-1), snapshot);

  it("shares a position by its perils' weights, and has no cover on risk after expiry", () => {
    const [hurricane, flat] = exposureOn('2024-01-01');
    expect([hurricane.peril, hurricane.cover.toFixed()]).toEqual(['us-hurricane', '453000000']);
    expect([flat.cover.toFixed(), flat.wholeCover.toFixed()]).toEqual(['151000000', '604000000']);
    expect(exposureOn('2024-12-31')[0].cover.toFixed()).toBe('0');
  });

  it('prices a tenth more on the risk left', () => {
    const nav = strikeAll(founded({ contracts: [contract()] }), ['2023-12-29', '2024-04-01']).at(
      -1,
    );
    expect(costOfDearerRisk(nav, 0.1).toFixed()).toBe('9100000');
  });
});

describe('returns', () => {
  it('run on across a change of lead series, and compound to the year', () => {
    const snapshot = snapshotWith({
      classes: [shareClass({ performanceFee: '0.2' })],
      dealing: [
        subscription('2024-01-31', 'Ash', 1000),
        redemption('2024-02-29', 'Ash'),
        subscription('2024-02-29', 'Beech', 2000),
      ],
      cash: [interest('2024-02-10', 125), interest('2024-04-10', 125)],
    });
    const prices = linkedPrices(
      strikeAll(snapshot, ['2024-01-31', '2024-02-29', '2024-04-30']),
      'A',
      snapshot,
    );
    const [{ year, months, total: forYear }] = returnsByMonth(prices);
    const rounded = months.slice(0, 5).map((month) => month && Number(month.toFixed(9)));
    expect([year, ...rounded]).toEqual([2024, null, 0.1, null, 0.05, null]);
    expect(forYear).toBeCloseTo(0.155, 9);
    expect(returnSince(prices, '2024-03-15')).toBeCloseTo(0.05, 9);
  });
});

describe('periods', () => {
  it("start after the fund's own year end, or after the last NAV of the month before", () => {
    expect(yearEndBefore(snapshotWith(), '2024-12-31')).toBe('2023-12-31');
    expect(yearEndBefore(snapshotWith({}, { yearEndMonth: 2 }), '2024-03-01')).toBe('2024-02-29');
    const navs = ['2024-01-26', '2024-01-31', '2024-02-02', '2024-02-09'].map((date) => ({ date }));
    expect(lastMonthOf({ navs })).toEqual({ opening: navs[1], navs: navs.slice(2) });
  });
});
