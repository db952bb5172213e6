// What a bond earns, within one coupon period.
import { between, groupBy, unique } from '../../basics/collections';
import { addDays, type Day, daysBetween } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, max, sumOf, ZERO } from '../../basics/decimal';
import { Refusal } from '../../basics/refusal';
import { type IndexRates, rateNeededOn, ratesOf } from '../../facts/index-rates';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { changesOfYear, daysEarning, daysPerYear, hasMonthsOf30 } from './day-count';
import { accrualDay, factorOn, spreadOn } from './terms';

/** From `from` up to the day before `to`, in a period that began on `start`. */
export interface AccrualPeriod {
  start: Day;
  from: Day;
  to: Day;
}

/** Nothing after maturity, unless the bond has an extension spread. */
export function spreadEarned(snapshot: Snapshot, bond: Bond, day: Day): Decimal | undefined {
  const hasMatured = day >= accrualDay(snapshot, bond, bond.maturity);
  return hasMatured ? bond.extensionSpread : spreadOn(snapshot, bond, day);
}

function rateOn(snapshot: Snapshot, index: string, day: Day): Big {
  const rates = ratesOf(snapshot, index);
  const rate = rates.rateOn(day);
  if (rate !== undefined) return big(rate);
  throw new Refusal({
    place: index,
    cause: `There is no rate ${rateNeededOn(rates, day)}, when a bond's coupon starts.`,
    remedy: 'Add a rate for this index from that day.',
  });
}

/** The index that `day` earns, in a period that began on `start`. */
export function indexEarned(snapshot: Snapshot, bond: Bond, start: Day, day: Day): Big {
  if (!bond.index) return ZERO;
  const rate = rateOn(snapshot, bond.index, bond.fixing === 'period' ? start : day);
  return bond.indexFloor === undefined ? rate : max(rate, big(bond.indexFloor));
}

/** Its index, if that has terms of its own. Any other is counted as the spread is. */
export function indexWithTerms(snapshot: Snapshot, { index }: Bond): IndexRates | undefined {
  const rates = index === undefined ? undefined : ratesOf(snapshot, index);
  return rates?.terms && rates;
}

/** A rate that is fixed for the whole period has nothing to compound with. */
export function compounds(snapshot: Snapshot, bond: Bond): boolean {
  return bond.fixing !== 'period' && (indexWithTerms(snapshot, bond)?.compounds ?? false);
}

function cutAt(
  { start, from, to }: AccrualPeriod,
  changes: readonly (readonly { date: Day }[])[],
): AccrualPeriod[] {
  const within = changes.flatMap((facts) => between(facts, from, addDays(to, -1)));
  const firstDays = unique([from, ...within.map(({ date }) => date)]).sort();
  return firstDays.map((first, index) => ({ start, from: first, to: firstDays[index + 1] ?? to }));
}

/** Cut wherever the principal, the spread or the length of the year changes. */
export function stretchesOfTerms(
  snapshot: Snapshot,
  bond: Bond,
  whole: AccrualPeriod,
): AccrualPeriod[] {
  return cutAt(whole, [
    snapshot.about('writedowns', bond.id),
    snapshot.about('resets', bond.id),
    changesOfYear(snapshot, bond, whole.from, whole.to),
  ]);
}

/** Cut wherever the index changes. */
export function stretchesOfIndex(
  snapshot: Snapshot,
  { index, fixing }: Bond,
  whole: AccrualPeriod,
): AccrualPeriod[] {
  return index && fixing !== 'period' ? cutAt(whole, [ratesOf(snapshot, index).rates]) : [whole];
}

/** The sum of the index over the days that earn it. */
function indexDays(snapshot: Snapshot, bond: Bond, whole: AccrualPeriod): Big {
  const { index, fixing, indexFloor } = bond;
  if (!index) return ZERO;
  const countsEachDay = !hasMonthsOf30(bond) || indexWithTerms(snapshot, bond) !== undefined;
  // An index that is simply added up day by day has running sums, however often it changes.
  if (countsEachDay && fixing !== 'period' && indexFloor === undefined) {
    rateOn(snapshot, index, whole.from);
    return ratesOf(snapshot, index).rateDays(whole.from, whole.to);
  }
  return sumOf(stretchesOfIndex(snapshot, bond, whole), ({ start, from, to }) => {
    const days = countsEachDay ? daysBetween(from, to) : daysEarning(bond, start, from, to);
    return indexEarned(snapshot, bond, start, from).times(fromNumber(days));
  });
}

/** What 1 of principal earns of an index that has its own terms. */
export function indexInterest(snapshot: Snapshot, bond: Bond, stretch: AccrualPeriod): Big {
  const rates = indexWithTerms(snapshot, bond);
  if (!rates?.terms) return ZERO;
  if (!compounds(snapshot, bond)) {
    return indexDays(snapshot, bond, stretch).div(fromNumber(rates.basis));
  }
  const { start, from, to } = stretch;
  rateOn(snapshot, rates.terms.index, start);
  const grownBy = (day: Day): Big => rates.compounded(start, day, bond.indexFloor);
  return grownBy(to).minus(grownBy(from));
}

/** The interest on an original `face`, not rounded. */
export function interestOn(snapshot: Snapshot, bond: Bond, face: Big, whole: AccrualPeriod): Big {
  if (whole.from >= whole.to || spreadEarned(snapshot, bond, whole.start) === undefined)
    return ZERO;
  const stretches = stretchesOfTerms(snapshot, bond, whole);
  const isIndexApart = indexWithTerms(snapshot, bond) !== undefined;
  const rateDays = (stretch: AccrualPeriod): Big => {
    const { start, from, to } = stretch;
    const days = fromNumber(daysEarning(bond, start, from, to));
    const spreadDays = days.times(spreadEarned(snapshot, bond, from) ?? '0');
    const both = isIndexApart ? spreadDays : spreadDays.plus(indexDays(snapshot, bond, stretch));
    return both.times(factorOn(snapshot, bond, from));
  };
  const byYear = groupBy(stretches, ({ from }) => daysPerYear(snapshot, bond, from));
  const byDayCount = sumOf([...byYear], ([year, own]) =>
    face.times(sumOf(own, rateDays)).div(fromNumber(year)),
  );
  if (!isIndexApart) return byDayCount;
  const ofIndex = sumOf(stretches, (stretch) =>
    indexInterest(snapshot, bond, stretch).times(factorOn(snapshot, bond, stretch.from)),
  );
  return byDayCount.plus(face.times(ofIndex));
}
