import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addDays } from '@domain/basics/day';
import { snapshotWith } from '../support/facts';
import { LAST_DAY, mergeFacts, randomFund, strikeAll } from '../support/random-fund';
import { trustDraws, withTrusts } from '../support/random-trusts';

const RUNS = { seed: 26, numRuns: 15 };
const funds = fc.tuple(randomFund, trustDraws).map(([facts, draws]) => withTrusts(facts, draws));
const cost = { type: 'expense', currency: 'USD', amount: '-5000' };

/** The NAV of `date`, without one more item and with it. */
function withAndWithout(facts, item) {
  return [[], [item]].map((cash) => {
    const snapshot = snapshotWith(mergeFacts(facts, { cash }));
    const earlier = strikeAll(snapshot)
      .map(({ date }) => date)
      .filter((date) => date < item.date);
    return strikeAll(snapshot, [...earlier, item.date]).at(-1);
  });
}

/** Before the day's fees, which follow from it. */
function capitalOf({ series }, isWanted) {
  const own = series.filter(isWanted);
  return own.reduce((total, each) => total + Number(each.capital) + Number(each.managementFee), 0);
}

function expectBorneBy(navs, isBearer) {
  const [before, after] = navs;
  const changeOf = (isWanted) => capitalOf(after, isWanted) - capitalOf(before, isWanted);
  expect(changeOf(isBearer)).toBeCloseTo(-5000, 1);
  for (const { name } of before.series.filter((series) => !isBearer(series))) {
    expect(changeOf((series) => series.name === name)).toBeCloseTo(0, 1);
  }
}

it('strikes every NAV of a fund that keeps its trusts, with no error', () => {
  fc.assert(
    fc.property(funds, (facts) => {
      const navs = strikeAll(snapshotWith(facts));
      expect(navs.at(-1).date).toBe(LAST_DAY);
      expect(
        navs.flatMap(({ checks }) => checks).filter(({ severity }) => severity === 'error'),
      ).toEqual([]);
    }),
    RUNS,
  );
});

it('keeps a pocket’s item from every series outside it', () => {
  fc.assert(
    fc.property(funds, (facts) => {
      const item = { ...cost, date: addDays(facts.pockets[0].date, 1), pocket: 'Storm' };
      expectBorneBy(withAndWithout(facts, item), ({ pool }) => pool === 'Storm');
    }),
    RUNS,
  );
});

it('keeps a class’s item from every other class, in every pool', () => {
  fc.assert(
    fc.property(funds, fc.integer({ min: 0, max: 500 }), (facts, days) => {
      const item = { ...cost, date: addDays('2024-01-05', days), class: 'A' };
      expectBorneBy(withAndWithout(facts, item), (series) => series.class === 'A');
    }),
    RUNS,
  );
});
