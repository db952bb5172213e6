// A class's terms have dates, so that a new fee is not a correction of the past.
import { unique } from '../basics/collections';
import { addDays, type Day, daysBetween, earlierOf, laterOf } from '../basics/day';
import { type Big, fromNumber, sum } from '../basics/decimal';
import { formatClass } from '../basics/format';
import { Refusal } from '../basics/refusal';
import { classCurrency, classMethod } from '../facts/class-terms';
import { canonical } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { ShareClass } from '../facts/types';

export function classIds(snapshot: Snapshot): string[] {
  return unique(snapshot.all('classes').map((terms) => terms.class));
}

export type ClassTerms = ShareClass & Required<Pick<ShareClass, 'currency' | 'method'>>;

export function termsOn(snapshot: Snapshot, id: string, day: Day): ClassTerms {
  const terms = snapshot.inForce('classes', id, day);
  if (terms)
    return { ...terms, currency: classCurrency(snapshot, id), method: classMethod(snapshot, id) };
  const cause = 'Shares were issued in this class, but the book no longer has it.';
  throw new Refusal({ place: formatClass(id), cause, remedy: 'Add the class again.' });
}

/** The sum of each day's management fee rate, over the days after `after` and up to `last`. */
export function feeRateDays(snapshot: Snapshot, id: string, after: Day, last: Day): Big {
  const versions = snapshot.about('classes', id);
  const dayBefore = ({ effective = after }: ShareClass): Day => addDays(effective, -1);
  const spans = versions.map((terms, index) => {
    const next = versions.at(index + 1);
    const from = index === 0 ? after : laterOf(after, dayBefore(terms));
    const to = next ? earlierOf(last, dayBefore(next)) : last;
    return fromNumber(Math.max(daysBetween(from, to), 0)).times(terms.managementFee);
  });
  return sum(spans);
}

function performanceTerms(terms: ShareClass): string {
  const { managementFee, initialPrice, effective, currency, method, ...performance } = terms;
  const { noticeDays, lockUpMonths, ...fee } = performance;
  return canonical({ pocketFee: 'combined', ...fee });
}

/** Each day before a class's performance terms change. It is a year end for that class. */
export function lastDaysOfTerms(snapshot: Snapshot): { date: Day; class: string }[] {
  return classIds(snapshot).flatMap((id) => {
    const versions = snapshot.about('classes', id);
    return versions.slice(1).flatMap((terms, index) => {
      const hasChanged = performanceTerms(terms) !== performanceTerms(versions[index]);
      return hasChanged && terms.effective ? { date: addDays(terms.effective, -1), class: id } : [];
    });
  });
}
