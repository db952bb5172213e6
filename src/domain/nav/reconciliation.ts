import type { Day } from '../basics/day';
import { big, type Decimal, sumOf } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { CashMovement } from '../ledger/cash-movements';
import { type AtBank, atBankOn, bankCurrencies, statedBalances } from './bank-balances';
import type { Nav } from './types';

/** A bank's balance beside the book's, at the close of the statement's day. */
export interface Reconciliation {
  currency: Currency;
  date: Day;
  bank: Decimal;
  book: Decimal;
  /** `bank − book` */
  difference: Decimal;
}

/** `movements` hold all that the NAV has seen after the statement's day. */
export function besideBook(
  currency: Currency,
  statement: AtBank,
  nav: Nav,
  movements: readonly CashMovement[],
): Reconciliation {
  const closing = nav.cash.find((account) => account.currency === currency)?.balance ?? '0';
  const since = movements.filter(
    (each) => each.currency === currency && each.date > statement.date,
  );
  const inBook = big(closing).minus(sumOf(since, ({ amount }) => amount));
  return {
    currency,
    date: statement.date,
    bank: statement.balance,
    book: moneyText(inBook, currency),
    difference: big(statement.balance).minus(inBook).toFixed(),
  };
}

/** For each currency, the last bank balance that was recorded since the NAV before. */
export function reconcile(
  snapshot: Snapshot,
  nav: Nav,
  movements: readonly CashMovement[],
): Reconciliation[] {
  return bankCurrencies(snapshot).flatMap((currency) => {
    const statement = atBankOn(statedBalances(snapshot, currency), nav.date);
    if (!statement || statement.date <= (nav.previousDate ?? '')) return [];
    return besideBook(currency, statement, nav, movements);
  });
}
