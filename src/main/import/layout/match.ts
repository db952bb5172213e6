// Which heading feeds each of a kind's columns.
import type { RowKind } from '@domain/facts/types';
import type { Heading } from '../../sheets/layout/headings';
import {
  isHeaded,
  type Mapping,
  matchHeadings,
  type Rival,
  type SoughtColumn,
  twoHeadings,
} from '../../sheets/recipe/match';
import { takesUnit } from '../cells/read-figure';
import { SPECS } from '../columns';
import { type ImportField, isFigure } from '../columns/column';
import { READING_RULES } from '../kinds';
import { basisIn } from '../recipe/basis';
import type { ColumnMatch } from '../recipe/proposal';

function sought(column: ImportField): SoughtColumn {
  const { name, label, aliases, notWith = [] } = column;
  const fits = ({ words, ownUnit }: Heading): boolean =>
    !notWith.some((word) => words.includes(word)) &&
    (!ownUnit || !isFigure(column) || takesUnit(column, ownUnit));
  return { name, headings: [name, label, ...aliases], fits };
}

/** With no loss table beside it, "Covered perils" is how many registers head their perils. */
function isExpected(
  { name, goesWith }: ImportField,
  columns: ImportField[],
  headings: Heading[],
): boolean {
  const other = columns.find((column) => column.name === goesWith);
  return (
    !other || headings.some((each) => each.title === name || isHeaded(each, sought(other).headings))
  );
}

export function matchColumns(
  kind: RowKind,
  headings: Heading[],
  mapping: Mapping = {},
): ColumnMatch {
  const { columns } = SPECS[kind];
  const expected = columns.filter(
    (column) => column.name in mapping || isExpected(column, columns, headings),
  );
  const { sources, rivals, errors } = matchHeadings(expected.map(sought), headings, mapping);
  for (const column of columns) {
    const heading = sources.get(column.name);
    const equal =
      heading && rivals.get(column.name)?.find((each) => isAsLikely(each, column, heading));
    if (equal) errors.push(twoHeadings(column.name, heading, equal.heading));
  }
  // Backwards, so that the fund's own reserve comes before a loss that is only a last resort.
  for (const column of columns.toReversed()) {
    const { name, insteadOf = name } = column;
    if (sources.has(name) || sources.has(insteadOf) || name in mapping) continue;
    const heading = lastResortFor(column, headings);
    if (heading) sources.set(name, heading);
  }
  READING_RULES[kind]?.match?.(sources, headings, mapping);
  const isNeeded = ({ isRequired, needsHeading = false, unlessWith = '' }: ImportField): boolean =>
    isRequired || (needsHeading && !sources.has(unlessWith));
  const missing = columns.filter((column) => isNeeded(column) && !sources.has(column.name));
  return { kind, sources, rivals, missing, errors };
}

/** Adds the columns that are only checked, from the headings that are left. */
export function withChecks(match: ColumnMatch, headings: Heading[], mapping: Mapping): ColumnMatch {
  const taken = [...match.sources.values()];
  const checks = (SPECS[match.kind].checks ?? []).map((column) => {
    const { fits, ...names } = sought(column);
    const isWanted = !column.insteadOf || !match.sources.has(column.insteadOf);
    const isFree = (heading: Heading): boolean =>
      isWanted && !taken.includes(heading) && !(heading.holdsWords && isFigure(column));
    return { ...names, fits: (heading: Heading) => isFree(heading) && !!fits?.(heading) };
  });
  const { sources, errors } = matchHeadings(checks, headings, mapping);
  return {
    ...match,
    sources: new Map([...match.sources, ...sources]),
    errors: [...match.errors, ...errors],
  };
}

function lastResortFor(column: ImportField, headings: Heading[]): Heading | undefined {
  const { lastResort = [], ownShare = [], ifWords = [] } = column;
  const named = (name: string): Heading[] => headings.filter((each) => isHeaded(each, [name]));
  return [
    ...lastResort.flatMap(named).filter(({ holdsWords }) => !holdsWords || !isFigure(column)),
    ...ownShare.flatMap(named),
    ...ifWords.flatMap(named).filter(({ holdsWords }) => holdsWords),
  ].at(0);
}

/** Between two other names for a figure or a date, the order of a list is no reason to choose. */
function isAsLikely(rival: Rival, column: ImportField, chosen: Heading): boolean {
  // "Paid (our share)" beside "Paid (100%)" is the same amount again.
  const [basis, ofChosen] = [rival.heading, chosen].map(({ title }) => basisIn(title));
  if (column.keptAt && basis && ofChosen && basis !== ofChosen) return false;
  // Beside a "Bid price", a plain "Bid" may well be the spread.
  if (rival.isTwin || (column.type === 'price' && rival.heading.words.includes(column.name)))
    return true;
  return rival.isAsLikely && (isFigure(column) || column.type === 'date');
}
