import { type Day, daysBetween } from '../../basics/day';
import { big, fromNumber } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Security } from '../../facts/types';
import { PRICE_PLACES, pricesSeen } from '../traded/quotes';
import { PAR } from '../traded/trades';
import type { SecurityPrice } from './mark';

export function securityPriceOn(snapshot: Snapshot, security: Security, day: Day): SecurityPrice {
  const { id, maturity } = security;
  // A fund has one price a day, so an older one is never averaged with a newer.
  const freshDays = maturity === undefined ? 0 : undefined;
  const { fresh, last } = pricesSeen(snapshot, id, day, { freshDays });
  if (fresh) return fresh;
  if (!last) {
    const cause = `On ${formatDay(day)} it has had no price.`;
    throw new Refusal({ place: id, cause, remedy: 'Record a price or a trade.' });
  }

  const { date, price } = last.anchor;
  if (maturity === undefined) return { price, source: 'last', bids: [], ...last };
  const [gone, whole] = [day, maturity].map((end) => fromNumber(daysBetween(date, end)));
  const onLine = big(PAR).minus(price).times(gone).div(whole).plus(price);
  return { price: onLine.round(PRICE_PLACES).toFixed(), source: 'line', bids: [], ...last };
}
