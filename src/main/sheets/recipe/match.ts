// Which heading feeds each column, for rows and loss tables alike.
import { remembered } from '@domain/basics/collections';
import type { Message } from '@domain/basics/refusal';
import { columnLetter } from '@domain/basics/spelling';
import { wordKey } from '../cells/words';
import { speltOutKey } from '../layout/abbreviations';
import type { Heading } from '../layout/headings';

/** For a column's name: the file's column by position, heading or letter, or null for none. */
export type Mapping = Record<string, number | string | null>;

export interface SoughtColumn {
  name: string;
  /** Its headings, the likeliest first. */
  headings: string[];
  /** False for a heading that means something else, whatever its name. */
  fits?(heading: Heading): boolean;
}

export interface Rival {
  heading: Heading;
  /** The same heading twice. */
  isTwin: boolean;
  /** Only the order of a list sets it behind the one that was chosen. */
  isAsLikely: boolean;
}

export interface HeadingMatch {
  sources: Map<string, Heading>;
  /** The other headings that could feed each column, the likeliest first. */
  rivals: Map<string, Rival[]>;
  errors: Message[];
}

/** A heading that matches only without its group's comes after any that matches whole. */
const WITHOUT_GROUP = 1000;
/** And one that matches only once it is spelt out comes after those. */
const SPELT_OUT = 2000;
const keysByName = new Map<string, [key: string, speltKey: string]>();

/** 0 for the first of `names`, more for each less likely one, and -1 for none. */
function rankOf({ keys, speltKeys, words, currency }: Heading, names: string[]): number {
  const known = names.map((name) =>
    remembered(keysByName, name, () => [wordKey(name), speltOutKey(name)]),
  );
  // The words as they stand count too, since `STD DEV` starts with a currency's code.
  const whole = [
    keys[0],
    words.join(''),
    words.filter((w) => w.toUpperCase() !== currency).join(''),
  ];
  const ranks = [
    [0, known.findIndex(([key]) => whole.includes(key))],
    [WITHOUT_GROUP, known.findIndex(([key]) => key === keys[1])],
    [SPELT_OUT, known.findIndex(([, key]) => key === speltKeys[0])],
    [SPELT_OUT + WITHOUT_GROUP, known.findIndex(([, key]) => key === speltKeys[1])],
  ];
  const [start, place] = ranks.find(([, found]) => found >= 0) ?? [0, -1];
  return start + place;
}

/** Whether a heading is one of `names`, whatever currency or unit it adds. */
export function isHeaded(heading: Heading, names: string[]): boolean {
  return rankOf(heading, names) >= 0;
}

/** A heading by its position, its title or its letter. */
export function headingChosen(headings: Heading[], choice: number | string): Heading | undefined {
  if (typeof choice === 'number') return headings.at(choice);
  return (
    headings.find(({ title }) => title.toLowerCase() === choice.trim().toLowerCase()) ??
    headings.find(({ index }) => columnLetter(index) === choice.toUpperCase())
  );
}

export function noSuchHeading(choice: number | string, field?: string): Message {
  const cause = `The file has no column "${choice}".`;
  return { field, cause, remedy: 'Give its heading or its letter.' };
}

export function twoHeadings(field: string, ...headings: [Heading, Heading]): Message {
  const [first, second] = headings.map(
    ({ index, title }) => `column ${columnLetter(index)} ("${title}")`,
  );
  const cause = `Both ${first} and ${second} could be this.`;
  return { field, cause, remedy: 'Say which column to read.' };
}

/** What `mapping` says comes first. Each other column takes the likeliest heading that is left. */
export function matchHeadings(
  columns: SoughtColumn[],
  headings: Heading[],
  mapping: Mapping,
): HeadingMatch {
  const match: HeadingMatch = { sources: new Map(), rivals: new Map(), errors: [] };
  for (const { name } of columns) {
    const choice = mapping[name] ?? null;
    const heading = choice === null ? undefined : headingChosen(headings, choice);
    if (heading) match.sources.set(name, heading);
    else if (choice !== null) match.errors.push(noSuchHeading(choice, name));
  }

  const taken = new Set(match.sources.values());
  const candidates = columns
    .filter(({ name }) => !Object.hasOwn(mapping, name))
    .flatMap((column) =>
      headings
        .filter((heading) => column.fits?.(heading) ?? true)
        .map((heading) => ({ name: column.name, heading, rank: rankOf(heading, column.headings) })),
    )
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  const winners = candidates.filter(({ name, heading }) => {
    if (match.sources.has(name) || taken.has(heading)) return false;
    match.sources.set(name, heading);
    return taken.add(heading);
  });

  for (const winner of winners) {
    const others = candidates
      .filter(({ name, heading }) => name === winner.name && !taken.has(heading))
      .filter(({ rank }) => rank < SPELT_OUT || winner.rank >= SPELT_OUT);
    const isAsLikely = winner.rank % WITHOUT_GROUP !== 0;
    match.rivals.set(
      winner.name,
      others.map(({ heading, rank }) => ({ heading, isTwin: rank === winner.rank, isAsLikely })),
    );
  }
  return match;
}

/** Equal for two sheets of one layout. */
export function signatureOf(headings: { title: string }[]): string {
  return headings.map(({ title }) => wordKey(title)).join('|');
}
