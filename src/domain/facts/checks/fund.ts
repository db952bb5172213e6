import { big } from '../../basics/decimal';
import type { ExchangeRate, ForwardRate, IndexRate } from '../types';
import { type Check, faultIf, fraction, positive } from './rules';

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
