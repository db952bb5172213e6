import fc from 'fast-check';
import { latest, unique } from '@domain/basics/collections';
import { addDays } from '@domain/basics/day';
import { requiredDates } from '@domain/nav/calendar';
import { nextNav } from '@domain/nav/nav';
import { bond, contract, FLAT, HURRICANE, shareClass, snapshotWith } from './facts';

const FIRST_DAY = '2023-12-29';
export const LAST_DAY = '2025-06-27';
/** C1 is pocketed by hand, so no pocket may open by itself for its events. The others' can. */
const KEPT_EVENTS = ['Gale', 'Flood'];

const between = (min, max) => fc.integer({ min, max });
const cents = (min, max) => between(min * 100, max * 100).map((count) => String(count / 100));
const dayAfter = (first, most) => between(0, most).map((days) => addDays(first, days));
const currency = fc.constantFrom('USD', 'USD', 'EUR', 'JPY');
const perils = fc.constantFrom(FLAT, HURRICANE, [...FLAT, ...HURRICANE]);

function randomContract(id) {
  const report = fc.record({ day: between(0, 300), size: between(0, 3_000_000) });
  const drawn = fc.record({
    type: fc.constantFrom('occurrence', 'aggregate', 'ilw'),
    inception: dayAfter('2024-01-01', 60),
    days: fc.constantFrom(330, 365, 729),
    currency,
    perils,
    share: fc.constantFrom('1', '0.375'),
    costs: fc.constantFrom('0', '0.11'),
    reinstatements: between(0, 1),
    pricing: fc.constantFrom('multiple', 'sharpe'),
    reports: fc.array(report, { maxLength: 2 }),
    released: fc.option(fc.record({ amount: between(0, 400_000), final: fc.boolean() })),
  });
  return drawn.map(({ days, reports, released, ...terms }) => {
    const { inception, type } = terms;
    const expiry = addDays(inception, days);
    const amounts = { attachment: '1000000', limit: '1500001', premium: '170003' };
    const reinstatements = type === 'occurrence' ? terms.reinstatements : 0;
    const losses = reports.flatMap(({ day, size }, index) => {
      const name = id === 'C1' ? KEPT_EVENTS[index] : `Event ${index}`;
      const event = { contract: id, event: name, eventDate: addDays(inception, day) };
      return [
        { ...event, reportedDate: addDays(inception, day + 3), loss: String(size) },
        { ...event, reportedDate: addDays(inception, day + 90), loss: String(size + 99_999) },
      ];
    });
    const date = addDays(expiry, 20);
    return {
      contracts: [contract({ ...terms, ...amounts, id, expiry, reinstatements, segment: 'wind' })],
      losses,
      collateral: released
        ? [{ date, contract: id, released: String(released.amount), final: released.final }]
        : [],
    };
  });
}

function randomBond(id) {
  const drawn = fc.record({
    currency,
    perils,
    maturity: fc.constantFrom('2025-01-15', '2026-06-07'),
    dayCount: fc.constantFrom('act/360', 'act/365', 'act/act', '30/360', '30e/360'),
    roll: fc.constantFrom('none', 'following', 'modified-following'),
    accrual: fc.constantFrom('adjusted', 'unadjusted'),
    bought: dayAfter('2024-01-16', 100),
    price: cents(95, 105),
    bid: cents(60, 104),
    isWrittenDown: fc.boolean(),
  });
  return drawn.map(({ bought, price, bid, isWrittenDown, ...terms }) => ({
    bonds: [bond({ ...terms, id, index: 'BILL', extensionSpread: '0.01' })],
    trades: [
      { date: bought, bond: id, face: '750000', price },
      { date: addDays(bought, 77), bond: id, face: '-125000', price },
    ],
    prices: [{ date: '2024-10-11', bond: id, broker: 'North', bid }],
    writedowns: isWrittenDown ? [{ date: '2024-10-11', bond: id, factor: '0.65' }] : [],
  }));
}

const randomIndexTerms = fc
  .record({
    basis: fc.constantFrom(360, 365),
    compounding: fc.constantFrom('simple', 'daily'),
    lag: between(0, 5),
    isGiven: fc.boolean(),
  })
  .map(({ isGiven, ...terms }) => ({
    indexes: isGiven ? [{ index: 'BILL', currency: 'USD', ...terms }] : [],
    rates: [{ date: '2023-12-01', index: 'BILL', rate: '0.053' }],
  }));

