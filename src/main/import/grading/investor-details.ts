// A register or an order may give an investor's name and number, which later files will use alone.
import { unique } from '@domain/basics/collections';
import { formatCount } from '@domain/basics/format';
import { canonical } from '@domain/facts/identity';
import type { Book } from '../../book/book';
import type { Edit } from '../../book/fact-log';
import type { InvestorNames } from '../investor-names';
import type { GradedPart } from './graded';

const DETAILS = ['name', 'reference'] as const;

/** A list of details with no column for a name or a number leaves those that are known. */
export function keepKnownDetails(parts: readonly GradedPart[], known: InvestorNames): void {
  for (const { recipe, rows } of parts.filter(({ kind }) => kind === 'investors')) {
    const lacking = DETAILS.filter((field) => {
      const { column } = recipe.fields[field];
      return column === undefined || column === recipe.fields.investor.column;
    });
    for (const { values } of rows) {
      const details = known.detailsOf(values.investor as string);
      for (const field of lacking)
        if (details?.[field] !== undefined) values[field] ??= details[field];
    }
  }
}

/** Gives each part the details that it adds to the book's. They only fill blanks. */
export function withInvestorDetails(
  parts: readonly GradedPart[],
  book: Book,
  known: InvestorNames,
): GradedPart[] {
  const investorsOf = ({ rows }: GradedPart): string[] =>
    unique(
      rows.flatMap(({ values: { investor } }) => (typeof investor === 'string' ? investor : [])),
    );
  const done = new Set(parts.filter(({ kind }) => kind === 'investors').flatMap(investorsOf));
  return parts.map((part) => {
    if (part.kind !== 'register' && part.kind !== 'dealing') return part;
    const standing = new Map(
      book.facts.standing('investors').map((row) => [row.fact.investor, row]),
    );
    const details = investorsOf(part).flatMap((investor): Edit[] => {
      if (done.has(investor)) return [];
      done.add(investor);
      const old = standing.get(investor);
      const before = old?.fact ?? { investor };
      const fact = { ...known.detailsOf(investor), ...before };
      return canonical(fact) === canonical(before)
        ? []
        : [{ kind: 'investors', fact, replaces: old?.id }];
    });
    if (details.length === 0) return part;
    const note = `The name or number of ${formatCount(details.length, 'investor')} is kept under Investor details.`;
    return { ...part, details, notes: [...part.notes, note] };
  });
}
