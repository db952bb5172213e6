import { big, isZero, sumOf, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney } from '../../basics/format';
import { reconcile } from '../reconciliation';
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

export function bankDifferences({ fund, nav }: Review): Finding[] {
  return reconcile(fund.snapshot, nav)
    .filter(({ difference }) => !isZero(big(difference)))
    .map(({ currency, date, bank, book, difference }) => {
      const [atBank, inBook, gap] = [bank, book, big(difference).abs().toFixed()].map((amount) =>
        formatMoney(amount, currency),
      );
      return {
        place: `${currency} cash on ${formatDay(date)}`,
        cause: `The bank has ${atBank} and the book ${inBook} after dealing, ${gap} apart.`,
        remedy: 'Enter the missing interest, expense or payment, or correct the bank balance.',
      };
    });
}
