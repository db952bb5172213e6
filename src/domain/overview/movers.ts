import { groupBy } from '../basics/collections';
import { type Decimal, isZero, sumOf, ZERO } from '../basics/decimal';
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

export interface Standing {
  /** Of net assets after dealing. Absent while it is not held, or nobody has shares. */
  share?: number;
  /** As a `Mover`'s. */
  move: Decimal;
}

/** By id, for each position that a NAV holds or that moved on the way to it. */
export function standingsIn(view: NavView): [id: string, standing: Standing][] {
  const { positions, register, netAssetsAfterDealing: netAssets, currency } = view.nav;
  const isOwned = register.length > 0 && ZERO.lt(netAssets);
  const standings = new Map<string, Standing>();
  for (const { id, baseValue } of positions) {
    const share = isOwned ? Number(baseValue) / Number(netAssets) : undefined;
    standings.set(id, { share, move: moneyText(ZERO, currency) });
  }
  for (const { position, amount } of moversIn(view)) {
    standings.set(position, { ...standings.get(position), move: amount });
  }
  return [...standings];
}
