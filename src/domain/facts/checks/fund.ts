import { big } from '../../basics/decimal';
import type { Dealing, ExchangeRate, ForwardRate, IndexRate, ShareClass } from '../types';
import { type Check, faultIf, fraction, positive, settlesFrom, unknown } from './rules';

export const checkExchangeRate: Check<ExchangeRate> = ({ currency, rate }, book) => [
  ...faultIf(
    currency === book.settings.currency,
    'currency',
    `${currency} is the fund's base currency, which needs no rate.`,
    'Leave this row out.',
  ),
  ...positive('rate', rate),
];

export const checkForwardRate: Check<ForwardRate> = (quote, book) => [
  ...checkExchangeRate(quote, book),
  ...positive('days', String(quote.days)),
];

// An index, like the interest on cash, can be negative.
export const checkIndexRate: Check<IndexRate> = ({ rate }) =>
  fraction('rate', big(rate).abs().toFixed());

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
  // Only an amount subscribed is known before the price, and so can be paid in advance.
  ...(order.type === 'subscription' && order.amount !== undefined ? [] : settlesFrom(order)),
];
