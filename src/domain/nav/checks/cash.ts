import { latest, unique } from '../../basics/collections';
import { type Big, big, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import type { BankBalance } from '../../facts/types';
import { cashOn } from '../assets';
import type { Finding, Review } from './review';

export function overdrawnCash({ fund, nav }: Review): Finding[] {
  const pockets = fund.pockets.map(({ name, opening }) => ({
    name,
    cash: fund.pocketCash(opening),
  }));
  return nav.cash.flatMap(({ currency, balance }) => {
    const inPockets = pockets.map(({ name, cash }) => ({
      place: `${currency} cash of "${name}"`,
      amount: cash.get(currency) ?? ZERO,
    }));
    const inMain = big(balance).minus(sumOf(inPockets, ({ amount }) => amount));
    return [{ place: `${currency} cash`, amount: inMain }, ...inPockets]
      .filter(({ amount }) => amount.lt(ZERO))
      .map(({ place, amount }) => ({
        place,
        cause: `It is overdrawn by ${formatMoney(amount.neg().toFixed(), currency)}.`,
        remedy: 'Look for a missing subscription, currency exchange or release of collateral.',
      }));
  });
}

/** The book's cash at the close of a statement's day, which may fall between two NAVs. */
function bookCash({ fund, nav, before }: Review, { currency, date }: BankBalance): Big {
  const undealt = cashOn(fund.snapshot, currency, date);
  const totals = date === nav.date ? nav.totals : before?.totals;
  if (currency !== nav.currency || !totals) return undealt;
  return undealt.plus(totals.subscriptions).minus(totals.redemptions);
}

export function bankDifferences(review: Review): Finding[] {
  const { fund, nav, before } = review;
  const currencies = unique(fund.snapshot.all('bank-balances').map(({ currency }) => currency));
  return currencies.flatMap((currency) => {
    const statement = latest(fund.snapshot.about('bank-balances', currency), nav.date);
    if (!statement || statement.date <= (before?.date ?? '')) return [];
    const inBook = bookCash(review, statement);
    const difference = big(statement.balance).minus(inBook);
    if (isZero(difference)) return [];
    const [bank, book, gap] = [big(statement.balance), inBook, difference.abs()].map((amount) =>
      formatMoney(amount.toFixed(), currency),
    );
    return {
      place: `${currency} cash on ${formatDay(statement.date)}`,
      cause: `The bank has ${bank} and the book ${book} after dealing, ${gap} apart.`,
      remedy: 'Enter the missing interest, expense or payment, or correct the bank balance.',
    };
  });
}
