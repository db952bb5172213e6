// The random fund, with the classes and the dealing of a real prospectus.
import fc from 'fast-check';
import { addDays } from '@domain/basics/day';
import { nextDue } from '@domain/nav/calendar';
import { nextNav } from '@domain/nav/nav';
import { shareClass } from './facts';
import {
  LAST_DAY,
  mergeFacts,
  randomFund,
  requiredDatesAnd,
  withDealingRates,
} from './random-fund';
import { heldBack, holdbackTerms } from './random-holdbacks';

const LAUNCH = '2023-12-29';
const DEALING_DAYS = ['2024-06-28', '2024-09-30', '2024-12-31'];
const FEES = { managementFee: '0.01', performanceFee: '0.2' };
const CLASSES = [
  shareClass({ ...FEES, class: 'EURO', currency: 'EUR', method: 'class', hurdle: '0.02' }),
  shareClass({ ...FEES, class: 'SOFT', trigger: '0.01', hurdleIndex: 'BILL' }),
  shareClass({ class: 'YEN', currency: 'JPY', initialPrice: '10000' }),
];
/** About how many of each class's currency make a dollar. */
const SCALE = { EURO: 1, SOFT: 1, YEN: 150 };

const between = (min, max) => fc.integer({ min, max });
const anyClass = fc.constantFrom(...Object.keys(SCALE));

/** Each subscribes at the launch, and gives one more order. */
function randomHolder(investor) {
  const drawn = fc.record({
    id: anyClass,
    other: fc.constantFrom('A', ...Object.keys(SCALE)),
    date: fc.constantFrom(...DEALING_DAYS),
    type: fc.constantFrom('subscription', 'redemption', 'redemption', 'transfer', 'switch'),
    size: fc.constantFrom('amount', 'shares', 'all'),
    amount: between(1000, 400_000),
    lag: fc.constantFrom(0, 0, 10),
    reinvest: fc.boolean(),
  });
  return drawn.map(({ id, other, date, type, size, amount, lag, reinvest }) => {
    const own = { investor, class: id };
    const sizes = {
      amount: { amount: String(amount * SCALE[id]) },
      shares: { shares: '1234.5678' },
    };
    const more = {
      subscription: { ...sizes.amount, settleDate: addDays(date, -lag) },
      redemption: { ...sizes[size], settleDate: addDays(date, lag) },
      transfer: { ...sizes[size], to: `${investor}'s heir` },
      switch: { ...sizes[size], to: other === id ? 'B' : other },
    };
    const first = { ...own, date: LAUNCH, type: 'subscription', amount: String(3e6 * SCALE[id]) };
    return {
      investors: [{ investor, reinvest }],
      dealing: [first, { ...own, date, type, ...more[type] }],
    };
  });
}

function randomDealingDay(date) {
  const drawn = fc.record({
    gate: fc.constantFrom(undefined, '0.002', '0.03'),
    isCarried: fc.boolean(),
    swing: fc.constantFrom(undefined, undefined, '0.005', '-0.0075'),
  });
  return drawn.map(({ gate, isCarried, swing }) => {
    const carryTo = gate && isCarried ? addDays(date, 31) : undefined;
    return { 'dealing-days': [{ date, gate, carryTo, swing }] };
  });
}

const randomTerms = fc
  .record({ cost: between(1_050_000, 1_150_000), perShare: between(1, 300) })
  .map(({ cost, perShare }) => {
    const legs = {
      buyCurrency: 'EUR',
      buyAmount: '1000000',
      sellCurrency: 'USD',
      sellAmount: String(cost),
    };
    const keeper = { investor: 'Keeper', date: LAUNCH, type: 'subscription' };
    return {
      classes: CLASSES,
      dealing: CLASSES.map(({ class: id }) => ({
        ...keeper,
        class: id,
        amount: String(1e6 * SCALE[id]),
      })),
      exchanges: [
        { id: 'HEDGE', class: 'EURO', date: '2024-01-02', settleDate: '2024-10-15', ...legs },
      ],
      distributions: [
        {
          date: '2024-06-28',
          class: 'EURO',
          perShare: String(perShare / 100),
          payDate: '2024-07-10',
        },
        { date: '2024-12-31', class: 'YEN', perShare: String(perShare) },
      ],
    };
  });

export const randomClasses = fc
  .tuple(
    randomFund,
    randomTerms,
    ...['Elm', 'Fir', 'Gum', 'Hazel', 'Ivy', 'Larch', 'Oak'].map(randomHolder),
    ...DEALING_DAYS.map(randomDealingDay),
    holdbackTerms.map((terms) => heldBack(LAUNCH, DEALING_DAYS[1], terms, 'EURO')),
  )
  .map((sets) => withDealingRates(mergeFacts(...sets)));

/** The NAV on each date that must be struck, which includes those that gates carry orders to. */
export function strikeDue(snapshot, last = LAST_DAY) {
  const required = requiredDatesAnd(snapshot, last);
  const navs = [];
  for (let day = required[0]; day <= last; day = nextDue(required, navs.at(-1))) {
    navs.push(nextNav(snapshot, day, navs.at(-1) && { nav: navs.at(-1), seen: snapshot }));
  }
  return navs;
}
