import { groups } from 'd3-array';

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  return new Map(groups(items, (item) => keyOf(item)));
}

/** The value kept under `key`, computed and kept on first use. */
export function remembered<K, V>(
  cache: { get(key: K): V | undefined; set(key: K, value: NoInfer<V>): unknown },
  key: K,
  compute: () => V,
): V {
  let value = cache.get(key);
  if (value === undefined) {
    value = compute();
    cache.set(key, value);
  }
  return value;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** A calendar day, which sorts as text. */
type Day = string;

/** How many of `items`, which are in date order, are dated on or before `day`. */
export function countUpTo(items: readonly { date: Day }[], day: Day): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].date <= day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The last of `items`, which are in date order, that is dated on or before `day`. */
export function latest<T extends { date: Day }>(items: readonly T[], day: Day): T | undefined {
  const count = countUpTo(items, day);
  return count > 0 ? items[count - 1] : undefined;
}

export function upTo<T extends { date: Day }>(items: readonly T[], day: Day): T[] {
  return items.slice(0, countUpTo(items, day));
}

/** Those of `items`, which are in date order, that are dated after `after` and up to `last`. */
export function between<T extends { date: Day }>(items: readonly T[], after: Day, last: Day): T[] {
  return items.slice(countUpTo(items, after), countUpTo(items, last));
}

/** The entries of `from` that `other` lacks. Two that are alike count as two. */
export function missingFrom<T>(
  from: readonly T[],
  other: readonly T[],
  likeness: (entry: T) => string,
): T[] {
  // Nearly all are the very same objects, which spares comparing years of them field by field.
  const [inFrom, inOther] = [new Set(from), new Set(other)];
  const spares = groupBy(
    other.filter((entry) => !inFrom.has(entry)),
    likeness,
  );
  return from.filter((entry) => !inOther.has(entry) && !spares.get(likeness(entry))?.pop());
}
