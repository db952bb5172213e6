// Every movement of cash, with a running balance, and what is still to be paid or received.
import { groupBy, missingFrom, upTo } from '../basics/collections';
import { compareDays, type Day } from '../basics/day';
import { big, type Decimal, sumOf, ZERO } from '../basics/decimal';
import { type Currency, moneyText } from '../basics/money';
import { isOwedToInvestors, type Overdue, overdueIn } from '../capital/overdue';
import { signedAmount } from '../capital/settlement';
import type { Snapshot } from '../facts/snapshot';
import type { Payable } from '../facts/types';
import { MAIN_POOL } from '../holdings/mark';
import { type Account, accountOf, isOtherBalance } from '../ledger/accounts';
import { transactionsSince } from '../ledger/back-dating';
import { type CashMovement, cashMovementsIn } from '../ledger/cash-movements';
import { memoOf } from '../ledger/memos';
import { accountOfPayment, settledBy } from '../ledger/part-payments';
import type { Balance, EntryType } from '../ledger/types';
import type { Nav, Predecessor } from '../nav/types';

const DEALS: EntryType[] = [
  'subscription',
  'redemption',
  'subscription-received',
  'redemption-paid',
  'holdback-paid',
];

export interface CashLine extends CashMovement {
  memo: string;
  /** Of its currency, over all pools, once it has moved. */
  balance: Decimal;
}

export interface CashBook {
  currency: Currency;
  opening: Decimal;
  closing: Decimal;
  lines: CashLine[];
}

export interface Outstanding {
  account: Account;
  what: string;
  subject?: string;
  pool: string;
  settles?: Day;
  currency: Currency;
  /** Receivable or prepaid, or payable if negative. */
  amount: Decimal;
  /** Set where a row of `part-payments` can settle it. */
  payable?: Payable;
}

/** What moved between two NAVs. Rules 1 kept no entries, so its facts are asked again. */
export function cashMovementsOf(from: Predecessor | undefined, to: Predecessor): CashMovement[] {
  const { nav, seen } = to;
  if (nav.entries) return cashMovementsIn(nav.entries);
  const last = from && { date: from.nav.date, seen: from.seen };
  const ofFacts = transactionsSince(seen, last, nav.date, []).transactions.flatMap(
    ({ lines, movement: _movement, row: _row, ...heading }) =>
      lines
        .filter(({ account, amount }) => account === 'cash' && !ZERO.eq(amount))
        .map(({ currency, amount }) => ({
          ...heading,
          currency,
          amount: moneyText(amount, currency),
        })),
  );
  const ofDeals = nav.deals.map((deal) => ({
    date: nav.date,
    type: deal.type,
    subject: deal.investor,
    currency: nav.currency,
    amount: moneyText(signedAmount(deal), nav.currency),
  }));
  return [...ofFacts, ...ofDeals].map((movement) => ({ ...movement, pool: MAIN_POOL }));
}

/** A restated deal and the part of it that was never paid are one movement at the bank. */
function asPaid(movements: readonly CashMovement[]): CashMovement[] {
  const paid = movements.filter(({ type }) => type !== 'restated');
  for (const unpaid of movements.filter(({ type }) => type === 'restated')) {
    const { date, subject, currency } = unpaid;
    const index = paid.findIndex(
      (deal) =>
        DEALS.includes(deal.type) &&
        deal.date === date &&
        deal.subject === subject &&
        deal.currency === currency,
    );
    if (index < 0) paid.push(unpaid);
    else {
      const amount = moneyText(big(paid[index].amount).plus(unpaid.amount), currency);
      paid[index] = { ...paid[index], amount };
    }
  }
  return paid.filter(({ amount }) => !ZERO.eq(amount));
}

/** Of several that could be it, the one with its reference comes first. */
function indexOfDue(movements: readonly CashMovement[], unpaid: CashMovement): number {
  const couldBe = (movement: CashMovement): boolean => {
    const settled = movement.date === unpaid.date ? settledBy(movement) : undefined;
    if (!settled || settled.payable !== unpaid.note || settled.party !== unpaid.subject)
      return false;
    const isAgainst = big(movement.amount).times(unpaid.amount).lt(ZERO);
    const isEnough = big(movement.amount).abs().gte(big(unpaid.amount).abs());
    return movement.currency === unpaid.currency && isAgainst && isEnough;
  };
  const named = movements.findIndex((each) => each.reference === unpaid.reference && couldBe(each));
  return named < 0 ? movements.findIndex(couldBe) : named;
}

/** A payment that fell due, less the part of it that was left unpaid, is one movement too. */
export function lessUnpaid(movements: readonly CashMovement[]): CashMovement[] {
  const paid = movements.filter(({ type }) => type !== 'left-unpaid');
  for (const unpaid of movements.filter(({ type }) => type === 'left-unpaid')) {
    const index = indexOfDue(paid, unpaid);
    if (index < 0) paid.push(unpaid);
    else {
      const amount = moneyText(big(paid[index].amount).plus(unpaid.amount), unpaid.currency);
      paid[index] = { ...paid[index], amount };
    }
  }
  return paid.filter(({ amount }) => !ZERO.eq(amount));
}

/** In date order. A movement and its reversal never happened, so neither is left. */
export function standingMovements(movements: readonly CashMovement[]): CashMovement[] {
  const likeness = ({ date, type, subject, currency, amount, isReversal }: CashMovement): string =>
    JSON.stringify([date, type, subject, currency, big(amount).times(isReversal ? '-1' : '1')]);
  const made = movements.filter(({ isReversal }) => !isReversal);
  const reversals = movements.filter(({ isReversal }) => isReversal);
  const standing = [
    ...missingFrom(made, reversals, likeness),
    ...missingFrom(reversals, made, likeness),
  ];
  return lessUnpaid(asPaid(standing)).sort((a, b) => compareDays(a.date, b.date));
}

