// The part of bills' gains that is interest.
import { type Big, isZero, ZERO } from '../basics/decimal';
import { bookingRate, convert } from '../facts/fx';
import { HOLDING_KINDS, ofKind } from '../holdings/registry';
import type { Nav } from '../nav/types';
import { seenBy, type SeenPeriod } from './seen-period';

function earnedBy(period: SeenPeriod, nav: Nav | undefined): Map<string, Big> {
  if (!nav) return new Map();
  const earned = HOLDING_KINDS.flatMap((kind) => {
    if (!kind.accretionOn || ofKind(nav.accounts, kind).length === 0) return [];
    return kind
      .positionsIn(seenBy(period, nav))
      .map((each) => [each.id, kind.accretionOn?.(each, nav.date).earned ?? ZERO] as const);
  });
  return new Map(earned);
}

/** By position, in the base currency at the later NAV's rates, as the ledger posts a gain. */
export function accretionBetween(
  period: SeenPeriod,
  from: Nav | undefined,
  to: Nav,
): { position: string; amount: Big }[] {
  const [before, after] = [from, to].map((nav) => earnedBy(period, nav));
  const accounts = [...(from?.accounts ?? []), ...to.accounts];
  const currencies = new Map(accounts.map(({ id, currency }) => [id, currency]));
  const had = new Set(from?.accounts.map(({ id }) => id));
  const has = new Set(to.accounts.map(({ id }) => id));
  return [...currencies].flatMap(([position, currency]) => {
    const was = had.has(position) ? before.get(position) : undefined;
    const is = has.has(position) ? after.get(position) : undefined;
    const earned = (is ?? ZERO).minus(was ?? ZERO);
    if (isZero(earned)) return [];
    const rate = bookingRate(seenBy(period, to), currency, to.date);
    return { position, amount: convert(earned, rate, to.currency) };
  });
}
