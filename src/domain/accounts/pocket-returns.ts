// What happens inside side pockets, which a class's published price does not show.
import { remembered, unique } from '../basics/collections';
import { type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { closingOf, type Period, stepsOf } from '../nav/period';
import type { Nav, SeriesNav } from '../nav/types';
import type { PricePoint } from './returns';

export interface PocketGrowth {
  /** Each pocket's worth to the class, from 1 when the period first has it. */
  pockets: Map<string, PricePoint[]>;
  /** The class's main pool and its pockets, weighted by their net assets. */
  together: PricePoint[];
}

/** In the class's currency. */
function worthOf(series: readonly SeriesNav[], id: string, pool: string): number {
  const own = series.filter((each) => each.class === id && each.pool === pool);
  return own.reduce(
    (total, { netAssets, fxRate }) => total + Number(netAssets) / Number(fxRate),
    0,
  );
}

function mainGrowth(from: Nav, to: Nav, id: string): number {
  const [then, now] = [from, to].map((nav) =>
    Number(nav.classes.find((each) => each.id === id)?.linkedPrice),
  );
  return then > 0 ? now / then : 1;
}

function extend(points: PricePoint[], from: Nav, to: Nav, growth: number): void {
  if (points.length === 0) points.push({ date: from.date, price: 1 });
  points.push({ date: to.date, price: points[points.length - 1].price * growth });
}

/** Undefined for a class that had no shares in a side pocket during the period. */
export function pocketGrowthOf(period: Period, id: string): PocketGrowth | undefined {
  const { pockets, together }: PocketGrowth = { pockets: new Map(), together: [] };
  for (const [from, to] of stepsOf(period)) {
    if (!from || from.date === to.date) continue;
    let before = worthOf(from.register, id, MAIN_POOL);
    let after = before * mainGrowth(from, to, id);
    for (const { name } of from.pools.filter(({ opening }) => opening)) {
      const [then, now] = [worthOf(from.register, id, name), worthOf(to.series, id, name)];
      if (then > 0)
        extend(
          remembered(pockets, name, () => []),
          from,
          to,
          now / then,
        );
      before += then;
      after += now;
    }
    if (before > 0) extend(together, from, to, after / before);
  }
  return pockets.size > 0 ? { pockets, together } : undefined;
}

/** Each pocket's gain or loss over the period, after fees, in the base currency. */
export function pocketResults(period: Period): Map<string, Decimal> {
  const steps = stepsOf(period).flatMap(([from, to]) => (from ? { from, to } : []));
  const names = unique(steps.flatMap(({ from }) => from.register.map(({ pool }) => pool)));
  const worth = (series: readonly SeriesNav[], name: string): Decimal =>
    sumOf(series, ({ pool, netAssets }) => (pool === name ? netAssets : '0')).toFixed();
  const resultOf = (name: string): Decimal => {
    const closing = sumOf(steps, ({ to }) => worth(to.series, name));
    const opening = sumOf(steps, ({ from }) => worth(from.register, name));
    return moneyText(closing.minus(opening), closingOf(period).currency);
  };
  return new Map(names.filter((name) => name !== MAIN_POOL).map((name) => [name, resultOf(name)]));
}
