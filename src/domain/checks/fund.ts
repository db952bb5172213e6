import { big } from '../basics/decimal';
import type { ExchangeRate, ForwardRate, IndexRate } from '../facts/types';
import { type RowCheck, errorIf, fraction, positive } from '../facts/validation';

export const checkExchangeRate: RowCheck<ExchangeRate> = ({ currency, rate }, book) => [
  ...errorIf(
    currency === book.settings.currency,
    'currency',
    `${currency} is the fund's base currency, which needs no rate.`,
    'Leave this row out.',
  ),
  ...positive('rate', rate),
];

export const checkForwardRate: RowCheck<ForwardRate> = (quote, book) => [
  ...checkExchangeRate(quote, book),
  ...positive('days', String(quote.days)),
];

// An index, like the interest on cash, can be negative.
export const checkIndexRate: RowCheck<IndexRate> = ({ rate }) =>
  fraction('rate', big(rate).abs().toFixed());
