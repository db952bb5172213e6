// The date, the broker and the currency, which the user, a column and the title may each give.
import { unique } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { formatDay, formatFirstFew } from '@domain/basics/format';
import { isCurrencyCode } from '@domain/basics/written-number';
import { readDate } from '../../sheets/cells/date';
import { readDay } from '../../sheets/cells/day';
import { wordKey } from '../../sheets/cells/words';
import type { DateOrder } from '../../sheets/options';
import type { SheetRow } from '../../sheets/sheet';
import type { Choice, Choices } from '../choices';
import { SPECS } from '../columns';
import { ask } from '../question';
import type { AccountNamed } from './account-named';
import { type ColumnMatch, fedColumns, type Proposal, wordsUnder } from './proposal';

const STATED = ['date', 'broker'] as const;

/**
 * `--date` and `--broker` stand in for a column that was only matched by its heading. They fill
 * just its blanks where it is plainly that column, or where they may be meant for another sheet.
 */
export function overrides(
  { kind, sources }: ColumnMatch,
  records: SheetRow[],
  choices: Choices,
  isOnlyTable: boolean,
): Choice[] {
  const isOneSenders = SPECS[kind].columns.some(({ name }) => name === 'broker');
  return STATED.flatMap((column): Choice[] => {
    const [value, heading] = [choices.stated(column), sources.get(column)];
    if (value === undefined || !heading) return [];
    const isOwnName = wordKey(heading.title) === column;
    const hasBlanks = records.some(({ cells }) => !cells[heading.index]);
    const onlyFills = isOneSenders ? isOwnName && hasBlanks : isOwnName || !isOnlyTable;
    return onlyFills ? [] : [{ type: 'value', column, value }];
  });
}

function meaningsOf(text: string): string[] {
  const read = readDate(text);
  const days = typeof read === 'string' ? [read] : [read.dmy, read.mdy, read.ymd];
  return [text.toLowerCase(), ...days.filter((day) => day !== undefined)];
}

/** Whether two texts could be the same name or the same day. */
export function couldMean(text: string, other: string): boolean {
  return meaningsOf(text).some((meaning) => meaningsOf(other).includes(meaning));
}

export interface Outside {
  /** The dates in the title, as written. */
  titleDates: string[];
  dateOrder?: DateOrder;
  named: AccountNamed;
  openingDate?: Day;
}

/** Fills blanks, and the columns that the sheet lacks, from what is said outside its rows. */
export function proposeBlanks(proposal: Proposal, outside: Outside): void {
  const { recipe, match, choices, notes } = proposal;
  const { titleDates, named, openingDate } = outside;
  for (const column of SPECS[match.kind].columns) {
    const { name, isAsked, isAsOfOpening } = column;
    const field = recipe.fields[name];
    const isMissing = match.missing.includes(column);
    if (name === 'date' || name === 'broker') field.blank = choices.stated(name);
    if (name === 'account' && match.kind === 'bank-lines') field.blank = named.account;
    if (!isMissing) continue;
    if (name === 'date' && isAsked)
      field.blank = dateInTitle(proposal, outside, field.value ?? field.blank);
    if (isAsOfOpening && !(isAsked && titleDates.length > 0)) field.blank ??= openingDate;
    if (name !== 'currency') continue;
    field.blank = currencyOfHeadings(match);
    if (field.blank || !named.currency || name in choices.mapping) continue;
    field.blank = named.currency.code;
    notes.push(`The currency, ${field.blank}, is taken from ${named.currency.from}.`);
  }
}

/** A file with no column of currencies may have one in its headings: `Amount (USD)`. */
function currencyOfHeadings(match: ColumnMatch): string | undefined {
  const amounts = fedColumns(match).filter(([{ type, isLevel }]) => type === 'amount' && !isLevel);
  const [named, ...others] = unique(amounts.map(([, { currency }]) => currency));
  return named && others.length === 0 && isCurrencyCode(named) ? named : undefined;
}

function dateInTitle(
  { notes, questions }: Proposal,
  { titleDates, dateOrder }: Outside,
  stated?: string,
): Day | undefined {
  if (stated !== undefined) {
    if (titleDates.length > 0 && !titleDates.some((text) => couldMean(text, stated)))
      notes.push(
        `The date is ${stated}, as you said, although the title has ${titleDates.join(', ')}.`,
      );
    return stated;
  }
  const read = titleDates.map((text) => readDay(text, dateOrder));
  const days = unique(read.filter((day) => typeof day === 'string'));
  const unsettled = read.find((day) => typeof day !== 'string');
  if (unsettled || days.length > 1) {
    const cause = unsettled
      ? `The title's date ${unsettled.cause}`
      : `The title has several dates: ${days.map(formatDay).join(', ')}.`;
    questions.push(ask('date', cause));
    return undefined;
  }
  notes.push(...days.map((day) => `The date, ${formatDay(day)}, is taken from the title.`));
  return days.at(0);
}

/** Says where what the user chose is not what the headings suggest. */
export function conflicts(inferred: ColumnMatch, { match, body, choices }: Proposal): string[] {
  return [...new Map([...inferred.sources, ...match.sources])].flatMap(([name, heading]) => {
    const stated = name === 'date' || name === 'broker' ? choices.stated(name) : undefined;
    const value = choices.valueFor(name) ?? stated;
    if (value === undefined) {
      const usual = inferred.sources.get(name);
      if (!usual || usual === heading || inferred.errors.some(({ field }) => field === name))
        return [];
      return `The ${name} is read from "${heading.title}", as you said, and not from "${usual.title}".`;
    }
    const others = wordsUnder(heading, body.records).filter((text) => !couldMean(text, value));
    if (others.length === 0) return [];
    const has = `"${heading.title}" has ${formatFirstFew(others, 3)}`;
    return match.sources.has(name)
      ? `${has}. Those rows keep their own ${name}, and only blanks take ${value}.`
      : `The ${name} is ${value}, as you said, although ${has}.`;
  });
}
