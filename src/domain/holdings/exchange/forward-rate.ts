// `F`: what a unit of a currency, delivered on a deal's settlement day, is worth on an earlier one.
import { latest } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import type { Currency } from '../../basics/money';
import { Refusal } from '../../basics/refusal';
import { fxRateOn } from '../../facts/fx';
import type { Snapshot } from '../../facts/snapshot';
import type { Exchange, ForwardRate } from '../../facts/types';

/** Enough for a trillion yen to be valued to the cent. */
const RATE_PLACES = 16;

export interface Forward {
  spot: Decimal;
  points: Big;
  rate: Big;
  /** Where its points come from: the forward rates of a day, the deal's own rate, or nowhere. */
  source: { quoted: Day } | 'deal' | 'spot';
}

export function settlementOf({ date, settleDate = date }: Exchange): Day {
  return settleDate;
}

/** Straight lines from 0 through each quote, and in proportion to the days past the last. */
function quotedPoints(quotes: readonly ForwardRate[], spotThen: Decimal, days: number): Big {
  let before = { days: 0, points: ZERO };
  for (const quote of quotes.toSorted((a, b) => a.days - b.days)) {
    const points = big(quote.rate).minus(spotThen);
    if (quote.days >= days) {
      const rise = points.minus(before.points).times(fromNumber(days - before.days));
      return before.points.plus(rise.div(fromNumber(quote.days - before.days)));
    }
    before = { days: quote.days, points };
  }
  return before.points.times(fromNumber(days)).div(fromNumber(before.days));
}

/** Base currency for one unit of the foreign leg, where the other leg is in the base currency. */
function dealtRate(deal: Exchange, base: Currency): Big | undefined {
  if (deal.sellCurrency === base) return big(deal.sellAmount).div(deal.buyAmount);
  return deal.buyCurrency === base ? big(deal.buyAmount).div(deal.sellAmount) : undefined;
}

/** A fund that was taken on has no rates from before, and its user must be told why one is needed. */
function spotWhenDealt(snapshot: Snapshot, deal: Exchange, currency: Currency): Decimal {
  const spot = latest(snapshot.about('fx', currency), deal.date);
  if (spot) return spot.rate;
  throw new Refusal({
    place: currency,
    cause: `There is no exchange rate for ${currency} on or before ${formatDay(deal.date)}, when ${deal.id} was dealt.`,
    remedy: `Its forward points are measured from that rate. Add it, or else forward rates for ${currency}.`,
  });
}

function pointsOn(
  snapshot: Snapshot,
  deal: Exchange,
  currency: Currency,
  day: Day,
): Pick<Forward, 'points' | 'source'> {
  const base = snapshot.settings.currency;
  if (currency === base) return { points: ZERO, source: 'spot' };
  const days = daysBetween(day, settlementOf(deal));
  const rows = snapshot.about('forward-rates', currency);
  const quoted = latest(rows, day)?.date;
  if (quoted !== undefined) {
    const quotes = rows.filter(({ date }) => date === quoted);
    const points = quotedPoints(quotes, fxRateOn(snapshot, currency, quoted), days);
    return { points, source: { quoted } };
  }
  const dealt = dealtRate(deal, base);
  if (!dealt) return { points: ZERO, source: 'spot' };
  const atFirst = dealt.minus(spotWhenDealt(snapshot, deal, currency));
  const term = daysBetween(deal.date, settlementOf(deal));
  return { points: atFirst.times(fromNumber(days)).div(fromNumber(term)), source: 'deal' };
}

/** On a day from the deal's date until the day before it settles. */
export function forwardOn(
  snapshot: Snapshot,
  deal: Exchange,
  currency: Currency,
  day: Day,
): Forward {
  const spot = fxRateOn(snapshot, currency, day);
  const { points, source } = pointsOn(snapshot, deal, currency, day);
  return { spot, points, source, rate: points.plus(spot).round(RATE_PLACES) };
}
