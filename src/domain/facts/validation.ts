// The small rules that the checks share. Each gives its faults, so that all are reported at once.
import { unique } from '../basics/collections';
import type { Day } from '../basics/day';
import { big, type Decimal, ONE, ZERO } from '../basics/decimal';
import { formatDay, formatPercent } from '../basics/format';
import type { Message } from '../basics/refusal';
import { FLAT, isSeasonless } from './perils';
import type { Snapshot } from './snapshot';
import type { PerilWeight } from './types';

/** Checks one fact against a book that holds it. A fault's `field` is the file's column. */
export type RowCheck<Fact> = (fact: Fact, book: Snapshot) => Message[];

export function errorIf(isWrong: boolean, field: string, cause: string, remedy: string): Message[] {
  return isWrong ? [{ field, cause, remedy }] : [];
}

export function positive(field: string, value: Decimal | undefined): Message[] {
  const isWrong = value !== undefined && big(value).lte(ZERO);
  return errorIf(isWrong, field, `${value} is not above 0.`, 'Give a figure above 0.');
}

export function notNegative(field: string, value: Decimal | undefined): Message[] {
  const isWrong = value !== undefined && big(value).lt(ZERO);
  return errorIf(isWrong, field, `${value} is negative.`, 'Give it without a minus sign.');
}

/** A rate from 0% to 100%, less the end named by `but`. */
export function fraction(field: string, value: Decimal | undefined, but?: '0' | '1'): Message[] {
  if (value === undefined) return [];
  const rate = big(value);
  if (rate.gte(ZERO) && rate.lte(ONE) && !(but && rate.eq(but))) return [];
  const least = but === '0' ? 'above 0%' : 'of at least 0%';
  const most = but === '1' ? 'below 100%' : 'at most 100%';
  const cause = `${formatPercent(value)} is out of range.`;
  return [{ field, cause, remedy: `Give a rate ${least} and ${most}.` }];
}

export function unknown(field: string, what: string, name: string): Message {
  return {
    field,
    cause: `The book has no ${what} "${name}".`,
    remedy: `Check the spelling, or add the ${what} first.`,
  };
}

function curvesToUse(book: Snapshot): string {
  const seasonal = book.all('curves').flatMap(({ curve }) => (curve === FLAT ? [] : curve));
  const choices = [...unique(seasonal), `${FLAT} for a peril with no season`].join(', ');
  return `Add the curve first, or use one of these: ${choices}.`;
}

export function unknownPerils(perils: readonly PerilWeight[], book: Snapshot): Message[] {
  return perils
    .filter(({ curve }) => !isSeasonless(curve) && !book.find('curves', curve))
    .map(({ curve }) => ({ ...unknown('perils', 'curve', curve), remedy: curvesToUse(book) }));
}

export function settlesFrom({
  date,
  settleDate = date,
}: {
  date: Day;
  settleDate?: Day;
}): Message[] {
  const cause = `It settles on ${formatDay(settleDate)}, before its date, ${formatDay(date)}.`;
  return errorIf(settleDate < date, 'settle_date', cause, 'Correct one of the two dates.');
}
