import { latest } from '../basics/collections';
import { type Day, laterOf } from '../basics/day';
import { type Big, big, type Decimal } from '../basics/decimal';
import { formatDay } from '../basics/format';
import { type Currency, roundMoney } from '../basics/money';
import { Refusal } from '../basics/refusal';
import type { Snapshot } from './snapshot';

/** Base currency for one unit of `currency`, at the latest rate. */
export function fxRateOn(snapshot: Snapshot, currency: Currency, day: Day): Decimal {
  const base = snapshot.settings.currency;
  if (currency === base) return '1';
  const observed = latest(snapshot.about('fx', currency), day);
  if (observed) return observed.rate;
  throw new Refusal({
    place: currency,
    cause: `There is no exchange rate for ${currency} on or before ${formatDay(day)}.`,
    remedy: `Add an exchange rate, in ${base} for one ${currency}.`,
  });
}

/**
 * The rate at which to book something of `day` that is valued only later. Where the book's rates
 * begin after it, the first of them serves, and the revaluation takes up the difference.
 */
export function bookingRate(snapshot: Snapshot, currency: Currency, day: Day): Decimal {
  const first = snapshot.about('fx', currency).at(0);
  return fxRateOn(snapshot, currency, laterOf(day, first?.date ?? day));
}

export function convert(amount: Big | Decimal, fxRate: Decimal, base: Currency): Big {
  return roundMoney(big(fxRate).times(amount), base);
}