/** One for each currency, from the cash of `opening`, or from the fund's beginning. */
export function cashBooksOf(
  opening: Nav | undefined,
  closing: Nav,
  movements: readonly CashMovement[],
): CashBook[] {
  const byCurrency = groupBy(standingMovements(movements), ({ currency }) => currency);
  const currencies = new Set([
    ...closing.cash.map(({ currency }) => currency),
    ...byCurrency.keys(),
  ]);
  return [...currencies].map((currency) => {
    const start = big(opening?.cash.find((cash) => cash.currency === currency)?.balance ?? '0');
    let balance = start;
    const lines = (byCurrency.get(currency) ?? []).map((movement) => {
      balance = balance.plus(movement.amount);
      return { ...movement, memo: memoOf(movement), balance: moneyText(balance, currency) };
    });
    return {
      currency,
      opening: moneyText(start, currency),
      closing: moneyText(balance, currency),
      lines,
    };
  });
}

const UNSETTLED = {
  subscription: { account: 'dueFromInvestors', what: 'Subscription receivable' },
  redemption: { account: 'dueToInvestors', what: 'Redemption payable' },
  holdback: { account: 'holdbacks', what: 'Holdback payable' },
  distribution: { account: 'distributionsPayable', what: 'Distribution payable' },
} as const;

/** Orders that are paid after this NAV as they were first struck, with the rest left owing. */
function asFirstStruck(orders: Outstanding[], seen: Snapshot): Outstanding[] {
  const rest = [...seen.all('restated-cash')];
  return orders.flatMap((order) => {
    const { subject, settles, currency } = order;
    const debts = rest.filter(
      (debt) => debt.investor === subject && debt.date === settles && debt.currency === currency,
    );
    // Two orders of one day share their debts, which count once.
    for (const debt of debts) rest.splice(rest.indexOf(debt), 1);
    const owed = sumOf(debts, (debt) => debt.owed);
    if (ZERO.eq(owed)) return order;
    const paid = { ...order, amount: moneyText(owed.plus(order.amount), currency) };
    const left = {
      settles: undefined,
      payable: undefined,
      amount: moneyText(owed.neg(), currency),
    };
    const account: Account = 'restatedCash';
    return [paid, { ...order, ...left, account, what: accountOf(account).name }];
  });
}

/** What rows have left unpaid of subscriptions, trades and opening balances, which share their accounts. */
function leftUnpaid({ nav, seen }: Predecessor): Outstanding[] {
  const rows = upTo(seen.all('part-payments'), nav.date).filter(
    (row) => !isOwedToInvestors(accountOfPayment(row)),
  );
  const byDebt = groupBy(rows, ({ payable, currency, party, amount }) =>
    JSON.stringify([payable, currency, party, ZERO.lt(amount)]),
  );
  return [...byDebt.values()].flatMap((own) => {
    const [{ payable, party: subject, currency }] = own;
    const left = sumOf(own, ({ amount, unpaid }) => (unpaid ? amount : ZERO.minus(amount)));
    if (ZERO.eq(left)) return [];
    const account = accountOfPayment(own[0]);
    const what = payable === 'subscription' ? UNSETTLED[payable].what : accountOf(account).name;
    const amount = moneyText(left, currency);
    return {
      account,
      what: `${what}, left unpaid`,
      subject,
      pool: MAIN_POOL,
      currency,
      amount,
      payable,
    };
  });
}

/** What each of the other balances holds beyond the lines that are `listed` already. */
function restOf(balances: readonly Balance[], listed: readonly Outstanding[]): Outstanding[] {
  const isShown = ({ account }: Balance | Outstanding): boolean =>
    account === 'feesPayable' || (isOtherBalance(account) && !isOwedToInvestors(account));
  const taken = listed
    .filter(isShown)
    .map((line) => ({ ...line, amount: ZERO.minus(line.amount).toFixed() }));
  const byPlace = groupBy([...balances.filter(isShown), ...taken], (each) =>
    JSON.stringify([each.account, each.subject, each.pool, each.currency]),
  );
  return [...byPlace.values()].flatMap((own) => {
    const [{ account, subject, pool, currency }] = own;
    const rest = sumOf(own, ({ amount }) => amount);
    const isAdvance = account === 'dueFromInvestors';
    const what = isAdvance ? 'Subscription received in advance' : accountOf(account).name;
    const amount = moneyText(rest, currency);
    return ZERO.eq(rest) ? [] : { account, what, subject, pool, currency, amount };
  });
}

export function outstandingOn(struck: Predecessor): Outstanding[] {
  const { nav, seen } = struck;
  const lineOf = ({ type, investor: subject, currency, amount }: Overdue): Outstanding => {
    const payable = type === 'subscription' ? undefined : type;
    return { ...UNSETTLED[type], subject, pool: MAIN_POOL, currency, amount, payable };
  };
  const orders = nav.unsettled.map((order) => ({ ...lineOf(order), settles: order.settles }));
  const overdue = overdueIn(nav)
    .map(lineOf)
    .map((line) => {
      const isOwed = ZERO.gt(line.amount);
      const what = `${line.what}, ${isOwed ? 'left unpaid' : 'overpaid'}`;
      return { ...line, what, payable: isOwed ? line.payable : undefined };
    });
  const unpaid = leftUnpaid(struck);
  const others = restOf(nav.balances, [...orders, ...unpaid]);
  return [...asFirstStruck(orders, seen), ...overdue, ...unpaid, ...others];
}
