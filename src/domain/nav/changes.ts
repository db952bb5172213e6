// How two NAVs are compared. The bridge and the accounts share it, so that they cannot disagree.
import { unique } from '../basics/collections';
import { type Big, big, type Decimal } from '../basics/decimal';
import type { Currency } from '../basics/money';
import { convert } from '../terms/exchange';
import type { CashAccount, Deal, Nav, PositionAccount, Totals } from './types';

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

/** What a running total has grown by. */
export function added(total: keyof Totals, from: Nav | undefined, to: Nav): Big {
  return change(from?.totals[total], to.totals[total]);
}

export interface CashMovement {
  currency: Currency;
  was?: CashAccount;
  is?: CashAccount;
}

/** One for each currency that either NAV has cash in. */
export function cashMovements(from: Nav | undefined, to: Nav): CashMovement[] {
  const currencies = unique([...to.cash, ...(from?.cash ?? [])].map(({ currency }) => currency));
  return currencies.map((currency) => {
    const [was, is] = [from, to].map((nav) => nav?.cash.find((cash) => cash.currency === currency));
    return { currency, was, is };
  });
}

/** The cash that a deal brought into the fund: negative for a redemption. */
export function signedAmount({ type, amount }: Deal): Big {
  return type === 'subscription' ? big(amount) : big(amount).neg();
}
