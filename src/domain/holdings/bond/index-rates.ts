import { countUpTo, latest, remembered } from '../../basics/collections';
import { type Day, daysBetween } from '../../basics/day';
import { type Big, type Decimal, fromNumber, ZERO } from '../../basics/decimal';
import { formatDay } from '../../basics/format';
import { Refusal } from '../../basics/refusal';
import type { Snapshot } from '../../facts/snapshot';
import type { IndexRate } from '../../facts/types';

function noRate(index: string, day: Day): Refusal {
  return new Refusal({
    place: index,
    cause: `There is no rate on or before ${formatDay(day)}, when a bond's coupon starts.`,
    remedy: 'Add a rate for this index from that day.',
  });
}

export function indexRateOn(snapshot: Snapshot, index: string, day: Day): Decimal {
  const fixing = latest(snapshot.about('rates', index), day);
  if (!fixing) throw noRate(index, day);
  return fixing.rate;
}

/** The sum of an index's daily rates from `from` up to the day before `to`. */
export function indexRateDays(snapshot: Snapshot, index: string, from: Day, to: Day): Big {
  const rates = snapshot.about('rates', index);
  if (countUpTo(rates, from) === 0) throw noRate(index, from);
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
