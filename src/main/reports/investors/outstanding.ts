import { compareDays, END_OF_TIME } from '@domain/basics/day';
import { big } from '@domain/basics/decimal';
import { formatDay, formatPrice } from '@domain/basics/format';
import { DAY, money, type Row } from '@domain/basics/table';
import { overdueIn } from '@domain/capital/overdue';
import { classCurrency } from '@domain/facts/class-terms';
import type { Nav, Order } from '@domain/nav/types';
import type { Section } from '../document';
import type { Valuation } from '../valuation';

const UNSETTLED = {
  subscription: 'Subscription due from you',
  redemption: 'Redemption due to you',
  holdback: 'Holdback due to you',
  distribution: 'Distribution due to you',
};

function describeCarried({ amount, shares, date, carriedFrom = date }: Order): string {
  const size = shares === undefined ? 'all your shares' : `${formatPrice(shares)} shares`;
  const what = amount === undefined ? `Redemption of ${size}` : 'Redemption';
  return `${what}, carried by the gate of ${formatDay(carriedFrom)}`;
}

export function restatedDebts(
  investor: string,
  nav: Nav,
): Record<'item' | 'currency' | 'amount', string>[] {
  return nav.balances
    .filter(({ account, subject }) => account === 'restatedCash' && subject === investor)
    .map(({ currency, amount }) => ({
      item: `Due ${big(amount).gt('0') ? 'from' : 'to'} you after a restatement`,
      currency,
      amount: big(amount).abs().toFixed(),
    }));
}

/** What is unpaid, and what a gate has carried. Nothing for an investor who has neither. */
export function outstandingSection(investor: string, { nav, snapshot }: Valuation): Section[] {
  const own = <T extends { investor: string }>(all: T[]): T[] =>
    all.filter((each) => each.investor === investor);
  const unpaid = own(nav.unsettled).map(({ type, amount, currency, settles, class: id }) => ({
    item: UNSETTLED[type],
    class: id,
    date: settles,
    currency,
    amount: big(amount).abs().toFixed(),
  }));
  const carried = own(nav.carried).map((order) => ({
    item: describeCarried(order),
    class: order.class,
    date: order.date,
    currency: classCurrency(snapshot, order.class),
    amount: order.amount,
  }));
  const dated = [...unpaid, ...carried].sort((a, b) =>
    compareDays(a.date ?? END_OF_TIME, b.date ?? END_OF_TIME),
  );
  const overdue = overdueIn({
    balances: nav.balances.filter(({ subject }) => subject === investor),
    unsettled: own(nav.unsettled),
  }).map(({ type, currency, amount }) => ({
    item: big(amount).lt('0') ? UNSETTLED[type] : 'Paid to you in excess',
    currency,
    amount: big(amount).abs().toFixed(),
  }));
  const rows: Row[] = [...overdue, ...dated, ...restatedDebts(investor, nav)];
  if (rows.length === 0) return [];
  const columns = [
    { key: 'item', label: 'Item' },
    { key: 'class', label: 'Class' },
    { key: 'date', label: 'Due on', format: DAY },
    { key: 'currency', label: 'Ccy' },
    { key: 'amount', label: 'Amount', format: money() },
  ];
  const note =
    carried.length > 0
      ? "A carried redemption deals at the price of the day shown, and that day's gate may cut it again. Until then its shares are still yours."
      : undefined;
  return [{ title: 'Still to come', note, blocks: [{ kind: 'table', columns, rows }] }];
}
