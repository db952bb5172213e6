import type { Check, Notice } from '../../basics/check';
import type { Message } from '../../basics/refusal';
import { between, groupBy, latest, unique } from '../../basics/collections';
import { addDays, addMonths, type Day, daysBetween } from '../../basics/day';
import { big, sumOf, toNumber, ZERO } from '../../basics/decimal';
import { formatDay, formatMoney, formatPercent } from '../../basics/format';
import type { Currency } from '../../basics/money';
import { bookingRate } from '../../facts/fx';
import { openingDateOf } from '../../facts/opening-date';
import type { Snapshot } from '../../facts/snapshot';
import type { ExchangeRate } from '../../facts/types';
import { positionNamed } from '../../holdings/marks';
import type { CheckInput } from './review';

const LARGEST_MONTHLY_MOVE = 0.15;
/** Enough to span a long weekend. */
const OLDEST_DEALING_RATE_DAYS = 4;
const LARGEST_GAP = 0.03;
/** A forward's legs differ by the two currencies' interest, which is rarely more than this a year. */
const LARGEST_POINTS = 0.1;

interface Leg {
  currency: Currency;
  amount: string;
}

function ratesInUse({ fund, nav }: CheckInput): ExchangeRate[] {
  const forwards = fund.snapshot
    .all('exchanges')
    .filter(({ id }) => fund.books.marks.has(id))
    .flatMap(({ buyCurrency, sellCurrency }) => [buyCurrency, sellCurrency]);
  const held = [...nav.positions, ...nav.balances, ...nav.register].map(({ currency }) => currency);
  const dealt = nav.deals.map(({ own }) => own.currency);
  return unique([...held, ...forwards, ...dealt]).flatMap(
    (currency) => latest(fund.snapshot.about('fx', currency), nav.date) ?? [],
  );
}

export function staleRates(review: CheckInput): Check[] {
  const { snapshot, date: day } = review.fund;
  if (!review.isDealing || !snapshot.rules.stopsStaleDealing) return [];
  return ratesInUse(review)
    .filter(({ date }) => daysBetween(date, day) > OLDEST_DEALING_RATE_DAYS)
    .map(({ currency, date }) => ({
      severity: 'error',
      code: 'stale-rate',
      place: currency,
      cause: `Investors deal, and its latest exchange rate is that of ${formatDay(date)}.`,
      remedy: `Add its rate for ${formatDay(day)}, or for one of the ${OLDEST_DEALING_RATE_DAYS} days before.`,
    }));
}

export function rateJumps(review: CheckInput): Message[] {
  const { snapshot, currency: base } = review.fund;
  return ratesInUse(review).flatMap(({ currency, date, rate }) => {
    const month = between(snapshot.about('fx', currency), addDays(addMonths(date, -1), -1), date);
    const moveFrom = (other: ExchangeRate): number =>
      Math.abs(Number(rate) / Number(other.rate) - 1);
    const far = month.findLast((other) => moveFrom(other) > LARGEST_MONTHLY_MOVE);
    if (!far) return [];
    const was = `${far.rate}, the rate of ${formatDay(far.date)}`;
    return {
      place: `${currency} on ${formatDay(date)}`,
      cause: `Its rate, ${rate}, is ${formatPercent(moveFrom(far), 0)} from ${was}.`,
      remedy: `Check that both are in ${base} for one ${currency}.`,
    };
  });
}

/** Why legs that should cancel at the rates of `day` do not, if they miss by more than `most`. */
function gapIn(
  snapshot: Snapshot,
  legs: readonly Leg[],
  day: Day,
  most: number,
): string | undefined {
  const worths = legs.map(({ currency, amount }) =>
    big(amount).times(bookingRate(snapshot, currency, day)),
  );
  const bought = sumOf(worths, (worth) => (worth.gt(ZERO) ? worth : ZERO));
  const sold = sumOf(worths, (worth) => (worth.lt(ZERO) ? worth.neg() : ZERO));
  const larger = Math.max(toNumber(bought), toNumber(sold));
  if (Math.abs(toNumber(bought.minus(sold))) <= most * larger) return undefined;
  const [into, outOf] = [bought, sold].map((each) =>
    formatMoney(each.toFixed(), snapshot.settings.currency),
  );
  return `At that day's rates, it brings in ${into} and pays out ${outOf}.`;
}

export function exchangeGaps({ fund, before }: CheckInput): Message[] {
  const { snapshot, ledger } = fund;
  const posted = ledger.entries.filter(({ type }) => type === 'exchange');
  const days = new Set(posted.filter(({ subject }) => !subject).map(({ date }) => date));
  const rows = snapshot
    .all('cash')
    .filter(({ type, date }) => type === 'exchange' && days.has(date));
  const ofRows = [...groupBy(rows, ({ date }) => date)].flatMap(([date, legs]) => {
    const cause = gapIn(snapshot, legs, date, LARGEST_GAP);
    const remedy =
      'Enter the leg that is missing, or correct the amounts. A currency deal has both.';
    return cause ? { place: `The exchange of ${formatDay(date)}`, cause, remedy } : [];
  });

  const known = new Set(before?.accounts.map(({ id }) => id));
  const sinceOpening = between(snapshot.all('exchanges'), openingDateOf(snapshot) ?? '', fund.date);
  const deals = sinceOpening.filter(({ id }) => !known.has(id));
  const ofDeals = deals.flatMap(({ id, date, settleDate = date, ...deal }) => {
    const legs = [
      { currency: deal.buyCurrency, amount: deal.buyAmount },
      { currency: deal.sellCurrency, amount: `-${deal.sellAmount}` },
    ];
    const most = LARGEST_GAP + (LARGEST_POINTS * daysBetween(date, settleDate)) / 365;
    const cause = gapIn(snapshot, legs, date, most);
    return cause ? { place: id, position: id, cause, remedy: 'Check both amounts.' } : [];
  });
  return [...ofRows, ...ofDeals];
}

export function oldRates(review: CheckInput): Notice[] {
  const { snapshot, date: day } = review.fund;
  const indexes = [
    ...review.nav.positions.flatMap(({ id }) => positionNamed(snapshot, id).describe().index ?? []),
    ...review.fund.series.flatMap(({ shareClass }) => shareClass.hurdleIndex ?? []),
  ];
  const inUse = [
    ...ratesInUse(review).map(({ currency, date }) => ({ place: currency, date })),
    ...unique(indexes).flatMap((place) => {
      const date = latest(snapshot.about('rates', place), day)?.date;
      return date ? { place, date } : [];
    }),
  ];
  return inUse
    .filter(({ date }) => date < addMonths(day, -1))
    .map(({ place, date }) => ({
      code: 'old-rate',
      place,
      cause: `Its latest rate is that of ${formatDay(date)}, more than a month ago.`,
      remedy: 'Load a newer one.',
    }));
}
