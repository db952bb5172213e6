// What changed between two NAVs. As in the bridge, foreign cash counts at the later NAV's rate.
import { type Big, big, type Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import type { Nav, PositionAccount } from '../nav/types';
import { convert } from '../terms/exchange';

export interface PositionMovement extends Pick<PositionAccount, 'id' | 'kind' | 'currency'> {
  /** In the base currency. */
  opening: Big;
  closing: Big;
  /** What it paid to the fund, or took from it if negative, in its own currency. */
  cash: Big;
  baseCash: Big;
}

export function change(from: Decimal | undefined, to: Decimal | undefined): Big {
  return big(to ?? '0').minus(from ?? '0');
}

export function atClosingRate(
  amount: Big,
  currency: Currency,
  from: Nav | undefined,
  to: Nav,
): Big {
  const account = [...to.cash, ...(from?.cash ?? [])].find((cash) => cash.currency === currency);
  if (!account) throw new Error(`A NAV has a position in ${currency} but no cash account`);
  return convert(amount, account.fxRate, to.currency);
}

/** One for each position that either NAV knows. A corrected currency makes two of one position. */
export function positionMovements(from: Nav | undefined, to: Nav): PositionMovement[] {
  const [before, after] = [from, to].map(
    (nav) =>
      new Map(nav?.accounts.map((account) => [`${account.currency} ${account.id}`, account])),
  );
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
