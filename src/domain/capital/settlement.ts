// An order is dealt on its date, and is receivable or payable until its cash moves.
import { type Big, big } from '../basics/decimal';
import { moneyText } from '../basics/money';
import { bookingRate } from '../facts/fx';
import type { Dealing } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { atRate } from '../ledger/ledger';
import type { Fund } from './fund';
import type { Deal, UnsettledOrder } from './types';

const SIDES = {
  subscription: {
    capital: 'subscriptions',
    due: 'dueFromInvestors',
    paid: 'subscription-received',
  },
  redemption: { capital: 'redemptions', due: 'dueToInvestors', paid: 'redemption-paid' },
} as const;

/** What the deals of one order have in common. */
export type Origin = Pick<Deal, 'investor' | 'ordered' | 'pocket' | 'settles' | 'reference'>;

export function originOf({ investor, date, settleDate, reference }: Dealing): Origin {
  const settles = settleDate === date ? undefined : settleDate;
  return { investor, ordered: date, settles, reference };
}

/** Posts one order's money, which is one movement at the bank however many series it spans. */
export function postOrder(
  fund: Fund,
  type: Deal['type'],
  id: string,
  origin: Origin,
  sum: Big,
): void {
  const { ledger, date, currency } = fund;
  const { investor, ordered = date, settles, reference, pocket } = origin;
  const { capital, due } = SIDES[type];
  const amount = type === 'subscription' ? sum : sum.neg();
  fund.totals[capital] = fund.totals[capital].plus(sum);
  ledger.post({ date, type, pool: MAIN_POOL, subject: investor, note: pocket, reference }, [
    settles ? ledger.line(due, amount, { subject: investor }) : ledger.line('cash', amount),
    ledger.line(capital, amount.neg(), { subject: investor, class: id }),
  ]);
  // Money that came in advance was posted when it came.
  if (!settles || settles < ordered) return;
  const order = { investor, class: id, type, reference, ordered, settles };
  fund.unsettled = [...fund.unsettled, { ...order, currency, amount: moneyText(amount, currency) }];
}

export function settleOrders(fund: Fund): void {
  const { ledger, snapshot } = fund;
  const isDue = ({ settles }: UnsettledOrder): boolean => settles <= fund.date;
  for (const order of fund.unsettled.filter(isDue)) {
    const { investor: subject, settles: date, reference, currency } = order;
    const { due, paid } = SIDES[order.type];
    const amount = big(order.amount);
    const lines = [
      { account: 'cash', currency, amount } as const,
      { account: due, subject, currency, amount: amount.neg() },
    ];
    ledger.post(
      { date, type: paid, pool: MAIN_POOL, subject, reference },
      atRate(lines, bookingRate(snapshot, currency, date), ledger.base),
    );
  }
  fund.unsettled = fund.unsettled.filter((order) => !isDue(order));
}

/** The cash that a deal brings into the fund: negative for a redemption. */
export function signedAmount({ type, amount }: Deal): Big {
  return type === 'subscription' ? big(amount) : big(amount).neg();
}
