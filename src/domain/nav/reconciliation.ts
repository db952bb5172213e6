import { latest, unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { type Big, big, type Decimal, sumOf } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import type { Snapshot } from '../facts/snapshot';
import type { BankBalance } from '../facts/types';
import { cashOn } from './assets';
import { signedAmount } from './changes';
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

/** A statement from between two NAVs comes before the later one's dealing. */
function bookCash(snapshot: Snapshot, nav: Nav, { currency, date }: BankBalance): Big {
  const undealt = cashOn(snapshot, currency, date);
  if (currency !== nav.currency) return undealt;
  const dealt = undealt.plus(nav.totals.subscriptions).minus(nav.totals.redemptions);
  if (date === nav.date) return dealt;
  return dealt.minus(sumOf(nav.deals, signedAmount));
}

/** For each currency, the last bank balance that was recorded since the NAV before. */
export function reconcile(snapshot: Snapshot, nav: Nav): Reconciliation[] {
  const currencies = unique(snapshot.all('bank-balances').map(({ currency }) => currency));
  return currencies.flatMap((currency) => {
    const statement = latest(snapshot.about('bank-balances', currency), nav.date);
    if (!statement || statement.date <= (nav.previousDate ?? '')) return [];
    const inBook = bookCash(snapshot, nav, statement);
    return {
      currency,
      date: statement.date,
      bank: statement.balance,
      book: moneyText(inBook, currency),
      difference: big(statement.balance).minus(inBook).toFixed(),
    };
  });
}
