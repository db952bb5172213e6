// Which share classes bear a loss on each position: those of its pool, by their capital there.
import { groupBy } from '../basics/collections';
import { type Decimal, sumOf, toNumber } from '../basics/decimal';
import { MAIN_POOL } from '../holdings/mark';
import type { Nav } from '../nav/types';
import type { StormQuestion } from '../portfolio/storm';

export interface StormOwners {
  /** By class, after the day's dealing and over all pools. */
  netAssets: Map<string, Decimal>;
  parts: StormQuestion['owners'];
}

/** Any of `ids` that the NAV does not hold is taken to be in the main pool. */
export function ownersOf({ register, positions }: Nav, ids: readonly string[]): StormOwners {
  const byClass = (series: Nav['register']): [string, Nav['register']][] => [
    ...groupBy(series, (each) => each.class),
  ];
  const partsIn = (series: Nav['register']): [string, number][] => {
    const whole = toNumber(sumOf(series, ({ capital }) => capital));
    if (whole <= 0) return [];
    return byClass(series).map(([id, own]) => [
      id,
      toNumber(sumOf(own, ({ capital }) => capital)) / whole,
    ]);
  };
  const byPool = new Map(
    [...groupBy(register, ({ pool }) => pool)].map(([pool, series]) => [pool, partsIn(series)]),
  );
  const pools = new Map(positions.map(({ id, pool }) => [id, pool]));
  return {
    netAssets: new Map(
      byClass(register).map(([id, own]) => [id, sumOf(own, (each) => each.netAssets).toFixed()]),
    ),
    parts: new Map(ids.map((id) => [id, byPool.get(pools.get(id) ?? MAIN_POOL) ?? []])),
  };
}
