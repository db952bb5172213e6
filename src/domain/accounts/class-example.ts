// What a class's terms would charge, found by striking a year of a tiny fund that has only them.
import type { Day } from '../basics/day';
import { big, type Decimal, sumOf, toNumber } from '../basics/decimal';
import { formatPercent } from '../basics/format';
import { type Currency, moneyText } from '../basics/money';
import { classCurrency, classMethod } from '../facts/class-terms';
import { openingFacts } from '../facts/defaults';
import { Snapshot } from '../facts/snapshot';
import type { FactSet, ShareClass } from '../facts/types';
import { nextNav } from '../nav/nav';
import type { Nav } from '../nav/types';
import { feesOf } from './fee-working';

const INVESTED = '1000000';
const [START, MIDDLE, END] = ['2024-12-31', '2025-06-30', '2025-12-31'];
const STEADY_RETURNS = ['0.03', '0.08', '0.15'];
const [FALL, RISE] = ['-0.1', '0.25'];

export interface ExampleLine {
  story: string;
  managementFee: Decimal;
  performanceFee: Decimal;
  value: Decimal;
  gain: number;
}

export interface ClassExample {
  method: Required<ShareClass>['method'];
  currency: Currency;
  invested: Decimal;
  /** The hurdle index's latest rate, which is taken to hold all year. Null if the book has none. */
  indexRate: Decimal | null;
  lines: ExampleLine[];
}

interface Period {
  /** Who subscribes at its start. */
  investor: string;
  end: Day;
  earns: Decimal;
}

/** The NAV at the start, and at the end of each period. */
function strikeYear(empty: Snapshot, periods: readonly Period[]): { navs: Nav[]; seen: Snapshot } {
  const { currency } = empty.settings;
  const [{ class: id }] = empty.all('classes');
  const starts = [START, ...periods.map(({ end }) => end)];
  const order = { class: id, type: 'subscription', amount: INVESTED } as const;
  let seen = empty.with({
    dealing: periods.map(({ investor }, index) => ({ ...order, investor, date: starts[index] })),
  });
  const navs = [nextNav(seen, START)];
  for (const { end: date, earns } of periods) {
    const previous = { nav: navs[navs.length - 1], seen };
    const amount = moneyText(big(previous.nav.pools[0].capital).times(earns), currency);
    seen = seen.with({ cash: [{ date, type: 'interest', currency, amount }] });
    navs.push(nextNav(seen, date, previous));
  }
  return { navs, seen };
}

function linesOf(empty: Snapshot, periods: readonly Period[]): ExampleLine[] {
  const { navs, seen } = strikeYear(empty, periods);
  const { currency } = empty.settings;
  return periods.map(({ investor }) => {
    const fees = navs.slice(1).map((nav, index) => feesOf(investor, nav, navs[index], seen));
    const value = navs[navs.length - 1].investors.find(({ id }) => id === investor)?.main ?? '0';
    return {
      story: investor,
      managementFee: moneyText(
        sumOf(fees.flat(), (each) => each.managementFee),
        currency,
      ),
      performanceFee: moneyText(
        sumOf(fees[fees.length - 1], (each) => each.performanceFee),
        currency,
      ),
      value,
      gain: toNumber(big(value).div(INVESTED)) - 1,
    };
  });
}

export function exampleOf(terms: ShareClass, book: Snapshot): ClassExample {
  const { class: id, hurdleIndex } = terms;
  const currency = terms.currency ?? classCurrency(book, id);
  const method = terms.method ?? classMethod(book, id);
  const indexRate = book.about('rates', hurdleIndex ?? '').at(-1)?.rate ?? null;
  const facts: FactSet = {
    ...openingFacts('Example', currency),
    classes: [{ ...terms, currency, method, effective: undefined }],
    // One steady rate needs no lag.
    indexes: book.about('indexes', hurdleIndex ?? '').map((each) => ({ ...each, lag: 0 })),
    rates: hurdleIndex ? [{ date: START, index: hurdleIndex, rate: indexRate ?? '0' }] : [],
  };
  const empty = new Snapshot({ all: (kind) => facts[kind] ?? [] }, book.tableRisk);
  const [fall, rise] = [big(FALL).abs().toFixed(), RISE].map((rate) => formatPercent(rate, 0));
  const steady = STEADY_RETURNS.map((earns): Period[] => [
    { investor: `The fund earns ${formatPercent(earns, 0)} in the year`, end: END, earns },
  ]);
  const recovery: Period[] = [
    { investor: `It loses ${fall} by June, and then earns ${rise}`, end: MIDDLE, earns: FALL },
    { investor: 'The same year, for money that comes in June', end: END, earns: RISE },
  ];
  const lines = [...steady, recovery].flatMap((periods) => linesOf(empty, periods));
  return { method, currency, invested: INVESTED, indexRate, lines };
}
