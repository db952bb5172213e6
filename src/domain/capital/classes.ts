import { type Big, big, type Decimal, fixed, isZero, ONE, sumOf, ZERO } from '../basics/decimal';
import { SHARE_PLACES } from '../basics/money';
import type { Distribution } from '../facts/types';
import type { Fund } from './fund';
import type { Series } from './series';
import { classIds } from './terms';
import type { ClassNav, Ownership } from './types';

const LINK_PLACES = 12;

/** A class as it was priced, before the day's dealing could change its lead series. */
export interface PricedClass {
  id: string;
  lead?: Series;
  price: Big;
  distributed: Big;
  link: Big;
  linkedPrice: Big;
}

export function priceClasses(fund: Fund, distributions: readonly Distribution[]): PricedClass[] {
  return classIds(fund.snapshot).map((id) => {
    const { initialPrice } = fund.shareClass(id);
    const before = fund.previous?.classes.find((other) => other.id === id);
    const lead = fund.mainSeriesOf(id).at(0);
    const price = lead?.price ?? big(initialPrice);
    const own = distributions.filter((each) => lead && each.class === id);
    const distributed = sumOf(own, ({ perShare }) => perShare);
    // A total return takes each distribution to buy more shares at the price that is left.
    const linkedPrice = price.plus(distributed).times(before?.link ?? ONE);
    const isRelinked = !isZero(distributed) && price.gt(ZERO);
    const link = isRelinked ? linkedPrice.div(price) : big(before?.link ?? '1');
    return { id, lead, price, distributed, link, linkedPrice };
  });
}

/** Where dealing has changed a class's lead, links the new lead's price to the old one's. */
export function closeClass(fund: Fund, priced: PricedClass): ClassNav {
  const series = fund.mainSeriesOf(priced.id);
  const lead = series.at(0);
  const nextPrice = lead?.price ?? big(fund.shareClass(priced.id).initialPrice);
  const isRelinked = lead !== priced.lead && nextPrice.gt(ZERO);
  const link = isRelinked ? priced.linkedPrice.div(nextPrice) : priced.link;
  const { currency } = fund.shareClass(priced.id);
  return {
    id: priced.id,
    currency: currency === fund.currency ? undefined : currency,
    distributed: isZero(priced.distributed) ? undefined : priced.distributed.toFixed(),
    price: fixed(priced.price, SHARE_PLACES),
    inIssue: priced.lead !== undefined,
    linkedPrice: fixed(priced.linkedPrice, SHARE_PLACES),
    link: link.round(LINK_PLACES).toFixed(),
    seriesCount: series.length,
  };
}

/** The return of each class that has shares and had a price before, as a fraction. */
export function priceMovesSince(
  before: Pick<Ownership, 'classes'> | undefined,
  now: Pick<Ownership, 'classes'>,
): { id: string; move: Decimal }[] {
  return now.classes.flatMap(({ id, inIssue, linkedPrice }) => {
    const then = before?.classes.find((other) => other.id === id)?.linkedPrice;
    if (!inIssue || then === undefined || ZERO.gte(then)) return [];
    return { id, move: big(linkedPrice).div(then).minus(ONE).toFixed() };
  });
}
