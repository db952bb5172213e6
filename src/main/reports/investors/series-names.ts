// A series is often named after its first investor, whom the others must not learn of.
import { remembered, unique } from '@domain/basics/collections';
import { isCurrency } from '@domain/basics/money';
import type { Snapshot } from '@domain/facts/snapshot';
import type { Block, Section } from '../document';

const MONTH =
  'jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?';
const NEUTRAL_WORD = new RegExp(
  `^(\\d+|[a-z]|series|ser|class|lead|initial|main|no|${MONTH})$`,
  'i',
);
const NUMBER_ON_REPEAT = / no\. \d+$/;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\p{N}+/gu) ?? [];
const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;

/** What stands in the column of series on a line that is about none. */
export const FEE_CREDIT_LINE = 'Fee credit';
export const CARRIED_LINE = 'Carried from earlier shares and refunds';

/** The names that a book's rows have given to series, and who gave each. */
class GivenNames {
  /** In the order of first use. */
  private readonly givers = new Map<string, Set<string>>();
  private readonly classes: string[];
  private readonly pockets: string[];

  constructor(snapshot: Snapshot) {
    const register = snapshot.all('register');
    const subscriptions = snapshot.all('dealing').filter(({ type }) => type === 'subscription');
    for (const { series, investor } of [...register, ...subscriptions]) {
      if (series !== undefined) remembered(this.givers, series, () => new Set()).add(investor);
    }
    this.classes = unique(snapshot.all('classes').map((terms) => terms.class));
    this.pockets = unique(
      [...register, ...snapshot.all('pockets')].flatMap((row) => row.pocket ?? []),
    );
  }

  shownTo(reader: string, name: string): string {
    if (name === FEE_CREDIT_LINE || name === CARRIED_LINE) return name;
    const pocket = this.pockets.find((each) => name.includes(` (${each})`));
    const own = pocket === undefined ? name : name.slice(0, name.indexOf(` (${pocket})`));
    const given = this.givenIn(own);
    const givers = [...(this.givers.get(given) ?? [])];
    const isReadersOwn = givers.length === 1 && givers[0] === reader;
    if (isReadersOwn || this.isNeutral(given, givers)) return name;
    const number = [...this.givers.keys()].indexOf(given) + 1;
    const rest = name.slice(name.lastIndexOf(given, own.length - given.length) + given.length);
    return (number > 0 ? `Series no. ${number}` : 'Earlier series') + rest;
  }

  /** Without the class or the number that tells it from a namesake. */
  private givenIn(name: string): string {
    const bare = this.classes.flatMap((id) =>
      name.startsWith(`${id} `) ? name.slice(id.length + 1) : [],
    );
    const forms = [name, name.replace(NUMBER_ON_REPEAT, ''), ...bare];
    return forms.find((form) => this.givers.has(form)) ?? name;
  }

  /** Made only of a class, a date, a number and the like, and not of an id that looks like one. */
  private isNeutral(name: string, givers: readonly string[]): boolean {
    if (givers.some((investor) => spaced(name).includes(spaced(investor)))) return false;
    const ofClasses = new Set(this.classes.flatMap(wordsOf));
    return wordsOf(name).every((word) => ofClasses.has(word) || NEUTRAL_WORD.test(word));
  }
}

const known = new WeakMap<Snapshot, GivenNames>();

/** The sections of a letter, with a number in place of any series' name that may be somebody's. */
export function withPrivateSeries(
  sections: readonly Section[],
  reader: string,
  snapshot: Snapshot,
): Section[] {
  const names = known.get(snapshot) ?? new GivenNames(snapshot);
  known.set(snapshot, names);
  const veiled = (block: Block): Block => {
    if (block.kind !== 'table') return block;
    const rows = block.rows.map((row) =>
      typeof row.series === 'string' ? { ...row, series: names.shownTo(reader, row.series) } : row,
    );
    return { ...block, rows };
  };
  return sections.map((section) => ({ ...section, blocks: section.blocks.map(veiled) }));
}

/** Whether a name, such as that of a class made for one investor, has an investor's in it. */
export function namesAnInvestor(name: string, snapshot: Snapshot): boolean {
  const holders = [...snapshot.all('register'), ...snapshot.all('dealing')];
  const names = [
    ...holders.map(({ investor }) => investor),
    ...snapshot.all('investors').flatMap((each) => [each.investor, each.name ?? each.investor]),
  ];
  const ownWords = wordsOf(name).filter((word) => !NEUTRAL_WORD.test(word));
  const isShared = (word: string): boolean =>
    !isCurrency(word.toUpperCase()) && ownWords.includes(word);
  return unique(names).some((each) => wordsOf(each).some(isShared));
}
