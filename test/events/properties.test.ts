// Seeded storm years, under default settings.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { headlinePrices, returnSince } from '@domain/accounts/returns';
import { addDays } from '@domain/basics/day';
import {
  HURRICANE,
  interest,
  participation,
  redemption,
  snapshotWith,
  subscription,
} from '../support/facts';
import {
  founding,
  LAUNCH,
  layer,
  navsOf,
  pocketsOf,
  report,
  STORM,
  valueOf,
  warranty,
  wealthOf,
} from './support';

const RUNS = { seed: 21, numRuns: 40 };
const SETTLED = '2026-05-29';
const END = '2026-12-31';
const RATE = 0.2;
/** Prices have four decimals, and the fund has over a million shares that are priced many times. */
const ROUNDING = 500;

const millions = (min, max) =>
  fc.integer({ min: min * 10, max: max * 10 }).map((tenths) => tenths * 1e5);
const SIDECAR = participation({
  inception: '2025-01-01',
  expiry: '2025-12-31',
  capital: '10000000',
  perils: HURRICANE,
});
const BOOK = {
  contracts: [layer(), warranty({ side: 'bought', limit: '8000000', premium: '1200000' })],
  participations: [SIDECAR],
};

/** First estimates that leave every position uncertain. */
const estimates = fc.tuple(millions(60, 200), millions(30_000, 90_000), millions(1, 4));
const endings = fc.tuple(millions(0, 200), millions(10_000, 90_000), millions(0, 10));
const reportsOf = (amounts, date) =>
  ['LAYER', 'ILW', 'SIDECAR'].map((id, index) => report(id, amounts[index], date));

const stormYear = fc.record({
  first: estimates,
  ending: endings,
  /** The first advice can be dated after the dealing day, and the ending never reaches back to it. */
  advised: fc.integer({ min: 0, max: 25 }),
  dealt: fc.integer({ min: 0, max: 80 }),
  settled: fc.integer({ min: 31, max: 120 }),
  income: millions(0, 25),
  newMoney: millions(5, 80),
  nextYear: millions(0, 10),
});

function factsOf(year, terms, ending = year.ending) {
  const dealt = addDays(STORM, year.dealt);
  const losses = [
    ...reportsOf(year.first, addDays(STORM, year.advised)),
    ...reportsOf(ending, addDays(dealt, year.settled)),
  ];
  const dealing = [redemption(dealt, 'Leave'), subscription(dealt, 'New', year.newMoney)];
  const cash = [interest('2025-06-30', year.income + 1)];
  return { dealt, facts: [founding(terms), BOOK, { losses, dealing, cash }] };
}

/** As the strike records its pocket, with a release once all is settled. */
function released(year, terms, ...more) {
  const { dealt, facts } = factsOf(year, terms);
  const positions = pocketsOf(navsOf(facts, [dealt])[dealt]).Storm;
  const pockets = [
    { date: dealt, pocket: 'Storm', action: 'open', positions, event: 'Storm', automatic: true },
    { date: SETTLED, pocket: 'Storm', action: 'release' },
  ];
  return navsOf([...facts, { pockets }, ...more], [addDays(dealt, 7), '2026-03-31', END]);
}

function expectNoErrors(navs) {
  const checks = Object.values(navs).flatMap((nav) => nav.checks);
  expect(checks.filter(({ severity }) => severity === 'error')).toEqual([]);
}

it("keeps a pocketed event's ending from a later subscriber, and moves a leaver as much as a stayer", () => {
  const property = fc.property(
    stormYear,
    endings,
    fc.constantFrom('0', String(RATE)),
    (year, other, performanceFee) => {
      const [one, another] = [year.ending, other].map((ending) =>
        navsOf(factsOf(year, { performanceFee }, ending).facts, [SETTLED]),
      );
      for (const navs of [one, another]) expectNoErrors(navs);
      expect(Object.values(pocketsOf(one[SETTLED])).flat()).toHaveLength(3);
      const moved = (id) => wealthOf(one, id) - wealthOf(another, id);
      expect(Math.abs(moved('New'))).toBeLessThan(ROUNDING);
      const pocketShares = (id) =>
        one[SETTLED].register
          .filter(({ pool }) => pool === 'Storm')
          .map(({ holdings }) => holdings.find(({ investor }) => investor === id).shares);
      expect(pocketShares('Leave')).toEqual(pocketShares('Stay'));
      // A leaver's fee falls due on the day they leave and a stayer's at the year end, so the two can differ.
      if (performanceFee === '0')
        expect(Math.abs(moved('Leave') - moved('Stay'))).toBeLessThan(ROUNDING);
    },
  );
  fc.assert(property, RUNS);
});

