import { isCurrencyMark, type Unit, unitNamed } from '../cells/number';
import { wordKey, wordsOf } from '../cells/words';
import type { DateOrder } from '../options';
import { type Row, textOf } from '../sheet';

/** What a heading says about the cells below it, beside their meaning. */
interface Hints {
  unit?: Unit;
  currency?: string;
  dateOrder?: DateOrder;
}

/** The heading of one column of a file, gathered from up to three rows. */
export interface Heading extends Hints {
  index: number;
  title: string;
  /** What it may be called: with its group's heading, then alone. */
  keys: string[];
  words: string[];
  /** The unit that it names itself, where `unit` may be that of its group. */
  ownUnit?: Unit;
}

const DATE_FORMAT = /\b(dd?|tt|mm?|yy(?:yy)?)[-/.](?:dd?|m{1,3})[-/.](?:dd?|[yj]{2,4})\b/i;
const DATE_ORDER_BY_START: Record<string, DateOrder> = { d: 'dmy', t: 'dmy', m: 'mdy', y: 'ymd' };
const AT_HUNDRED = /(\bat |@ ?)?\b100 ?%/i;
const FILLER = /^(in|of|par|p|a|pa|per|annum|optional|required)$/i;
/** Other codes must be in capitals, since many are also words: all, top, try. */
const LOWER_CASE_CODE = /^(usd|eur|gbp|jpy|chf)$/i;
const UNIT_IN_PROSE =
  /(?:\bin |\(|\b(?:usd|eur|gbp|jpy|chf) ?|[$€£¥] ?)(thousands?|[mb]illions?|['’]?000s?|m[mn]?|mio|bn|k)(?![\w/-])/i;
const TOKEN = /['’]?000['’]?s?|[A-Z]{0,2}\$|[%€£¥]|[\p{L}\p{M}\d]+/gu;

/** Parts `Limit (USD m)` into the name `limit`, a currency and a unit. */
function parseTitle(title: string): Hints & { key: string } {
  const format = DATE_FORMAT.exec(title);
  const hints: Hints = {
    dateOrder: format ? DATE_ORDER_BY_START[format[1][0].toLowerCase()] : undefined,
  };
  const text = title.normalize('NFKC').replace(DATE_FORMAT, '').replace(AT_HUNDRED, '');
  const tokens = (text.match(TOKEN) ?? []).flatMap(partCurrencyFromUnit);
  const named = tokens.filter((token) => !takeHint(token, hints));
  // "% of par" is all hint, but "Par" alone is a name.
  while (tokens.length > 1 && FILLER.test(named.at(-1) ?? '')) named.pop();
  return { ...hints, key: wordKey(named.join(' ')) };
}

/** `USDm` is two words. */
function partCurrencyFromUnit(token: string): string[] {
  const [code, rest] = [token.slice(0, 3), token.slice(3)];
  return unitNamed(rest) && code === code.toUpperCase() && isCurrencyMark(code)
    ? [code, rest]
    : [token];
}

function takeHint(token: string, hints: Hints): boolean {
  const unit = unitNamed(token);
  if (unit) {
    hints.unit = unit;
    return true;
  }
  const isSpeltAsCode = token === token.toUpperCase() || LOWER_CASE_CODE.test(token);
  if (!isSpeltAsCode || !isCurrencyMark(token)) return false;
  hints.currency = token.toUpperCase();
  return true;
}

/** The unit that a title or footnote gives for all amounts, as in "Figures in USD millions". */
export function unitInProse(text: string): Unit | undefined {
  const word = UNIT_IN_PROSE.exec(text);
  return word ? unitNamed(word[1]) : undefined;
}

/** True for a row such as `, , USD m, %, (dd/mm/yyyy)` under the headings. */
export function isUnitsRow(row: Row): boolean {
  return row.cells.every((cell) => {
    const text = textOf(cell);
    return !/[1-9]/.test(text) && /^(date|text|number|)$/.test(parseTitle(text).key);
  });
}

/** The heading over each column: it runs to the end of its merged cell, or else over blanks. */
function groupsOver(names: Row, groups: Row | undefined): string[] {
  const width = Math.max(names.cells.length, groups?.cells.length ?? 0);
  let start = -1;
  return Array.from({ length: width }, (_, index) => {
    const isPastMerge = groups?.mergeEnds && index > (groups.mergeEnds[start] ?? start);
    if (groups?.cells[index]) start = index;
    else if (isPastMerge || !names.cells[index]) start = -1;
    return textOf(groups?.cells[start]);
  });
}

/** `groups` is the row above the names, and `units` the row below. */
export function headingsOf(names: Row, groups?: Row, units?: Row): Heading[] {
  return groupsOver(names, groups).map((above, index) => {
    const name = textOf(names.cells[index]);
    const group = above === name ? '' : above;
    const own = `${name || group} ${textOf(units?.cells[index])}`.trim();
    const title = name ? `${group} ${own}`.trim() : own;
    const keys = [parseTitle(`${group} ${name}`).key, parseTitle(name).key];
    const { unit, currency, dateOrder } = parseTitle(title);
    const hints = { unit, currency, dateOrder, ownUnit: parseTitle(own).unit };
    return { index, title, keys, words: wordsOf(title), ...hints };
  });
}
