import { groupBy } from '../basics/collections';
import { type Decimal, isZero, sumOf } from '../basics/decimal';
import { moneyText } from '../basics/money';
import type { NavView } from '../nav/types';

export interface Mover {
  position: string;
  name: string;
  /** Over all causes but currency, in the base currency. */
  amount: Decimal;
}

/** The positions that gained or lost in a bridge, the largest move first. */
export function moversIn({ nav, bridge }: NavView): Mover[] {
  const names = new Map(nav.positions.map(({ id, name }) => [id, name]));
  // A foreign position that became cash has a currency move which only offsets that of the cash.
  const parts = bridge.lines.flatMap((line) => (line.cause === 'currency' ? [] : line.parts));
  return [...groupBy(parts, (part) => part.position)]
    .flatMap(([position, own]) => {
      const total = sumOf(own, (part) => part.amount);
      return position === undefined || isZero(total) ? [] : [{ position, total }];
    })
    .sort((a, b) => b.total.abs().cmp(a.total.abs()))
    .map(({ position, total }) => ({
      position,
      name: names.get(position) ?? position,
      amount: moneyText(total, nav.currency),
    }));
}
