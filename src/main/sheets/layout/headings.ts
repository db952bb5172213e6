import { unique } from '@domain/basics/collections';
import {
  currencyMarked,
  partCurrencyFromUnit,
  type Unit,
  unitNamed,
} from '@domain/basics/written-number';
import { withoutFootnote } from '../cells/footnote';
import { wordKey, wordsOf } from '../cells/words';
import type { DateOrder } from '../options';
import { type SheetRow, textOf } from '../sheet';
import { speltOutKey } from './abbreviations';
import { type HeadingSpan, standsAlone } from './two-rows';

/** What a heading says about the cells below it, beside their meaning. */
interface Hints {
  unit?: Unit;
  currency?: string;
  dateOrder?: DateOrder;
}

/** The heading of one column of a file, gathered from its several rows. */
export interface Heading extends Hints {
  index: number;
  title: string;
  /** What it may be called: with the words above it, then alone if they do not change it. */
  keys: string[];
  /** The same, with each abbreviation spelt out. */
  speltKeys: string[];
  words: string[];
  /** True if its first cells have words, and no figure or date. */
  holdsWords?: boolean;
  /** The unit that it names itself, where `unit` may be that of its group. */
  ownUnit?: Unit;
}

const DATE_FORMAT = /\b(dd?|tt|mm?|yy(?:yy)?)[-/.](?:dd?|m{1,3})[-/.](?:dd?|[yj]{2,4})\b/i;
const DATE_ORDER_BY_START: Record<string, DateOrder> = { d: 'dmy', t: 'dmy', m: 'mdy', y: 'ymd' };
const AT_HUNDRED = /(\bat |@ ?)?\b100 ?%/i;
const FILLER = /^(in|of|par|p|a|pa|per|annum|optional|required)$/i;
/** Other codes must be in capitals, since many are also words: all, top, try. */
const LOWER_CASE_CODE = /^(usd|eur|gbp|gbx|jpy|chf)$/i;
const UNIT_IN_PROSE =
  /(?:\bin |\(|\b(?:usd|eur|gbp|jpy|chf) ?|[$€£¥] ?)(thousands?|[mb]illions?|['’]?000s?|m[mn]?|mio|bn|k)(?![\w/-])/i;
/** With no figure before it, as a bond's size in a title would have. */
const UNIT_ALONE = /(?<![\d,.] ?)\b(thousands?|[mb]illions?|millionen|mio|mn|bn|000s?)\b/i;
const TOKEN = /['’]?000['’]?s?|[A-Z]{0,2}\$|[%€£¥]|[\p{L}\p{M}\d]+/gu;

/** Parts `Limit (USD m)` into the name `limit`, a currency and a unit. */
function parseTitle(title: string): Hints & { name: string; key: string } {
  const format = DATE_FORMAT.exec(title);
  const hints: Hints = {
    dateOrder: format ? DATE_ORDER_BY_START[format[1][0].toLowerCase()] : undefined,
  };
  const text = withoutFootnote(title)
    .normalize('NFKC')
    .replace(DATE_FORMAT, '')
    .replace(AT_HUNDRED, '');
  const tokens = (text.match(TOKEN) ?? []).flatMap(partCurrencyFromUnit);
  const named = tokens.filter((token) => !takeHint(token, hints));
  // "% of par" is all hint, but "Par" alone is a name, and so is "As of".
  const endsInFiller = (): boolean =>
    FILLER.test(named.at(-1) ?? '') && named.at(-2)?.toLowerCase() !== 'as';
  while (tokens.length > 1 && endsInFiller()) named.pop();
  const name = named.join(' ');
  return { ...hints, name, key: wordKey(name) };
}

function takeHint(token: string, hints: Hints): boolean {
  const unit = unitNamed(token);
  if (unit) {
    hints.unit = unit;
    return true;
  }
  const isSpeltAsCode = token === token.toUpperCase() || LOWER_CASE_CODE.test(token);
  const currency = isSpeltAsCode && currencyMarked(token);
  if (!currency) return false;
  hints.currency = currency;
  return true;
}

/** The unit that a title or footnote gives for all amounts, as in "Figures in USD millions". */
export function unitInProse(text: string): Unit | undefined {
  const word = UNIT_IN_PROSE.exec(text) ?? UNIT_ALONE.exec(text);
  return word ? unitNamed(word[1]) : undefined;
}

/** True for a row such as `, , USD m, %, (dd/mm/yyyy)` under the headings. */
export function isUnitsRow(row: SheetRow): boolean {
  return row.cells.every((cell) => {
    const text = textOf(cell);
    return !/[1-9]/.test(text) && /^(date|text|number|)$/.test(parseTitle(text).key);
  });
}

interface Above {
  text: string;
  reach: HeadingSpan;
}

/** The words over each column: they run to the end of their merged cell, or else over blanks. */
function wordsOver(names: SheetRow, groups: SheetRow, width: number): Above[] {
  const left = names.cells.findIndex(Boolean);
  // With no merged cells to go by, words that start at the left edge part all columns into groups.
  const isRowOfGroups = !groups.mergeEnds && Boolean(groups.cells[left]);
  let start = -1;
  return Array.from({ length: width }, (_, index) => {
    const isPastMerge = groups.mergeEnds && index > (groups.mergeEnds[start] ?? start);
    if (groups.cells[index]) start = index;
    else if (isPastMerge || !names.cells[index]) start = -1;
    const text = textOf(groups.cells[start]);
    const group = start === left ? 'first group' : 'group';
    if (groups.mergeEnds?.[start]) return { text, reach: group };
    if (index > start) return { text, reach: 'over blanks' };
    const runsOn = isRowOfGroups && !groups.cells[index + 1] && Boolean(names.cells[index + 1]);
    return { text, reach: runsOn ? group : 'own column' };
  });
}

/** `groups` are the rows above the names, and `units` is the row below. */
export function headingsOf(names: SheetRow, groups: SheetRow[] = [], units?: SheetRow): Heading[] {
  const width = Math.max(names.cells.length, ...groups.map(({ cells }) => cells.length));
  const rows = groups.map((row) => wordsOver(names, row, width));
  return Array.from({ length: width }, (_, index) => {
    const name = textOf(names.cells[index]);
    const above = rows.map((row) => row[index]).filter(({ text }) => text && text !== name);
    return { index, ...headingOf(name, above, textOf(units?.cells[index])) };
  });
}

function headingOf(name: string, above: Above[], units: string): Omit<Heading, 'index'> {
  const parts = [...unique(above.map(({ text }) => text)), name].filter(Boolean);
  const title = [...parts, units].join(' ').trim();
  const bare = parts.map(withoutFootnote);
  const whole = parseTitle(bare.join(' ')).name;
  const alone = parseTitle(bare.at(-1) ?? '').name;
  const isAlone = above
    .filter(({ text }) => text !== parts.at(-1))
    .every(({ text, reach }) => standsAlone(speltOutKey(alone), parseTitle(text).name, reach));
  const full = [...bare, units].join(' ');
  const { unit, currency, dateOrder } = parseTitle(full);
  const ownUnit = parseTitle(`${bare.at(-1) ?? ''} ${units}`).unit;
  const names = [whole, isAlone ? alone : whole];
  const [keys, speltKeys] = [names.map(wordKey), names.map(speltOutKey)];
  return { title, keys, speltKeys, words: wordsOf(full), unit, currency, dateOrder, ownUnit };
}
