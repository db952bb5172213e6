// A schedule of deals may give the rate on line, where the book keeps the premium.
import { daysBetween } from '@domain/basics/day';
import { isBlank } from '../cells/read-cell';
import { columnOf } from '../columns';
import type { Proposal } from '../recipe/proposal';
import type { FieldRecipe } from '../recipe/recipe';
import { factOf, figureOf, isFinal, reject, type TypedRow } from '../typed-row';
import type { Reading } from './rules';

const [LIMIT, PREMIUM, RATE] = ['limit', 'premium', 'rate_on_line'].map((name) =>
  columnOf('contracts', name),
);
/** The days from inception to expiry of a year's cover, however its ends are counted. */
const [SHORTEST_YEAR, LONGEST_YEAR] = [364, 366];

function isRead({ column, value }: FieldRecipe): boolean {
  return (column ?? value) !== undefined;
}

export function proposeRateOnLine({ recipe: { fields, titles }, errors, notes }: Proposal): void {
  const { premium, rate_on_line: rate } = fields;
  if (!isRead(rate)) return;
  if (isRead(premium)) {
    const cause = 'The premium is read too, and only one of the two can give it.';
    errors.push({ field: RATE.name, cause, remedy: 'Read one, and ignore the other.' });
    return;
  }
  // It is worked out once the limit has been read.
  premium.blank = '0';
  const title = rate.column === undefined ? 'the rate on line' : `"${titles[rate.column]}"`;
  notes.push(`The premium is the limit times ${title}.`);
}

export function takePremium(row: TypedRow, { recipe, sources }: Reading): void {
  if (!isRead(recipe.fields.rate_on_line) || isFinal(sources.premium)) return;
  const [limit, rate] = [figureOf(row, LIMIT), figureOf(row, RATE)];
  const { inception, expiry } = factOf<'contracts'>(row);
  const days = inception && expiry ? daysBetween(inception, expiry) : SHORTEST_YEAR;
  const remedy = 'Give the premium for the whole term.';
  delete row.values.premium;
  if (isBlank(sources.rate_on_line.cell, RATE)) {
    reject(row, PREMIUM, { cause: 'The row has no rate on line.', remedy });
  } else if (days < SHORTEST_YEAR || days > LONGEST_YEAR) {
    const cause = 'The term is not a year, so the rate on line may be for a year or for all of it.';
    reject(row, PREMIUM, { cause, remedy });
  } else if (limit && rate) row.values.premium = limit.times(rate).toFixed();
  else row.unread = { ...row.unread, premium: '' };

  // It is at whatever share the limit is.
  const ofLimit = row.asWritten?.find(({ column }) => column === LIMIT.name);
  if (ofLimit) row.asWritten?.push({ ...ofLimit, column: PREMIUM.name });
}
