// What a bond earns, within one coupon period.
import { between, unique } from '../../basics/collections';
import { addDays, type Day } from '../../basics/day';
import { type Big, big, type Decimal, fromNumber, max, sumOf, ZERO } from '../../basics/decimal';
import type { Snapshot } from '../../facts/snapshot';
import type { Bond } from '../../facts/types';
import { indexRateDays, indexRateOn } from './index-rates';
import { daysEarning, daysPerYear } from './day-count';
import { factorOn, maturityOf, spreadOn } from './terms';

/** From `from` up to the day before `to`, in a period that began on `start`. */
export interface AccrualPeriod {
  start: Day;
  from: Day;
  to: Day;
}

/** Nothing after maturity, unless the bond has an extension spread. */
export function spreadEarned(snapshot: Snapshot, bond: Bond, day: Day): Decimal | undefined {
  return day < maturityOf(snapshot, bond) ? spreadOn(snapshot, bond, day) : bond.extensionSpread;
}

/** The index that `day` earns, in a period that began on `start`. */
export function indexEarned(snapshot: Snapshot, bond: Bond, start: Day, day: Day): Big {
  if (!bond.index) return ZERO;
  const rate = big(indexRateOn(snapshot, bond.index, bond.fixing === 'period' ? start : day));
  return bond.indexFloor === undefined ? rate : max(rate, big(bond.indexFloor));
}

function cutAt(
  { start, from, to }: AccrualPeriod,
  changes: readonly (readonly { date: Day }[])[],
): AccrualPeriod[] {
  const within = changes.flatMap((facts) => between(facts, from, addDays(to, -1)));
  const firstDays = unique([from, ...within.map(({ date }) => date)]).sort();
  return firstDays.map((first, index) => ({ start, from: first, to: firstDays[index + 1] ?? to }));
}

function changesOfTerms(snapshot: Snapshot, { id }: Bond): (readonly { date: Day }[])[] {
  return [snapshot.about('writedowns', id), snapshot.about('resets', id)];
}

/** Cut wherever the principal, the spread or the index changes, so that each earns evenly. */
export function evenStretches(
  snapshot: Snapshot,
  bond: Bond,
  whole: AccrualPeriod,
): AccrualPeriod[] {
  const rates = bond.index && bond.fixing !== 'period' ? snapshot.about('rates', bond.index) : [];
  return cutAt(whole, [...changesOfTerms(snapshot, bond), rates]);
}

/** The interest on an original `face`, not rounded. */
export function interestOn(snapshot: Snapshot, bond: Bond, face: Big, whole: AccrualPeriod): Big {
  if (whole.from >= whole.to || spreadEarned(snapshot, bond, whole.start) === undefined)
    return ZERO;
  // An index that is simply added up day by day has running sums, however often it changes.
  const isPlain =
    bond.fixing !== 'period' && bond.indexFloor === undefined && bond.dayCount !== '30/360';
  const stretches = isPlain
    ? cutAt(whole, changesOfTerms(snapshot, bond))
    : evenStretches(snapshot, bond, whole);
  const rateDays = sumOf(stretches, ({ start, from, to }) => {
    const days = fromNumber(daysEarning(bond, start, from, to));
    const indexDays =
      isPlain && bond.index
        ? indexRateDays(snapshot, bond.index, from, to)
        : indexEarned(snapshot, bond, start, from).times(days);
    const spreadDays = days.times(spreadEarned(snapshot, bond, from) ?? '0');
    return spreadDays.plus(indexDays).times(factorOn(snapshot, bond, from));
  });
  return face.times(rateDays).div(fromNumber(daysPerYear(bond)));
}
