// The date and the broker, which the user, a column and the title may each give.
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay, formatFirstFew } from '@domain/basics/format';
import type { RowKind } from '@domain/facts/types';
import { readDate } from '../sheets/cells/date';
import { readDay } from '../sheets/cells/day';
import { wordKey } from '../sheets/cells/words';
import type { Heading } from '../sheets/layout/headings';
import type { DateOrder } from '../sheets/options';
import { type SheetRow, textOf } from '../sheets/sheet';
import type { Choice } from './choices';
import type { QualifiedTable } from './qualifiers/qualifier';
import type { ColumnMatch } from './layout/match';
import type { ImportOptions } from './options';
import { ask, type Question } from './question';

const STATED = ['date', 'broker'] as const;

/**
 * `--date` and `--broker` stand in for a column that was only matched by its heading. They fill
 * just its blanks where it is plainly that column, or where they may be meant for another sheet.
 */
export function overrides(
  match: ColumnMatch,
  records: SheetRow[],
  options: ImportOptions,
  isOnlyTable: boolean,
): Choice[] {
  return STATED.flatMap((column): Choice[] => {
    const value = options[column];
    const heading = [...match.sources].find(([{ name }]) => name === column)?.[1];
    if (value === undefined || !heading) return [];
    const isOwnName = wordKey(heading.title) === column;
    const hasBlanks = records.some(({ cells }) => !cells[heading.index]);
    const onlyFills = match.kind === 'prices' ? isOwnName && hasBlanks : isOwnName || !isOnlyTable;
    return onlyFills ? [] : [{ type: 'value', column, value }];
  });
}

const DAY_OF_SHEET: Partial<Record<RowKind, string>> = {
  register: 'date',
  balances: 'date',
  'their-values': 'date',
  fx: 'date',
  prices: 'date',
  losses: 'reported_date',
};

/** While a fund is taken on, a sheet of its position that gives no day is of the opening date. */
export function asOfOpening(
  { kind, missing }: ColumnMatch,
  { openingDate }: ImportOptions,
  titleDates: string[],
): Record<string, Day | undefined> {
  const column = missing.find(({ name }) => name === DAY_OF_SHEET[kind]);
  return column && titleDates.length === 0 ? { [column.name]: openingDate } : {};
}

function meaningsOf(text: string): string[] {
  const read = readDate(text);
  const days = typeof read === 'string' ? [read] : [read.dmy, read.mdy, read.ymd];
  return [text.toLowerCase(), ...days.filter((day) => day !== undefined)];
}

/** Whether two texts could be the same name or the same day. */
function couldMean(text: string, other: string): boolean {
  return meaningsOf(text).some((meaning) => meaningsOf(other).includes(meaning));
}

/** Says where a column disagrees with the one value that the user gave. */
function conflictWith(
  value: string,
  name: string,
  heading: Heading,
  records: SheetRow[],
  isColumnRead: boolean,
): string[] {
  const texts = unique(records.map(({ cells }) => textOf(cells[heading.index])));
  const others = texts.filter((text) => text && !couldMean(text, value));
  if (others.length === 0) return [];
  const has = `"${heading.title}" has ${formatFirstFew(others, 3)}`;
  return isColumnRead
    ? [`${has}. Those rows keep their own ${name}, and only blanks take ${value}.`]
    : [`The ${name} is ${value}, as you said, although ${has}.`];
}

/**
 * A sheet that lists maturities also lists other days in each bond's life, so a date in its title
 * outweighs a column that was only matched by its heading.
 */
export function titleAgainstColumn(
  titleDates: string[],
  { sources, spare, records, choices, options }: QualifiedTable,
): Question[] {
  const heading = [...sources].find(([{ name }]) => name === 'date')?.[1];
  const listsTerms = spare.some(({ words }) => words.includes('maturity'));
  if (!heading || !listsTerms || 'date' in choices.mapping || options.date) return [];
  const texts = records.map(({ cells }) => textOf(cells[heading.index]));
  const isInColumn = (date: string): boolean => texts.some((text) => couldMean(text, date));
  if (titleDates.length === 0 || titleDates.some(isInColumn)) return [];
  return [
    ask('date', `The title has ${titleDates.join(', ')}, but "${heading.title}" has other dates.`),
  ];
}

interface TitleDate {
  date?: Day;
  notes: string[];
  questions: Question[];
}

export function dateInTitle(
  written: string[],
  order: DateOrder | undefined,
  stated?: string,
): TitleDate {
  if (stated !== undefined) {
    const isAtOdds = written.length > 0 && !written.some((text) => couldMean(text, stated));
    const conflict = `The date is ${stated}, as you said, although the title has ${written.join(', ')}.`;
    return { notes: isAtOdds ? [conflict] : [], questions: [] };
  }
  const read = written.map((text) => readDay(text, order));
  const days = unique(read.filter((day) => typeof day === 'string'));
  const unsettled = read.find((day) => typeof day !== 'string');
  if (unsettled || days.length > 1) {
    const cause = unsettled
      ? `The title's date ${unsettled.cause}`
      : `The title has several dates: ${days.map(formatDay).join(', ')}.`;
    return { notes: [], questions: [ask('date', cause)] };
  }
  const notes = days.map((day) => `The date, ${formatDay(day)}, is taken from the title.`);
  return { date: days.at(0), notes, questions: [] };
}

/** Says where what the user chose is not what the headings suggest. */
export function conflicts(
  inferred: ColumnMatch,
  { sources, records, choices, options }: QualifiedTable,
): string[] {
  return [...new Map([...inferred.sources, ...sources])].flatMap(([column, heading]) => {
    const { name } = column;
    const stated = name === 'date' || name === 'broker' ? options[name] : undefined;
    const value = choices.valueFor(name) ?? stated;
    if (value !== undefined)
      return conflictWith(value, name, heading, records, sources.has(column));
    const usual = inferred.sources.get(column);
    const isAtOdds =
      usual && usual !== heading && !inferred.errors.some(({ field }) => field === name);
    return isAtOdds
      ? [`The ${name} is read from "${heading.title}", as you said, and not from "${usual.title}".`]
      : [];
  });
}
