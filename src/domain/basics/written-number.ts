// How people write numbers: the one grammar for a file's cells, a form's fields and the lab's boxes.
import { remembered } from './collections';
import { big, type Decimal } from './decimal';
import { isCurrency } from './money';

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** A number as it was written, before its points and commas are given a meaning. */
export interface WrittenNumber {
  isNegative: boolean;
  digits: string;
  /** The power of ten of an exponent. */
  exponent: number;
  unit?: Unit;
  /** A currency's sign or code. */
  currency?: string;
}

export type Unit = 'thousands' | 'millions' | 'billions' | 'percent' | 'basis points' | 'times';

export const POWER_OF: Record<Unit | 'units', number> = {
  units: 0,
  thousands: 3,
  millions: 6,
  billions: 9,
  percent: -2,
  'basis points': -4,
  times: 0,
};

const UNIT_WORDS: [Unit, RegExp][] = [
  ['thousands', /^(k|tsd|thousands?|['’]?000['’]?s?|千)$/i],
  ['millions', /^(m|mm|mn|mio|mil|mln|millions?|millionen|百万)$/i],
  ['billions', /^(b|bn|bln|mrd|billions?)$/i],
  ['percent', /^(%|pct|percent)$/i],
  ['basis points', /^(bps?|basis points?)$/i],
  ['times', /^[x×]$/i],
];

const CURRENCY_SIGN = /^(?:(?:US|A|AU|C|CA|NZ|HK|S|R)?\$|[€£¥₹₩円]|S?Fr|kr)$/i;
/** The market's code for pence, which is also written `GBp`. */
export const PENCE = 'GBX';
const PLAIN = /^-?\d{1,30}(\.\d{1,30})?$/;
const FIGURE = /^([^\d.,]*)([.,]?\d(?:[\d.,' ]*\d)?)(?:e([+-]?\d{1,2}))?(\D*)$/i;
export const LONGEST_NUMBER = 80;
const currencyCodes = new Map<string, boolean>();

export function unitNamed(word: string): Unit | undefined {
  return UNIT_WORDS.find(([, pattern]) => pattern.test(word))?.[0];
}

export function isCurrencyCode(word: string): boolean {
  return /^[A-Z]{3}$/.test(word) && remembered(currencyCodes, word, () => isCurrency(word));
}

/** The currency's sign or code that a word is, in capitals. */
export function currencyMarked(word: string): string | undefined {
  const capitals = word.toUpperCase();
  if (word === 'GBp' || capitals === PENCE) return PENCE;
  return CURRENCY_SIGN.test(word) || isCurrencyCode(capitals) ? capitals : undefined;
}

/** `USDm` is two words. */
export function partCurrencyFromUnit(word: string): string[] {
  const [code, rest] = [word.slice(0, 3), word.slice(3)];
  return unitNamed(rest) && isCurrencyCode(code) ? [code, rest] : [word];
}

/** Takes a number apart from its sign, brackets, currency and unit, if it is one. */
export function splitWritten(text: string): WrittenNumber | undefined {
  if (PLAIN.test(text)) {
    return { isNegative: text.startsWith('-'), digits: text.replace('-', ''), exponent: 0 };
  }
  if (text.length > LONGEST_NUMBER) return undefined;
  // A fraction or a lowered figure would otherwise be normalised into more digits.
  if (/\p{No}/u.test(text)) return undefined;
  const plain = text.replace(/[’‘´`]/g, "'").normalize('NFKC');
  const match = FIGURE.exec(plain.replace(/[−‐‑‒–—△▲]/g, '-').replace(/(?<=\d)[.,]-+$/, ''));
  if (!match) return undefined;

  const [, before, digits, exponent = '0', after] = match;
  const signs = `${before}0${after}`.replace(/[^-+()0]/g, '');
  if (!['0', '+0', '-0', '0-', '(0)'].includes(signs)) return undefined;
  const number = { isNegative: /[-(]/.test(signs), digits, exponent: Number(exponent) };
  return withWords(number, wordsIn(before), wordsIn(after));
}

function wordsIn(text: string): string[] {
  return text.match(/百万|[A-Z]{0,2}\$|[A-Za-z]+\.?|[^-+()\s]/g) ?? [];
}

function withWords(
  number: WrittenNumber,
  before: string[],
  after: string[],
): WrittenNumber | undefined {
  for (const [index, written] of [...before, ...after].entries()) {
    const word = written.replace(/(?<=\w)\.$/, '');
    const unit = index >= before.length ? unitNamed(word) : undefined;
    const currency = currencyMarked(word);
    if (unit && !number.unit) number.unit = unit;
    else if (currency && !number.currency) number.currency = currency;
    else return undefined;
  }
  return number;
}

/** Groups of three, or the Indian twos before a last three, parted by one kind of mark. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:(?:\d{3}\1)*|(?:\d{2}\1)+)\d{3}$/;

/** The digits as a number, if they are well formed with `mark` as the decimal mark. */
export function digitsWith(digits: string, mark: DecimalMark): Decimal | undefined {
  const [whole, fraction = '', ...more] = digits.split(mark);
  if (more.length > 0 || !/^\d*$/.test(fraction)) return undefined;
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return undefined;
  return `${whole.replace(/\D/g, '') || '0'}.${fraction || '0'}`;
}

/** `value × 10^power` in the one form that the book stores: no exponent, no spare zeros. */
export function shifted(value: Decimal, power: number): Decimal {
  return big(`${value}e${power}`).toFixed();
}
