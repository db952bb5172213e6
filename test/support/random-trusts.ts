import fc from 'fast-check';
import { addDays } from '@domain/basics/day';
import { mergeFacts } from './random-fund';

const between = (min, max) => fc.integer({ min, max });

/** What `withTrusts` adds to a random fund. */
export const trustDraws = fc.record({
  premiumTo: fc.constantFrom('trust', 'cash'),
  instalments: fc.constantFrom(1, 2, 4, 12),
  income: between(0, 40_000),
  day: between(0, 300),
  cost: between(1, 3000),
  hasPart: fc.boolean(),
});

function moneyOf({ id, inception, trust = id }, { income, day }) {
  const on = (days) => addDays(inception, days);
  return {
    premiums: [10, 100].map((days) => ({ date: on(days), contract: id, amount: '12345' })),
    'trust-statements': [
      { date: on(30), trust, balance: '1400000', income: String(income) },
      { date: on(31 + day), trust, balance: '1500000', ...(day % 2 && { income: '777.77' }) },
    ],
    collateral: [{ date: on(5 + day), contract: id, released: '-20000', final: false }],
  };
}

function journalOf(date, amount, bearer) {
  const line = { reference: 'J1', date, currency: 'EUR' };
  return [
    { ...line, account: 'Legal', amount: `${amount}.33`, ...bearer, reverseOn: addDays(date, 40) },
    { ...line, account: 'Owed', amount: `-${amount}.33` },
  ];
}

/** Premium by instalments, trustees' statements, top-ups, journals, own items and a part released. */
export function withTrusts(facts, draws) {
  const { premiumTo, instalments, day, cost, hasPart } = draws;
  const [first, second, ...others] = facts.contracts;
  const byInstalments = { ...second, premiumTo, instalments, brokerage: '0.05', tax: '0.01' };
  const [opening] = facts.pockets;
  const release = facts.pockets.find(({ action }) => action === 'release');
  const inPocket = addDays(opening.date, 1);
  const receipt = { date: inPocket, type: 'interest', currency: 'USD', pocket: 'Storm' };
  const expense = { type: 'expense', currency: 'USD', amount: String(-cost) };
  const part = { date: inPocket, pocket: 'Storm', action: 'release', amount: '10' };
  const isPartPossible = hasPart && release?.date !== inPocket;
  return mergeFacts(
    { ...facts, contracts: [first, byInstalments, ...others] },
    moneyOf(second, draws),
    {
      indexes: [{ index: 'DEPOSIT', currency: 'USD', basis: 365, cash: true }],
      rates: [{ date: '2024-01-20', index: 'DEPOSIT', rate: '0.041' }],
      accounts: [
        { account: 'Legal', type: 'expense' },
        { account: 'Owed', type: 'liability' },
      ],
      journals: journalOf(addDays('2024-01-05', day), cost, { class: 'A' }),
      cash: [
        { ...receipt, amount: '90000' },
        { ...expense, date: inPocket, pocket: 'Storm', account: 'Legal' },
        { ...expense, date: addDays('2024-02-01', day), class: 'A' },
      ],
      pockets: isPartPossible ? [part] : [],
    },
  );
}
