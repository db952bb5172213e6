// A recorded payment may take the place of one that the book would have made by itself.
import { groupBy, upTo } from '../basics/collections';
import { compareDays, type Day, END_OF_TIME } from '../basics/day';
import { type Big, big, isZero, min, sumOf, ZERO } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { MAIN_POOL } from '../holdings/mark';
import { accountOfPayment } from '../ledger/part-payments';
import type { Fund } from './fund';
import type { UnsettledOrder } from './types';

/** The next to fall due from the day of the payment, and only then what fell due before it. */
function inOrderOfPayment(orders: readonly UnsettledOrder[], paid: Day): UnsettledOrder[] {
  const dueOf = ({ settles = END_OF_TIME }: UnsettledOrder): Day => settles;
  const sorted = orders.toSorted((a, b) => compareDays(dueOf(a), dueOf(b)));
  const earlier = sorted.filter((order) => dueOf(order) < paid);
  return [...sorted.slice(earlier.length), ...earlier.reverse()];
}

/** The unsettled orders, cut to what the ledger says is still owed on them. */
export function withoutWhatIsPaid({ snapshot, date, ledger, unsettled }: Fund): UnsettledOrder[] {
  const payments = upTo(snapshot.all('part-payments'), date).filter(
    ({ unpaid, payable }) => !unpaid && payable !== 'subscription',
  );
  const byDebt = groupBy(payments, (each) => `${each.payable} ${each.currency} ${each.party}`);
  const left = new Map<UnsettledOrder, Big>();
  for (const own of byDebt.values()) {
    const last = own[own.length - 1];
    const { payable, party: subject, currency } = last;
    const orders = unsettled.filter(
      (order) =>
        order.type === payable && order.investor === subject && order.currency === currency,
    );
    const owed = ledger.balanceOf(MAIN_POOL, {
      account: accountOfPayment(last),
      subject,
      currency,
    });
    let paid = owed.amount.minus(sumOf(orders, ({ amount }) => amount));
    for (const order of inOrderOfPayment(orders, last.date)) {
      if (paid.lte(ZERO)) break;
      const part = min(paid, big(order.amount).neg());
      left.set(order, part.plus(order.amount));
      paid = paid.minus(part);
    }
  }
  return unsettled.flatMap((order) => {
    const amount = left.get(order);
    if (!amount) return order;
    return isZero(amount) ? [] : { ...order, amount: moneyText(amount, order.currency) };
  });
}
