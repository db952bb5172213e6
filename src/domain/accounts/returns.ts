// A class's returns are ratios of a price that runs on when it distributes or its lead series changes.
import { groupBy, latest } from '../basics/collections';
import { addDays, type Day, dayOf, partsOf } from '../basics/day';
import { formatPercent } from '../basics/format';
import { openingDateOf } from '../facts/opening-date';
import type { Snapshot } from '../facts/snapshot';
import type { ClassNav, Headline } from '../nav/types';

export interface PricePoint {
  date: Day;
  price: number;
}

export interface YearOfReturns {
  year: number;
  /** From January. Null for a month with no NAV, whose return falls into the next that has one. */
  months: (number | null)[];
  total: number;
}

/** A past price on the opening date itself shows how its series stands to the register's lead. */
function pastPrices(snapshot: Snapshot, classId: string, first?: PricePoint): PricePoint[] {
  if (!first || first.date !== openingDateOf(snapshot)) return [];
  const past = snapshot.about('past-prices', classId);
  const onTheDay = past.find(({ date }) => date === first.date);
  const link = onTheDay ? first.price / Number(onTheDay.price) : 1;
  return past
    .filter(({ date }) => date < first.date)
    .map(({ date, price }) => ({ date, price: Number(price) * link }));
}

function hasShares({ inIssue, seriesCount }: ClassNav): boolean {
  return inIssue || seriesCount > 0;
}

/**
 * The main pool's alone: from the class's past prices, or else from the NAV at which it was first
 * issued. A NAV at which it had no shares is left out.
 */
export function linkedPrices(
  headlines: readonly Headline[],
  classId: string,
  snapshot: Snapshot,
): PricePoint[] {
  const struck = headlines.flatMap(({ date, classes }) => {
    const priced = classes.find(({ id }) => id === classId);
    return priced && hasShares(priced) ? [{ date, price: Number(priced.linkedPrice) }] : [];
  });
  return [...pastPrices(snapshot, classId, struck.at(0)), ...struck];
}

/** What the holder of a class's lead series grew by from one NAV to the next. */
export function headlineGrowth(was: ClassNav, is: ClassNav): number {
  if (is.growth !== undefined) return Number(is.growth);
  return Number(was.linkedPrice) > 0 ? Number(is.linkedPrice) / Number(was.linkedPrice) : 1;
}

/** The same for one who held the lead series throughout, with their side pockets and fee credit. */
export function headlinePrices(
  headlines: readonly Headline[],
  classId: string,
  snapshot: Snapshot,
): PricePoint[] {
  const struck: PricePoint[] = [];
  let was: ClassNav | undefined;
  let hasParted = false;
  for (const { date, classes } of headlines) {
    const is = classes.find(({ id }) => id === classId);
    if (!is || (!hasShares(is) && is.growth === undefined)) continue;
    hasParted ||= is.growth !== undefined;
    const before = struck.at(-1)?.price ?? 0;
    const price = was && hasParted ? before * headlineGrowth(was, is) : Number(is.linkedPrice);
    struck.push({ date, price });
    was = is;
  }
  return [...pastPrices(snapshot, classId, struck.at(0)), ...struck];
}

/** Whether two returns would be printed differently, as percentages with two decimals. */
export function returnsDiffer(a: number | null, b: number | null): boolean {
  return a !== null && b !== null && formatPercent(a) !== formatPercent(b);
}

/** To the last price, from the one standing on `day`, or from the first if that is later. */
export function returnSince(prices: readonly PricePoint[], day: Day): number | null {
  const from = latest(prices, day) ?? prices.at(0);
  const to = prices.at(-1);
  return from && to && from !== to && from.price > 0 ? to.price / from.price - 1 : null;
}

/** Whether the price standing on `day` can open a period: no month has ended since without one. */
export function isPricedAt(prices: readonly PricePoint[], day: Day): boolean {
  const { year, month } = partsOf(addDays(day, 1));
  const lastMonthEnd = addDays(dayOf(year, month, 1), -1);
  const standing = latest(prices, day);
  return standing !== undefined && standing.date.slice(0, 7) >= lastMonthEnd.slice(0, 7);
}

/** Whether a month between the first price and the last has none. */
export function skipsMonths(prices: readonly PricePoint[]): boolean {
  const months = prices
    .map(({ date }) => partsOf(date))
    .map(({ year, month }) => year * 12 + month);
  return months.some((month, index) => index > 0 && month - months[index - 1] > 1);
}

export function cumulativeReturns(prices: readonly PricePoint[]): { date: Day; gain: number }[] {
  return prices.map(({ date, price }) => ({ date, gain: price / prices[0].price - 1 }));
}

export function returnsByMonth(prices: readonly PricePoint[]): YearOfReturns[] {
  const growths = prices.slice(1).flatMap(({ date, price }, index) => {
    const before = prices[index].price;
    return before > 0 ? [{ ...partsOf(date), growth: price / before }] : [];
  });
  const compounded = (steps: { growth: number }[]): number =>
    steps.reduce((product, { growth }) => product * growth, 1) - 1;
  return [...groupBy(growths, ({ year }) => year)].map(([year, steps]) => {
    const byMonth = groupBy(steps, ({ month }) => month);
    const months = Array.from({ length: 12 }, (_, index) => byMonth.get(index + 1));
    return {
      year,
      months: months.map((month) => (month ? compounded(month) : null)),
      total: compounded(steps),
    };
  });
}
