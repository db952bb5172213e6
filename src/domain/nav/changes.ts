// How two NAVs are compared. The bridge and the accounts share it, so that they cannot disagree.
import { type Big, big, type Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import { convert } from '../terms/exchange';
import type { Nav, PositionAccount } from './types';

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

/** A position whose currency was corrected is one account closed and another opened. */
export function byAccount(accounts: readonly PositionAccount[]): Map<string, PositionAccount> {
  return new Map(accounts.map((account) => [`${account.currency} ${account.id}`, account]));
}
