// Classes, orders and distributions, and the terms that cannot go together.
import { big, ZERO } from '../basics/decimal';
import { formatClass, formatDay, formatRate } from '../basics/format';
import type { Message } from '../basics/refusal';
import { classCurrency, classMethod } from '../facts/class-terms';
import { asDealt, dealingDayOf } from '../facts/dealing-dates';
import type { Snapshot } from '../facts/snapshot';
import type { Dealing, DealingDay, Distribution, Exchange, ShareClass } from '../facts/types';
import {
  type RowCheck,
  errorIf,
  fraction,
  notNegative,
  positive,
  settlesFrom,
  unknown,
} from '../facts/validation';

function knownClass(field: string, id: string, book: Snapshot): Message[] {
  return book.find('classes', id) ? [] : [unknown(field, 'share class', id)];
}

const thresholds: RowCheck<ShareClass> = ({ hurdle, trigger, hurdleIndex, ...terms }, book) => [
  ...fraction('hurdle', hurdle, '1'),
  ...fraction('trigger', trigger, '1'),
  ...errorIf(
    trigger !== undefined && (terms.method ?? classMethod(book, terms.class)) === 'class',
    'trigger',
    'A class with one price takes no trigger, since new money would move the fee of those already in.',
    'Clear the trigger, or use the series method.',
  ),
  ...errorIf(
    hurdle !== undefined && trigger !== undefined && big(trigger).lt(hurdle),
    'trigger',
    'The trigger is below the hurdle, so it could never limit the fee.',
    'Swap the two, or clear the trigger.',
  ),
  ...errorIf(
    hurdleIndex !== undefined && hurdle === undefined && trigger === undefined,
    'hurdle_index',
    'The index is added to a hurdle or a trigger, and there is neither.',
    'For the index alone, give a hurdle of 0%.',
  ),
];

const unchanging: RowCheck<ShareClass> = ({ class: id, currency, method }, book) => {
  const [firstCurrency, firstMethod] = [classCurrency(book, id), classMethod(book, id)];
  const remedy = 'Add another class, and switch the investors to it.';
  return [
    ...errorIf(
      currency !== undefined && currency !== firstCurrency,
      'currency',
      `${formatClass(id)} began in ${firstCurrency}, and a class's currency cannot change.`,
      remedy,
    ),
    ...errorIf(
      method !== undefined && method !== firstMethod,
      'method',
      `${formatClass(id)} began with the ${firstMethod} method, and a class's method cannot change.`,
      remedy,
    ),
  ];
};

export const checkClass: RowCheck<ShareClass> = (terms, book) => [
  ...fraction('management_fee', terms.managementFee, '1'),
  ...fraction('performance_fee', terms.performanceFee, '1'),
  ...positive('initial_price', terms.initialPrice),
  ...notNegative('notice_days', terms.noticeDays?.toString()),
  ...notNegative('lock_up_months', terms.lockUpMonths?.toString()),
  ...thresholds(terms, book),
  ...(book.find('classes', terms.class) ? unchanging(terms, book) : []),
];

const destination: RowCheck<Dealing> = ({ type, to, ...order }, book) => {
  if (type === 'subscription' || type === 'redemption') {
    const cause = `A ${type} goes to no other investor or class.`;
    return errorIf(to !== undefined, 'to', cause, 'Clear it, or make this a transfer or a switch.');
  }
  const [what, own] = type === 'transfer' ? ['investor', order.investor] : ['class', order.class];
  const remedy = `Name the ${what} that it goes to.`;
  if (to === undefined) return [{ field: 'to', cause: `The ${type} goes nowhere.`, remedy }];
  return [
    ...errorIf(to === own, 'to', `It is both from and to the ${what} "${to}".`, remedy),
    ...(type === 'switch' ? knownClass('to', to, book) : []),
    ...errorIf(
      order.settleDate !== undefined && order.settleDate !== order.date,
      'settle_date',
      `A ${type} moves no cash, so nothing settles later.`,
      'Clear the settle date.',
    ),
  ];
};

