import { expect, it } from 'vitest';
import { errorsOf } from '@domain/nav/nav';
import { contract, FLAT, loss, shareClass, snapshotWith, subscription } from '../support/facts';
import { strikeAll } from '../support/random-fund';
import { valuesOf } from './support';

const DATES = ['2024-01-05', '2024-02-02', '2024-03-01', '2024-04-05', '2024-05-03', '2024-06-07'];
const [START, OPENED, CHARGED, WIPED, LATER, RELEASED] = DATES;

const expense = (amount, bearer) => ({
  date: CHARGED,
  type: 'expense',
  currency: 'USD',
  amount: String(-amount),
  ...bearer,
});
const LEGAL_FEES = expense(100, { pocket: 'Storm' });
const settlingAt = (amount) => loss(amount, LATER, { eventDate: WIPED });

/** Ash has 1,000 of class A, and Elm of B. A layer of 400 is pocketed, and then wholly lost. */
function navsWith({ dealing = [], losses = [], ...facts }, terms = {}) {
  const layer = { inception: '2024-01-06', attachment: '0', limit: '400', premium: '0' };
  const snapshot = snapshotWith(
    {
      classes: [shareClass(terms), shareClass({ class: 'B' })],
      dealing: [
        subscription(START, 'Ash', 1000),
        subscription(START, 'Elm', 1000, { class: 'B' }),
        ...dealing,
      ],
      contracts: [contract({ ...layer, perils: FLAT })],
      losses: [loss(400, WIPED), ...losses],
      pockets: [
        { date: OPENED, pocket: 'Storm', action: 'open', positions: ['LAYER'] },
        { date: RELEASED, pocket: 'Storm', action: 'release' },
      ],
      ...facts,
    },
    { lookBackDays: 0 },
  );
  const navs = strikeAll(snapshot, DATES);
  expect(navs.flatMap(errorsOf)).toEqual([]);
  return Object.fromEntries(navs.map((nav) => [nav.date, nav]));
}

it("gives a class only its own part of a wiped-out pocket's debt", () => {
  const navs = navsWith({ cash: [LEGAL_FEES, expense(1, { class: 'A' })] });
  // Each has 800 in the main pool and bears half of the legal fees. Ash bears the 1 as well.
  for (const date of [WIPED, RELEASED]) {
    const { Ash, Elm } = valuesOf(navs[date]);
    expect(Number(Ash)).toBeCloseTo(749, 0);
    expect(Number(Elm)).toBeCloseTo(750, 0);
  }
  expect(navs[WIPED].pools[1]).toMatchObject({ capital: '0.00', writtenOff: '100.20' });
  expect(navs[WIPED].notices.find(({ code }) => code === 'pocket-debt').cause).toMatch(/100\.20/);
});

it.each([
  ['paid', { cash: [LEGAL_FEES] }],
  [
    'accrued',
    {
      accruals: [
        {
          id: 'Legal',
          currency: 'USD',
          amount: '-100',
          from: CHARGED,
          to: CHARGED,
          pocket: 'Storm',
        },
      ],
    },
  ],
])("keeps a wiped-out pocket's %s costs from those who subscribe afterwards", (_, facts) => {
  const navs = navsWith({ ...facts, dealing: [subscription(LATER, 'Birch', 1500)] });
  expect(valuesOf(navs[RELEASED])).toEqual({ Ash: '750.00', Elm: '750.00', Birch: '1500.00' });
});

it('repays what was written off before the pocket has any of a recovery', () => {
  const navs = navsWith({ cash: [LEGAL_FEES], losses: [settlingAt(340)] });
  expect(navs[LATER].pools[1]).toMatchObject({ capital: '0.00', writtenOff: '40.00' });
  expect(valuesOf(navs[LATER])).toEqual({ Ash: '780.00', Elm: '780.00' });
});

it('leaves each class with just its own items when the pocket recovers in full', () => {
  const navs = navsWith({ cash: [expense(100, { class: 'A' })], losses: [settlingAt(0)] });
  expect(valuesOf(navs[WIPED])).toEqual({ Ash: '700.00', Elm: '800.00' });
  expect(valuesOf(navs[RELEASED])).toEqual({ Ash: '900.00', Elm: '1000.00' });
});

it('gives each series of a class its own part of the debt, and not all to the lead', () => {
  const facts = {
    dealing: [subscription(OPENED, 'Birch', 1000)],
    pockets: [{ date: CHARGED, pocket: 'Storm', action: 'open', positions: ['LAYER'] }],
    cash: [{ ...expense(200, { class: 'A' }), date: WIPED }],
  };
  const { Ash, Birch } = valuesOf(navsWith(facts, { performanceFee: '0.1' })[WIPED]);
  expect(Number(Ash)).toBeCloseTo(1000 - 400 / 3 - 100, 1);
  expect(Number(Birch)).toBeCloseTo(Number(Ash), 1);
});
