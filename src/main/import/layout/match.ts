import { remembered } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import type { RowKind } from '@domain/facts/types';
import { wordKey } from '../../sheets/cells/words';
import { speltOutKey } from '../../sheets/layout/abbreviations';
import type { Heading } from '../../sheets/layout/headings';
import { takesUnit } from '../cells/read-figure';
import { columnOf, SPECS } from '../columns';
import { type ImportField, isFigure } from '../columns/column';
import type { Mapping } from '../options';
import { basisIn } from './basis';
import { quotationHeading, rateColumnsIn } from './rate-columns';

/** Which of a file's columns feed the columns of one kind. */
export interface ColumnMatch {
  kind: RowKind;
  sources: Map<ImportField, Heading>;
  /** Other headings that could be each column, by its name, the likeliest first. */
  rivals: Map<string, Heading[]>;
  /** The columns that must have a heading, and have none. */
  missing: ImportField[];
  errors: Message[];
}

interface Candidate {
  column: ImportField;
  heading: Heading;
  /** 0 for the column's own name, and more for each less likely one. */
  rank: number;
}

/** A heading that matches only without its group's comes after any that matches whole. */
const WITHOUT_GROUP = 100;
/** And one that matches only once it is spelt out comes after those. */
const SPELT_OUT = 200;
const keysByColumn = new Map<ImportField, [keys: string[], speltKeys: string[]]>();
const keysByName = new Map<string, [key: string, speltKey: string]>();

function rankOf(column: ImportField, heading: Heading): number {
  if (column.notWith?.some((word) => heading.words.includes(word))) return -1;
  if (heading.ownUnit && isFigure(column) && !takesUnit(column, heading.ownUnit)) return -1;
  const [keys, speltKeys] = remembered(keysByColumn, column, () => {
    const names = [column.name, column.label, ...column.aliases];
    return [names.map(wordKey), names.map(speltOutKey)];
  });
  const [plain, spelt] = [rankAmong(keys, heading.keys), rankAmong(speltKeys, heading.speltKeys)];
  return plain >= 0 || spelt < 0 ? plain : SPELT_OUT + spelt;
}

function rankAmong(keys: string[], ofHeading: string[]): number {
  const [whole, alone] = ofHeading.map((key) => keys.indexOf(key));
  if (whole >= 0 || alone < 0) return whole;
  return WITHOUT_GROUP + alone;
}

/** Whether a heading is one of `names`, whatever currency or unit it adds. */
export function isHeaded(heading: Heading, names: string[]): boolean {
  const { keys, speltKeys, words, currency } = heading;
  const whole = words.filter((word) => word.toUpperCase() !== currency).join('');
  return names.some((name) => {
    const [key, spelt] = remembered(keysByName, name, () => [wordKey(name), speltOutKey(name)]);
    return key === whole || keys.includes(key) || speltKeys.includes(spelt);
  });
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

/** "Paid (our share)" beside "Paid (100%)" is the same amount again, and no rival. */
function isRival({ column, heading, rank }: Candidate, winner: Candidate): boolean {
  if (column !== winner.column || (rank >= SPELT_OUT && winner.rank < SPELT_OUT)) return false;
  const [basis, ofWinner] = [heading, winner.heading].map(({ title }) => basisIn(title));
  return !column.keptAt || !basis || !ofWinner || basis === ofWinner;
}

/** With no column of currencies, the heading of each column of rates may name its own. */
function matchRateColumns(
  { kind, sources }: Pick<ColumnMatch, 'kind' | 'sources'>,
  headings: Heading[],
  mapping: Mapping,
): void {
  if (kind !== 'fx') return;
  const [currency, rate] = [columnOf(kind, 'currency'), columnOf(kind, 'rate')];
  const heading = sources.get(rate) ?? rateColumnsIn(headings).at(0);
  if (!heading || !quotationHeading(heading) || sources.has(currency)) return;
  if ('currency' in mapping || mapping.rate === null) return;
  sources.set(currency, heading).set(rate, heading);
}

export function matchColumns(
  kind: RowKind,
  headings: Heading[],
  mapping: Mapping = {},
): ColumnMatch {
  const { columns } = SPECS[kind];
  const { sources, errors } = chosenByUser(columns, headings, mapping);
  const taken = new Set(sources.values());
  const candidates = columns
    .filter(({ name }) => !Object.hasOwn(mapping, name))
    .flatMap((column) =>
      headings.map((heading) => ({ column, heading, rank: rankOf(column, heading) })),
    )
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);

  const chosen: Candidate[] = [];
  for (const candidate of candidates) {
    if (sources.has(candidate.column) || taken.has(candidate.heading)) continue;
    sources.set(candidate.column, candidate.heading);
    taken.add(candidate.heading);
    chosen.push(candidate);
  }

  const rivals = new Map<string, Heading[]>();
  for (const winner of chosen) {
    const others = candidates.filter((each) => isRival(each, winner) && !taken.has(each.heading));
    rivals.set(
      winner.column.name,
      others.map(({ heading }) => heading),
    );
    const equal = others.find((other) => isAsLikely(other, winner));
    if (equal) errors.push(twoHeadings(winner.column, winner.heading, equal.heading));
  }
  const isFed = (name?: string): boolean => [...sources.keys()].some((each) => each.name === name);
  // Backwards, so that the fund's own reserve comes before a loss that is only a last resort.
  for (const column of columns.toReversed()) {
    if (isFed(column.name) || isFed(column.insteadOf) || column.name in mapping) continue;
    const heading = lastResortFor(column, headings);
    if (heading) sources.set(column, heading);
  }
  matchRateColumns({ kind, sources }, headings, mapping);
  const missing = columns.filter((c) => (c.isRequired || c.needsHeading) && !sources.has(c));
  return { kind, sources, rivals, missing, errors };
}

/** Between two other names for a figure or a date, the order of a list is no reason to choose. */
function isAsLikely(other: Candidate, winner: Candidate): boolean {
  if (other.rank === winner.rank) return true;
  // Beside a "Bid price", a plain "Bid" may well be the spread.
  const { column } = winner;
  if (column.type === 'price' && other.heading.words.includes(column.name)) return true;
  const isOwnName = winner.rank % WITHOUT_GROUP === 0;
  return !isOwnName && (isFigure(column) || column.type === 'date');
}

export function twoHeadings(column: ImportField, ...headings: [Heading, Heading]): Message {
  const [first, second] = headings.map(
    ({ index, title }) => `column ${columnLetter(index)} ("${title}")`,
  );
  return {
    field: column.name,
    cause: `Both ${first} and ${second} could be this.`,
    remedy: 'Say which column to read.',
  };
}

function chosenByUser(
  columns: ImportField[],
  headings: Heading[],
  mapping: Mapping,
): Pick<ColumnMatch, 'sources' | 'errors'> {
  const sources = new Map<ImportField, Heading>();
  const errors: Message[] = [];
  for (const [field, choice] of Object.entries(mapping)) {
    const column = columns.find(({ name }) => name === field);
    const heading = choice === null ? undefined : headingChosen(headings, choice);
    if (column && heading) sources.set(column, heading);
    else if (column && choice !== null) {
      const cause = `The file has no column "${choice}".`;
      errors.push({ field, cause, remedy: 'Give its heading or its letter.' });
    }
  }
  return { sources, errors };
}

function headingChosen(headings: Heading[], choice: number | string): Heading | undefined {
  if (typeof choice === 'number') return headings.at(choice);
  return (
    headings.find(({ title }) => title.toLowerCase() === choice.toLowerCase()) ??
    headings.find(({ index }) => columnLetter(index) === choice.toUpperCase())
  );
}
