// Rows that share a key but differ elsewhere are lots. They are added where that makes sense, and never dropped.
import { groupBy } from '@domain/basics/collections';
import { sumOf } from '@domain/basics/decimal';
import type { Message } from '@domain/basics/refusal';
import { canonical, keyOf } from '@domain/facts/identity';
import { SPECS } from '../columns';
import { isFigure } from '../columns/column';
import { listed } from '../notes';
import { factOf } from '../typed-row';
import type { GradedPart, GradedRow } from './graded';

/** Adds each lot to the first with its key, and takes it out of the part. */
export function withLotsAdded(part: GradedPart): GradedPart {
  const { columns, isMarketData } = SPECS[part.kind];
  if (isMarketData || part.addsOnly || !columns.some(isFigure)) return part;
  const sums = columns.filter(({ addsUp }) => addsUp).map(({ field }) => field);
  const termsOf = ({ values }: GradedRow): string =>
    canonical(
      Object.fromEntries(Object.entries(values).filter(([field]) => !sums.includes(field))),
    );
  const keyed = part.rows.filter(({ errors, rest }) => errors.length === 0 && rest !== undefined);
  const [added, differences]: [GradedRow[][], Message[]] = [[], []];

  for (const rows of groupBy(keyed, (row) => keyOf(part.kind, factOf(row))).values()) {
    const [first, ...others] = rows;
    if (others.length === 0 || others.some((row) => termsOf(row) !== termsOf(first))) continue;
    if (sums.length === 0) {
      const cause = `Row ${first.line} is about the same thing, and differs in a column that is not read.`;
      for (const row of others.filter(({ rest }) => rest !== first.rest))
        row.errors = [{ cause, remedy: 'Keep one of the two rows, or make one row of both.' }];
      continue;
    }
    // With nothing to tell two rows apart, the second may be a copy.
    const [twin, copy] =
      [...groupBy(rows, ({ rest, values }) => rest + canonical(values)).values()].find(
        ({ length }) => length > 1,
      ) ?? [];
    if (twin && copy) {
      differences.push({
        cause: `Rows ${twin.line} and ${copy.line} are the very same, so they may be two lots or one row twice.`,
        remedy: `Leave one out with --skip-row ${copy.line}, or add them with --accept-differences.`,
      });
    }
    for (const field of sums) {
      const figures = rows.flatMap(({ values }) => (values[field] as string | undefined) ?? []);
      if (figures.length > 0) first.values[field] = sumOf(figures, (figure) => figure).toFixed();
    }
    added.push(rows);
  }

  const absorbed = new Set(added.flatMap((rows) => rows.slice(1)));
  const lines = added.map((rows) => `rows ${rows.map(({ line }) => line).join(' + ')}`);
  return {
    ...part,
    rows: part.rows.filter((row) => !absorbed.has(row)),
    differences: [...part.differences, ...differences],
    notes: [...part.notes, ...listed('Added up as lots', lines)],
  };
}
