// What happens inside side pockets, which a class's published price does not show.
import { remembered, unique } from '../basics/collections';
import { type Decimal, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { closingOf, type Period, stepsOf } from '../nav/period';
import type { Nav, SeriesNav } from '../nav/types';
import type { PricePoint } from './returns';

/** In the class's currency. */
function worthOf(series: readonly SeriesNav[], id: string, pool: string): number {
  const own = series.filter((each) => each.class === id && each.pool === pool);
  return own.reduce(
    (total, { netAssets, fxRate }) => total + Number(netAssets) / Number(fxRate),
    0,
  );
}

function extend(points: PricePoint[], from: Nav, to: Nav, growth: number): void {
  if (points.length === 0) points.push({ date: from.date, price: 1 });
  points.push({ date: to.date, price: points[points.length - 1].price * growth });
}

/** Each pocket's worth to a class, from 1 when the period first has it. */
export function pocketGrowthOf(period: Period, id: string): Map<string, PricePoint[]> {
  const pockets = new Map<string, PricePoint[]>();
  for (const [from, to] of stepsOf(period)) {
    if (!from || from.date === to.date) continue;
    for (const { name } of from.pools.filter(({ opening }) => opening)) {
      const [then, now] = [worthOf(from.register, id, name), worthOf(to.series, id, name)];
      if (then <= 0) continue;
      const points = remembered(pockets, name, (): PricePoint[] => []);
      extend(points, from, to, now / then);
    }
  }
  return pockets;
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
