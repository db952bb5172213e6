// Every column is accounted for: one that is filled and not read stops the import until it is explained.
import { formatFirstFew } from '@domain/basics/format';
import { columnLetter } from '@domain/basics/spelling';
import { splitNumber } from '../cells/figure';
import type { Heading } from '../layout/headings';
import { type SheetRow, textOf } from '../sheet';
import { isHeaded } from './match';

/** What a word does to its row, or with no word, what a column's figures do to each amount. */
export const EFFECTS = ['keep', 'omit', 'out', 'in', 'add', 'deduct'] as const;
export type Effect = (typeof EFFECTS)[number];

/** What a user can say of a file's column that feeds none of the book's. */
export type UnreadChoice =
  /** With no heading, it is for all that are left. One that `isWhole` holds for any new word too. */
  | { type: 'ignore'; heading?: number | string; isWhole?: boolean; isByName?: boolean }
  | { type: 'meaning'; heading: number | string; written?: string; value: Effect };

export interface UnreadColumn {
  index: number;
  title: string;
  /** Its first different values that nothing explains. */
  values: string[];
  /** It has a few words, such as a status, each of which may mean something else. */
  isWords: boolean;
  isFigures: boolean;
  /** Its words give each row its sign, so none can be ignored. */
  isSign?: boolean;
}

const FEW_WORDS = 12;
const LONGEST_WORD = 40;
const MOST_TALLIED = 200;
const VALUES_SHOWN = 4;
const NOTHING = /^([-–—.]*|n\/a)$/i;
/** Words, short codes and the noughts and ones of a flag, but no figure, date or id. */
function isWord(text: string): boolean {
  if (splitNumber(text)) return /^(\d|0[.,]0+)$/.test(text);
  return text.length <= LONGEST_WORD && !/\d[.,/-]?\d/.test(text);
}

const NOTE =
  /^(notes?|comments?|remarks?|description|narrative|memo|underwriters?|address|e?mail|phone|ratings?)$/;
/** What a note or a description may be of. */
const SUBJECT =
  /^(additional|other|internal|general|long|short|lead|credit|deal|contract|bond|security|asset|issue|investor|payment|transaction|bank|postal|mailing|e|\d)$/;
/** The name of one of these is its code spelt out. */
const CODE =
  /^(status|state|type|side|action|direction|unit|currency|code|flag|event|category|basis)$/;
const NAMES = (
  'details, particulars, text, cedant, cedent, sponsor, issuer, counterparty, payee, payer, ' +
  'beneficiary, contact, analyst, trader, broker, dealer, custodian, country, domicile, ' +
  'region, territory, prepared by, entered by, bemerkung, beschreibung, omschrijving, libellé, ' +
  'commentaire, 備考, 摘要'
).split(', ');
const IDENTIFIERS =
  'isin, cusip, sedol, ticker, lei, reference, ref, phone, desk, row, line no'.split(', ');

/** By its heading, unless that stands over figures, as "Notes" may. */
export function isDescriptive({
  heading,
  isFigures,
}: Pick<Tally, 'heading' | 'isFigures'>): boolean {
  if (isHeaded(heading, IDENTIFIERS)) return true;
  const [last = '', ...before] = heading.words.toReversed();
  const isName = /^names?$/.test(last) && !before.some((word) => CODE.test(word));
  const isNote = NOTE.test(last) && before.every((word) => SUBJECT.test(word));
  return !isFigures && (isName || isNote || isHeaded(heading, NAMES));
}

/** The different texts in one column, as far as they could be a few words. */
export class Tally {
  readonly texts = new Set<string>();

  constructor(readonly heading: Heading) {}

  static of(heading: Heading, records: SheetRow[]): Tally {
    const tally = new Tally(heading);
    for (const { cells } of records) {
      if (tally.isFull) break;
      tally.add(textOf(cells[heading.index]));
    }
    return tally;
  }

  get isFull(): boolean {
    return this.texts.size >= MOST_TALLIED;
  }

  get isFigures(): boolean {
    return this.texts.size > 0 && [...this.texts].every((text) => splitNumber(text));
  }

  add(text: string): void {
    if (!NOTHING.test(text)) this.texts.add(text);
  }
}

/**
 * The columns that `choices`, whose headings are positions, leave unexplained; and the choices to
 * keep for the next file, in which a column of a few words is ignored for those words alone.
 */
export function accountFor(
  tallies: Tally[],
  choices: UnreadChoice[],
): { unread: UnreadColumn[]; kept: UnreadChoice[] } {
  const unread: UnreadColumn[] = [];
  const kept = choices.filter((choice) => choice.type === 'meaning' || choice.isWhole);
  for (const { heading, texts, isFigures } of tallies) {
    const { index } = heading;
    const own = choices.filter((choice) => (choice.heading ?? index) === index);
    const known = own.flatMap((choice) => (choice.type === 'meaning' && choice.written) || []);
    const isKnown = (text: string): boolean =>
      known.some((word) => word.toLowerCase() === text.toLowerCase());
    const values = [...texts].filter((text) => !isKnown(text));
    if (
      values.length === 0 ||
      own.some((choice) => (choice.type === 'ignore' ? choice.isWhole : !choice.written))
    )
      continue;

    // Where one word has an effect, any other may have too.
    const hasEffects = own.some((choice) => choice.type === 'meaning' && choice.value !== 'keep');
    const isFew = known.length + values.length <= FEW_WORDS;
    const isWords = hasEffects || (isFew && values.every(isWord));
    if (!own.some(({ type }) => type === 'ignore')) {
      unread.push({
        index,
        title: titleOf(heading),
        values: values.slice(0, FEW_WORDS),
        isWords,
        isFigures,
      });
    } else if (!isWords) kept.push({ type: 'ignore', heading: index, isWhole: true });
    else {
      for (const written of values)
        kept.push({ type: 'meaning', heading: index, written, value: 'keep' });
    }
  }
  return { unread, kept };
}

export function titleOf({ title, index }: Heading): string {
  return title || columnLetter(index);
}

export function causeOfUnread(columns: UnreadColumn[]): string {
  const named = columns.map(({ title, values, isWords }) => {
    const shown = values.map((text) => text.slice(0, LONGEST_WORD));
    return `"${title}" (${formatFirstFew(isWords ? shown : shown.slice(0, VALUES_SHOWN), FEW_WORDS)})`;
  });
  const which = columns.length === 1 ? 'A column is' : `${columns.length} columns are`;
  return `${which} not read, and could change a figure: ${named.join('; ')}.`;
}
