// An order is dealt on its date, and is receivable or payable until its cash moves.
import type { Day } from '../basics/day';
import { type Big, big, isZero, ZERO } from '../basics/decimal';
import { moneyText, roundMoney } from '../basics/money';
import { bookingRate } from '../facts/fx';
import { MAIN_POOL } from '../holdings/mark';
import { atRate, type PostingLine, reversed } from '../ledger/ledger';
import type { Fund } from './fund';
import { withoutWhatIsPaid } from './paid-ahead';
import type { ClassTerms } from './terms';
import type { Deal, Order, UnsettledOrder } from './types';

const SIDES = {
  subscription: {
    capital: 'subscriptions',
    due: 'dueFromInvestors',
    paid: 'subscription-received',
  },
  redemption: { capital: 'redemptions', due: 'dueToInvestors', paid: 'redemption-paid' },
  holdback: { due: 'holdbacks', paid: 'holdback-paid' },
  distribution: { due: 'distributionsPayable', paid: 'distribution-paid' },
} as const;

/** What the deals of one order have in common. */
export type Origin = Pick<
  Deal,
  | 'investor'
  | 'ordered'
  | 'pocket'
  | 'settles'
  | 'reference'
  | 'cause'
  | 'counterpart'
  | 'carriedFrom'
  | 'heldBack'
>;

/** Money, and its worth in the base currency. */
export type Sum = Pick<PostingLine, 'currency' | 'amount' | 'baseAmount'>;

export function originOf({ investor, date, settleDate, reference, carriedFrom }: Order): Origin {
  const settles = settleDate === date ? undefined : settleDate;
  return { investor, ordered: date, settles, reference, carriedFrom };
}

/** The posting for capital that comes into a class or leaves it, which is counted in the totals. */
export function capitalLine(
  fund: Fund,
  type: Deal['type'],
  id: string,
  investor: string,
  sum: Sum,
): PostingLine {
  const { capital } = SIDES[type];
  fund.totals[capital] = fund.totals[capital].plus(sum.baseAmount);
  const line = { account: capital, subject: investor, class: id, ...sum };
  return type === 'subscription' ? reversed(line) : line;
}

/** Posts one order's money, which is one movement at the bank however many series it spans. */
export function postOrder(
  fund: Fund,
  type: Deal['type'],
  { currency, class: id }: Pick<ClassTerms, 'currency' | 'class'>,
  origin: Origin,
  sum: Omit<Sum, 'currency'>,
  heldBack?: { amount: Big; until?: Day },
): void {
  const { ledger, date } = fund;
  const { investor, ordered = date, settles, reference, pocket } = origin;
  const capital = capitalLine(fund, type, id, investor, { currency, ...sum });
  const whole = reversed(capital);
  const held = heldBack?.amount.neg() ?? ZERO;
  const heldWorth = isZero(held)
    ? ZERO
    : roundMoney(whole.baseAmount.times(held).div(whole.amount), ledger.base);
  const [amount, baseAmount] = [whole.amount.minus(held), whole.baseAmount.minus(heldWorth)];
  const place = settles
    ? { account: SIDES[type].due, subject: investor }
    : { account: 'cash' as const };
  ledger.post({ date, type, pool: MAIN_POOL, subject: investor, note: pocket, reference }, [
    { ...place, currency, amount, baseAmount },
    { account: 'holdbacks', subject: investor, currency, amount: held, baseAmount: heldWorth },
    capital,
  ]);
  const order = { investor, class: id, type, reference, ordered, settles, currency };
  if (!isZero(held)) {
    const days = { settles: heldBack?.until, carriedFrom: origin.carriedFrom };
    const holdback = { type: 'holdback', ...days, amount: moneyText(held, currency) } as const;
    fund.unsettled = [...fund.unsettled, { ...order, ...holdback }];
  }
  // Money that came in advance was posted when it came.
  if (!settles || settles < ordered) return;
  fund.unsettled = [...fund.unsettled, { ...order, amount: moneyText(amount, currency) }];
}

/** A fee refund joins the payment of its redemption, where that has yet to be made. */
export function postRefund(fund: Fund, refund: Deal): void {
  const { investor, class: id, ordered, settles, own } = refund;
  const paid = { amount: big(own.amount), baseAmount: big(refund.amount) };
  const isSame = (order: UnsettledOrder): boolean =>
    order.type === 'redemption' &&
    order.investor === investor &&
    order.class === id &&
    order.ordered === ordered &&
    order.settles === settles;
  const { unsettled } = fund;
  const payment = unsettled.findLast(isSame);
  postOrder(fund, 'redemption', { currency: own.currency, class: id }, refund, paid);
  if (!payment) return;
  const amount = moneyText(big(payment.amount).minus(paid.amount), own.currency);
  fund.unsettled = unsettled.map((order) => (order === payment ? { ...order, amount } : order));
}

export function settleOrders(fund: Fund): void {
  const { ledger, snapshot } = fund;
  const isDue = ({ settles }: UnsettledOrder): boolean => !!settles && settles <= fund.date;
  fund.unsettled = withoutWhatIsPaid(fund);
  for (const order of fund.unsettled.filter(isDue)) {
    const { investor: subject, settles: date = fund.date, reference, currency } = order;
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

/** What a deal adds to its class, in the base currency: negative for a redemption. */
export function signedAmount({ type, amount }: Deal): Big {
  return type === 'subscription' ? big(amount) : big(amount).neg();
}