/** Each investor comes once and may leave once. The founder never leaves, so the fund has owners. */
function randomInvestor(investor) {
  const drawn = fc.record({
    class: fc.constantFrom('A', 'B'),
    date: dayAfter(FIRST_DAY, 400),
    amount: cents(100_000, 3_000_000),
    stay: between(1, 140),
    leaving: fc.constantFrom('stays', 'part', 'all'),
  });
  return drawn.map(({ stay, leaving, amount, ...order }) => {
    const exit = { ...order, investor, type: 'redemption', date: addDays(order.date, stay) };
    const exits = { stays: [], part: [{ ...exit, amount: '12345.67' }], all: [exit] };
    return { dealing: [{ ...order, investor, type: 'subscription', amount }, ...exits[leaving]] };
  });
}

const randomPocket = fc
  .record({ date: dayAfter('2024-06-01', 170), life: fc.option(between(1, 200)) })
  .map(({ date, life }) => ({
    pockets: [
      { date, pocket: 'Storm', action: 'open', positions: ['C1'] },
      ...(life ? [{ date: addDays(date, life), pocket: 'Storm', action: 'release' }] : []),
      ...KEPT_EVENTS.map((pocket) => ({
        date: FIRST_DAY,
        pocket,
        action: 'keep',
        reason: 'By hand',
      })),
    ],
  }));

const randomBackground = fc
  .record({ euro: cents(1, 2), income: cents(0, 900_000), multiple: cents(2, 4) })
  .map(({ euro, income, multiple }) => ({
    classes: [
      shareClass({ managementFee: '0.015', performanceFee: '0.15', initialPrice: '1000' }),
      shareClass({ class: 'B', managementFee: '0.005' }),
    ],
    dealing: [
      {
        date: FIRST_DAY,
        investor: 'Founder',
        class: 'A',
        type: 'subscription',
        amount: '20000000',
      },
    ],
    fx: [
      { date: FIRST_DAY, currency: 'EUR', rate: '1.1037' },
      { date: '2024-08-15', currency: 'EUR', rate: euro },
      { date: FIRST_DAY, currency: 'JPY', rate: '0.007093' },
      { date: '2024-11-01', currency: 'JPY', rate: '0.006571' },
    ],
    rates: [
      { date: FIRST_DAY, index: 'BILL', rate: '0.0525' },
      { date: '2024-09-19', index: 'BILL', rate: '0.0475' },
    ],
    market: [{ date: '2024-07-01', segment: 'wind', multiple }],
    cash: [
      { date: '2024-01-02', type: 'exchange', currency: 'USD', amount: '-1100000' },
      { date: '2024-01-02', type: 'exchange', currency: 'EUR', amount: '1000000' },
      { date: '2024-06-28', type: 'interest', currency: 'USD', amount: income },
      { date: '2024-09-30', type: 'expense', currency: 'EUR', amount: '-4321.09' },
      { date: '2024-09-30', type: 'fee-payment', currency: 'USD', amount: '-50000' },
      { date: '2025-01-15', type: 'fee-payment', currency: 'EUR', amount: '-10000' },
    ],
  }));

export function mergeFacts(...sets) {
  const facts = {};
  for (const [kind, rows] of sets.flatMap(Object.entries)) {
    facts[kind] = [...(facts[kind] ?? []), ...rows];
  }
  return facts;
}

/** Investors deal only at a fresh rate, so each dealing day that has none repeats the latest. */
export function withDealingRates(facts) {
  const carriedTo = (facts['dealing-days'] ?? []).flatMap(({ carryTo }) => carryTo ?? []);
  const days = unique([...facts.dealing.map(({ date }) => date), ...carriedTo]);
  const given = snapshotWith({ fx: facts.fx });
  const repeated = unique(facts.fx.map(({ currency }) => currency)).flatMap((currency) =>
    days.flatMap((date) => {
      const standing = latest(given.about('fx', currency), date);
      return standing.date === date ? [] : { ...standing, date };
    }),
  );
  return mergeFacts(facts, { fx: repeated });
}

/** The facts of a small fund with some of everything, which strikes without errors. */
export const randomFund = fc
  .tuple(
    randomBackground,
    randomIndexTerms,
    ...['C1', 'C2', 'C3'].map(randomContract),
    ...['B1', 'B2'].map(randomBond),
    ...['Ash', 'Beech', 'Cedar', 'Deal'].map(randomInvestor),
    randomPocket,
  )
  .map((sets) => withDealingRates(mergeFacts(...sets)));

/** The NAV on each of `dates`, in memory. By default, each required date and the last day. */
export function strikeAll(snapshot, dates = requiredDatesAnd(snapshot, LAST_DAY)) {
  const navs = [];
  for (const date of dates) {
    const previous = navs.length > 0 ? { nav: navs.at(-1), seen: snapshot } : undefined;
    navs.push(nextNav(snapshot, date, previous));
  }
  return navs;
}

export function requiredDatesAnd(snapshot, last) {
  return [...new Set([...requiredDates(snapshot, undefined, last), last])];
}
