import { groupBy } from '../basics/collections';
import { type Decimal, isZero, sumOf } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Bridge } from '../nav/types';

export interface Mover {
  position: string;
  /** Over all causes but currency, in the base currency. */
  amount: Decimal;
}

/** The positions that gained or lost in a bridge, the largest move first. */
export function moversIn(bridge: Bridge, currency: Currency): Mover[] {
  // A foreign position that became cash has a currency move which only offsets that of the cash.
  const parts = bridge.lines.flatMap((line) => (line.cause === 'currency' ? [] : line.parts));
  return [...groupBy(parts, (part) => part.position)]
    .flatMap(([position, own]) => {
      const total = sumOf(own, (part) => part.amount);
      return position === undefined || isZero(total) ? [] : [{ position, total }];
    })
    .sort((a, b) => b.total.abs().cmp(a.total.abs()))
    .map(({ position, total }) => ({ position, amount: moneyText(total, currency) }));
}
