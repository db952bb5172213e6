// What a cat bond pays for a unit of original face.
import { countUpTo, latest, remembered } from '../../basics/collections';
import { addMonths, type Day, daysBetween } from '../../basics/day';
import { type Big, type Decimal, fromNumber, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond, IndexRate } from '../../facts/types';

const MONTHS_PER_COUPON = 3;
const DAYS_PER_YEAR = '360';

/** The coupon dates up to `last`. Those after maturity apply only to a bond held past it. */
export function couponDates(bond: Bond, last: Day): Day[] {
  const quarterly = (anchor: Day, isDue: (date: Day) => boolean): Day[] => {
    const dates: Day[] = [];
    for (let count = 1; ; count += 1) {
      const date = addMonths(anchor, count * MONTHS_PER_COUPON);
      if (!isDue(date)) return dates;
      dates.push(date);
    }
  };
  const inTerm = quarterly(bond.issueDate, (date) => date < bond.maturity && date <= last);
  if (last < bond.maturity) return inTerm;
  return [...inTerm, bond.maturity, ...quarterly(bond.maturity, (date) => date <= last)];
}

/** The share of principal that is left after the latest write-down. */
export function factorOn(snapshot: Snapshot, bond: Bond, day: Day): Decimal {
  return latest(snapshot.about('writedowns', bond.id), day)?.factor ?? '1';
}

/** The interest on `face` from `start` up to the day before `end`, within one coupon period. */
export function interestOn(snapshot: Snapshot, bond: Bond, face: Big, start: Day, end: Day): Big {
  const spread = start < bond.maturity ? bond.spread : bond.extensionSpread;
  if (spread === undefined || start >= end) return ZERO;

  const writeDownDates = snapshot.about('writedowns', bond.id).map(({ date }) => date);
  const breaks = [start, ...writeDownDates.filter((date) => date > start && date < end), end];
  let rateDays = ZERO;
  for (const [index, to] of breaks.slice(1).entries()) {
    const from = breaks[index];
    const spreadDays = fromNumber(daysBetween(from, to)).times(spread);
    const indexDays = bond.index ? indexRateDays(snapshot, bond.index, from, to) : ZERO;
    rateDays = rateDays.plus(spreadDays.plus(indexDays).times(factorOn(snapshot, bond, from)));
  }
  return face.times(rateDays).div(DAYS_PER_YEAR);
}

/** The sum of an index's daily rates from `from` up to the day before `to`. */
function indexRateDays(snapshot: Snapshot, index: string, from: Day, to: Day): Big {
  const rates = snapshot.about('rates', index);
  if (countUpTo(rates, from) === 0) {
    throw new Refusal({
      place: index,
      cause: `There is no rate on or before ${formatDay(from)}, when a bond's coupon starts.`,
      remedy: 'Add a rate for this index from that day.',
    });
  }
  return rateDaysBefore(rates, to).minus(rateDaysBefore(rates, from));
}

/** Running sums, so that a coupon costs the same however many rates the book holds. */
interface RateDays {
  atEachRate: Big[];
  byDay: Map<Day, Big>;
}

const rateDaysByIndex = new WeakMap<readonly IndexRate[], RateDays>();

function rateDaysSince({ date, rate }: IndexRate, end: Day): Big {
  return fromNumber(daysBetween(date, end)).times(rate);
}

function rateDaysBefore(rates: readonly IndexRate[], day: Day): Big {
  const { atEachRate, byDay } = remembered(rateDaysByIndex, rates, () => {
    const sums = [ZERO];
    for (const [index, next] of rates.slice(1).entries()) {
      sums.push(sums[index].plus(rateDaysSince(rates[index], next.date)));
    }
    return { atEachRate: sums, byDay: new Map<Day, Big>() };
  });
  return remembered(byDay, day, () => {
    const last = countUpTo(rates, day) - 1;
    return atEachRate[last].plus(rateDaysSince(rates[last], day));
  });
}
