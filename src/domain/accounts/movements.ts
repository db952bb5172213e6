// What changed between two NAVs. As in the bridge, foreign cash counts at the later NAV's rate.
import { type Big, big } from '../basics/decimal';
import { atClosingRate, byAccount, change } from '../nav/changes';
import type { Nav, PositionAccount } from '../nav/types';

export interface PositionMovement extends Pick<PositionAccount, 'id' | 'kind' | 'currency'> {
  /** In the base currency. */
  opening: Big;
  closing: Big;
  /** What it paid to the fund, or took from it if negative, in its own currency. */
  cash: Big;
  baseCash: Big;
}

/** One for each position that either NAV knows. */
export function positionMovements(from: Nav | undefined, to: Nav): PositionMovement[] {
  const [before, after] = [from, to].map((nav) => byAccount(nav?.accounts ?? []));
  return [...new Map([...before, ...after])].map(([key, { id, kind, currency }]) => {
    const [was, is] = [before.get(key), after.get(key)];
    const cash = change(was?.cash, is?.cash);
    return {
      id,
      kind,
      currency,
      opening: big(was?.baseValue ?? '0'),
      closing: big(is?.baseValue ?? '0'),
      cash,
      baseCash: atClosingRate(cash, currency, from, to),
    };
  });
}