/** What each investor has paid, from what they hold and were paid with a fee and without one. */
function gainsAndFees(year, ...more) {
  const [charged, free] = [String(RATE), '0'].map((performanceFee) =>
    released(year, { performanceFee }, ...more),
  );
  const invested = { Stay: 50e6, Leave: 50e6, New: year.newMoney };
  expectNoErrors(charged);
  return { charged, free, invested };
}

const upTo = (navs, date) =>
  Object.fromEntries(Object.entries(navs).filter(([day]) => day <= date));

it('charges no investor more than the rate on their own peak gain', () => {
  const property = fc.property(stormYear, (year) => {
    const { charged, free, invested } = gainsAndFees(year);
    for (const id of Object.keys(invested)) {
      let peak = 0;
      for (const date of Object.keys(charged)) {
        const gross = wealthOf(upTo(free, date), id);
        if (gross > 0) peak = Math.max(peak, gross - invested[id]);
        expect(gross - wealthOf(upTo(charged, date), id)).toBeLessThan(RATE * peak + ROUNDING);
      }
    }
  });
  fc.assert(property, RUNS);
});

it('gives the manager the rate on the gain when all ends at a high', () => {
  const property = fc.property(stormYear, (year) => {
    // The leaver's high is in what they were paid, so the storm must end no worse than it began.
    const calm = { ...year, ending: [0, 90e9, 0] };
    const { charged, invested } = gainsAndFees(calm, {
      cash: [interest('2026-09-30', 40e6 + year.nextYear)],
    });
    const fees = Number(charged[END].totals.performanceFees);
    const netGain = Object.entries(invested).reduce(
      (total, [id, cost]) => total + wealthOf(charged, id) - cost,
      0,
    );
    expect(Math.abs(fees - RATE * (netGain + fees))).toBeLessThan(ROUNDING);
    expect(Math.abs(Number(charged[END].performanceFeeAccrued))).toBeLessThan(ROUNDING);
  });
  fc.assert(property, RUNS);
});

it('gives a class the return of an investor who has held throughout', () => {
  const terms = fc.constantFrom(
    { managementFee: '0.015' },
    { managementFee: '0.015', performanceFee: '0.2' },
    { performanceFee: '0.2', hurdle: '0.04' },
    { performanceFee: '0.2', method: 'class' },
    { performanceFee: '0.2', pocketFee: 'separate' },
  );
  const property = fc.property(stormYear, terms, (year, own) => {
    const navs = Object.values(
      released(year, own, { cash: [interest('2026-09-30', year.nextYear + 1)] }),
    );
    for (const [index, nav] of navs.entries()) {
      const headline =
        returnSince(headlinePrices(navs.slice(0, index + 1), 'A', snapshotWith()), LAUNCH) ?? 0;
      const priced = nav.credits?.find(({ investor }) => investor === 'Stay')?.amount ?? 0;
      const before = navs[index - 1]?.register ?? [];
      const held = before.reduce((total, { name, holdings }) => {
        const shares = holdings.find(({ investor }) => investor === 'Stay')?.shares ?? 0;
        return total + shares * nav.series.find((series) => series.name === name).price;
      }, Number(priced));
      const worth = index === 0 ? valueOf(nav, 'Stay') : held;
      expect(Math.abs(50e6 * (1 + headline) - worth)).toBeLessThan(ROUNDING);
    }
  });
  fc.assert(property, RUNS);
});
