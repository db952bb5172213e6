// What an index's rates earn, by its terms.
import { countUpTo, latest, remembered } from '../basics/collections';
import { addDays, type Day, daysBetween, laterOf, weekdayOf } from '../basics/day';
import { type Big, big, type Decimal, fromNumber, max, ONE, ZERO } from '../basics/decimal';
import { formatCount, formatDay } from '../basics/format';
import { basisOf } from './indexes';
import type { Snapshot } from './snapshot';
import type { IndexRate, IndexTerms } from './types';

const FRIDAY = 5;
/** An index that is published daily has no longer gap between two rates, even at Easter. */
const LONGEST_BREAK = 5;
const GROWTH_PLACES = 24;

/** A weekday that a daily index skips is one of its holidays. It reads no rate after `day`. */
function isBusinessDay(published: readonly IndexRate[], day: Day): boolean {
  if (weekdayOf(day) > FRIDAY) return false;
  const count = countUpTo(published, day);
  if (count < 2) return true;
  const [before, last] = [published[count - 2].date, published[count - 1].date];
  const isDaily = daysBetween(before, last) <= LONGEST_BREAK;
  return last === day || !isDaily || daysBetween(last, day) >= LONGEST_BREAK;
}

function lagged(published: readonly IndexRate[], lag: number): readonly IndexRate[] {
  if (lag === 0) return published;
  return published.map((rate) => {
    let { date } = rate;
    for (let left = lag; left > 0;) {
      date = addDays(date, 1);
      if (isBusinessDay(published, date)) left -= 1;
    }
    return { ...rate, date };
  });
}

function rateDaysSince({ date, rate }: IndexRate, end: Day): Big {
  return fromNumber(daysBetween(date, end)).times(rate);
}

/** Its sums are running ones, so that a coupon costs the same however many rates the book holds. */
export class IndexRates {
  /** Absent for an index with no row in `indexes`, which takes the year of whatever earns it. */
  readonly terms?: IndexTerms;
  /** Each is dated on the first day that earns it, which is after its lag. */
  readonly rates: readonly IndexRate[];
  readonly basis: number;
  readonly compounds: boolean;
  private readonly sumsAtRates = [ZERO];
  private readonly sumsByDay = new Map<Day, Big>();
  private readonly growthByStart = new Map<string, Big[]>();

  constructor(snapshot: Snapshot, index: string) {
    this.terms = snapshot.find('indexes', index);
    this.rates = lagged(snapshot.about('rates', index), this.terms?.lag ?? 0);
    this.basis = basisOf(snapshot, index);
    this.compounds = this.terms?.compounding === 'daily';
  }

  /** The sums below need one on their first day. */
  rateOn(day: Day): Decimal | undefined {
    return latest(this.rates, day)?.rate;
  }

  /** The sum of each day's rate, from `from` up to the day before `to`. */
  rateDays(from: Day, to: Day): Big {
    return this.rateDaysBefore(to).minus(this.rateDaysBefore(from));
  }

  /** What 1 has grown to by `day`, if each rate's simple interest since `start` is added to it. */
  compounded(start: Day, day: Day, floor?: Decimal): Big {
    const { rates } = this;
    const [first, last] = [start, day].map((each) => countUpTo(rates, each) - 1);
    const grown = (growth: Big, { date, rate }: IndexRate, end: Day): Big => {
      const days = fromNumber(daysBetween(laterOf(date, start), end));
      const earned = max(big(rate), big(floor ?? rate)).times(days);
      return growth.plus(growth.times(earned).div(fromNumber(this.basis))).round(GROWTH_PLACES);
    };
    const atRates = remembered(this.growthByStart, `${start} ${floor}`, () => [ONE]);
    for (let at = first + atRates.length - 1; at < last; at += 1) {
      atRates.push(grown(atRates[at - first], rates[at], rates[at + 1].date));
    }
    return grown(atRates[last - first], rates[last], day);
  }

  /** The interest on 1 from `from` up to the day before `to`, by the index's own terms. */
  earned(from: Day, to: Day): Big {
    if (this.compounds) return this.compounded(from, to).minus(ONE);
    return this.rateDays(from, to).div(fromNumber(this.basis));
  }

  private rateDaysBefore(day: Day): Big {
    const { rates, sumsAtRates: sums } = this;
    return remembered(this.sumsByDay, day, () => {
      const last = countUpTo(rates, day) - 1;
      for (let at = sums.length - 1; at < last; at += 1) {
        sums.push(sums[at].plus(rateDaysSince(rates[at], rates[at + 1].date)));
      }
      return sums[last].plus(rateDaysSince(rates[last], day));
    });
  }
}

const bySnapshot = new WeakMap<Snapshot, Map<string, IndexRates>>();

export function ratesOf(snapshot: Snapshot, index: string): IndexRates {
  const byIndex = remembered(bySnapshot, snapshot, () => new Map<string, IndexRates>());
  return remembered(byIndex, index, () => new IndexRates(snapshot, index));
}

/** Which rate `day` needs, to end a sentence that says it is missing. */
export function rateNeededOn({ terms }: IndexRates, day: Day): string {
  if (!terms?.lag) return `on or before ${formatDay(day)}`;
  return `from at least ${formatCount(terms.lag, 'business day')} before ${formatDay(day)}`;
}
