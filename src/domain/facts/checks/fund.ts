import { big, ZERO } from '../../basics/decimal';
import type { CashEntry, Dealing, ExchangeRate, IndexRate, ShareClass } from '../types';
import { type Check, faultIf, fraction, positive, unknown } from './rules';

export const checkExchangeRate: Check<ExchangeRate> = ({ currency, rate }, book) => [
  ...faultIf(
    currency === book.settings.currency,
    'currency',
    `${currency} is the fund's base currency, which needs no rate.`,
    'Leave this row out.',
  ),
  ...positive('rate', rate),
];

// An index, like the interest on cash, can be negative.
export const checkIndexRate: Check<IndexRate> = ({ rate }) =>
  fraction('rate', big(rate).abs().toFixed());

/** A positive payment is far more often a missing sign, so a refund must say that it is one. */
export const REFUND = /refund|rebate|revers/i;

export const checkCash: Check<CashEntry> = ({ type, amount, note = '' }) =>
  faultIf(
    (type === 'expense' || type === 'fee-payment') && big(amount).gt(ZERO) && !REFUND.test(note),
    'amount',
    `${type === 'expense' ? 'An expense' : 'A fee payment'} is money paid out, so it is negative.`,
    `Write it as -${amount}. If the money came back, put "refund" in its note.`,
  );

export const checkClass: Check<ShareClass> = (shareClass) => [
  ...fraction('management_fee', shareClass.managementFee, '1'),
  ...fraction('performance_fee', shareClass.performanceFee, '1'),
  ...positive('initial_price', shareClass.initialPrice),
];

export const checkDealing: Check<Dealing> = (order, book) => [
  ...(book.find('classes', order.class) ? [] : [unknown('class', 'share class', order.class)]),
  ...positive('amount', order.amount),
  ...positive('shares', order.shares),
  ...faultIf(
    order.type === 'subscription' && order.amount === undefined && order.shares === undefined,
    'amount',
    'Only a redemption can be for "all".',
    'Give the amount subscribed.',
  ),
];
