import { big, type Decimal, isZero, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Message } from '../../basics/refusal';
import { errorIf, notNegative, settlesFrom } from '../../facts/validation';
import type { Snapshot } from '../../facts/snapshot';
import type { Trade } from '../../facts/types';
import { faceOn } from './trades';

/** Well above any cat bond's price, and below most spreads in basis points. */
const HIGHEST_PRICE = '200';

export function pricePerHundred(field: string, value: Decimal | undefined): Message[] {
  // Years of prices come in one file, and a float settles nearly all of them.
  if (Number(value) > 0 && Number(value) < Number(HIGHEST_PRICE)) return [];
  return [
    ...notNegative(field, value),
    ...errorIf(
      value !== undefined && big(value).gt(HIGHEST_PRICE),
      field,
      `${value} is too high for a price, and may be a spread or an amount.`,
      'Give the price for 100 of principal.',
    ),
  ];
}

/** What any trade must be. `worded` puts a face into words. */
export function soundTrade(
  trade: Trade,
  book: Snapshot,
  worded: (face: Decimal) => string,
): Message[] {
  const held = ZERO.gt(trade.face) ? faceOn(book.about('trades', trade.bond), trade.date) : ZERO;
  return [
    ...settlesFrom(trade),
    ...errorIf(isZero(big(trade.face)), 'face', 'The face is 0.', 'Give the face traded.'),
    ...errorIf(
      held.lt(ZERO),
      'face',
      `By ${formatDay(trade.date)}, sales of ${trade.bond} exceed purchases by ` +
        `${worded(held.abs().toFixed())}.`,
      'Record the purchase first, or correct the face.',
    ),
  ];
}