function heldBack({ type, date, settleDate = date, holdback, holdbackDate }: Dealing): Message[] {
  return [
    ...fraction('holdback', holdback, '1'),
    ...errorIf(
      type !== 'redemption' && ZERO.lt(holdback ?? '0'),
      'holdback',
      `A ${type} has no proceeds to hold back.`,
      'Clear the holdback.',
    ),
    ...errorIf(
      holdbackDate !== undefined && ZERO.eq(holdback ?? '0'),
      'holdback_date',
      'The order has a holdback date and no holdback.',
      'Give the part that is held back, such as 10%, or clear the date.',
    ),
    ...errorIf(
      holdbackDate !== undefined && holdbackDate < settleDate,
      'holdback_date',
      `It is before the rest of the proceeds are paid, on ${formatDay(settleDate)}.`,
      'Correct one of the two dates.',
    ),
  ];
}

export const checkDealing: RowCheck<Dealing> = (order, book) => [
  ...knownClass('class', order.class, book),
  ...positive('amount', order.amount),
  ...positive('shares', order.shares),
  ...errorIf(
    order.type === 'subscription' && order.amount === undefined && order.shares === undefined,
    'amount',
    'A subscription cannot be for "all".',
    'Give the amount subscribed.',
  ),
  ...destination(order, book),
  ...heldBack(order),
  // Only an amount subscribed is known before the price, and so can be paid in advance.
  ...(order.type === 'subscription' && order.amount !== undefined ? [] : settlesFrom(order)),
];

export const checkDealingDay: RowCheck<DealingDay> = (
  { date, gate, carryTo, swing = '0' },
  book,
) => [
  ...errorIf(
    asDealt(book)
      .all('dealing-days')
      .filter((day) => day.date === dealingDayOf(book, date)).length > 1,
    'date',
    `Another gate or swing is for the NAV of ${formatDay(dealingDayOf(book, date))} too.`,
    'Give both in one row.',
  ),
  ...fraction('gate', gate),
  ...errorIf(
    big(swing).abs().gte('1'),
    'swing',
    `${formatRate(swing)} is out of range.`,
    'Give a rate between −100% and 100%, such as 0.5%.',
  ),
  ...errorIf(
    carryTo !== undefined && gate === undefined,
    'carry_to',
    'Only a gate leaves something to carry, and this day has none.',
    'Give the gate, or clear this.',
  ),
  ...errorIf(
    carryTo !== undefined && dealingDayOf(book, carryTo) <= dealingDayOf(book, date),
    'carry_to',
    `It is not after the day itself, ${formatDay(date)}.`,
    'Give a later dealing day.',
  ),
];

export const checkDistribution: RowCheck<Distribution> = (distribution, book) => {
  const { date, class: id, perShare, payDate = date } = distribution;
  const terms = book.inForce('classes', id, date);
  if (!terms) return knownClass('class', id, book);
  return [
    ...positive('per_share', perShare),
    ...errorIf(
      ZERO.lt(terms.performanceFee) && classMethod(book, id) === 'series',
      'class',
      `${formatClass(id)} charges its performance fee by series, so its shares are not all worth the same.`,
      'Distribute from a class with one price (method "class"), or with no performance fee.',
    ),
    ...errorIf(
      payDate < date,
      'pay_date',
      `It is paid on ${formatDay(payDate)}, before its date, ${formatDay(date)}.`,
      'Correct one of the two dates.',
    ),
  ];
};

export const checkHedge: RowCheck<Exchange> = ({ class: id, buyCurrency, sellCurrency }, book) => {
  if (id === undefined) return [];
  if (!book.find('classes', id)) return knownClass('class', id, book);
  const currency = classCurrency(book, id);
  return errorIf(
    currency !== buyCurrency && currency !== sellCurrency,
    'class',
    `${formatClass(id)} is in ${currency}, which this deal neither buys nor sells.`,
    'Correct the class, or clear it for a deal that belongs to the whole fund.',
  );
};
