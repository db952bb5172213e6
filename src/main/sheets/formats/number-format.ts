// What a cell's number format adds to its number: a unit, a currency, or the meaning of a date.
import { SSF } from '@e965/xlsx';
import { remembered } from '@domain/basics/collections';
import {
  currencyMarked,
  DECIMAL_MARKS,
  digitsWith,
  partCurrencyFromUnit,
  PENCE,
  type Unit,
  unitNamed,
} from '@domain/basics/written-number';
import { splitNumber } from '../cells/figure';

export interface NumberFormat {
  isDate: boolean;
  /** 0.06 is shown as 6%. */
  isPercentage?: boolean;
  /** `units` where the number is held in full, and only shown in thousands or millions. */
  unit?: Unit | 'units';
  currency?: string;
}

const LITERAL = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;
const FORMAT_PART = /"([^"]*)"|\\(.)|[_*].|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[0#?]/g;
const WORD = /['’]?000['’]?s?|[A-Z]{0,2}\$|[%€£¥₹₩]|basis points?|\p{L}+/gu;
const library = SSF as { is_date(format: string): boolean };

/** Remembers the formats of one workbook, which has few of them and many cells. */
export function formatReader(): (code: string) => NumberFormat {
  const known = new Map<string, NumberFormat>();
  return (code) => remembered(known, code, () => readFormat(code));
}

function readFormat(code: string): NumberFormat {
  const positive = /^(?:"[^"]*"|\\.|[^;])*/.exec(code)?.[0] ?? '';
  const digits = positive.replace(LITERAL, '');
  const currency = wordsShown(positive).map(currencyMarked).find(Boolean);
  const format = { isDate: library.is_date(code), currency };
  if (digits.includes('%')) return { ...format, isPercentage: true };
  if (/[0#],+(?![,0#?])/.test(digits)) return { ...format, unit: 'units' };

  const blanked = positive.replace(LITERAL, (literal) => ' '.repeat(literal.length));
  const suffix = wordsShown(positive.slice(blanked.search(/[^0#?]*$/)));
  if (suffix.join() === 'p') return { ...format, currency: PENCE };
  return { ...format, unit: suffix.map(unitNamed).find(Boolean) };
}

/** `_€` only leaves room for a sign, and `[$€-407]` shows one. */
function wordsShown(section: string): string[] {
  const shown = section.replace(FORMAT_PART, '$1$2$3');
  return (shown.normalize('NFKC').match(WORD) ?? []).flatMap(partCurrencyFromUnit);
}

/**
 * For an OpenDocument cell, whose format the library gives only in part: it drops a column's
 * format, and the factor that shows a number in millions. The text as shown has both.
 */
export function formatShown(text: string, value: number): NumberFormat | undefined {
  const written = splitNumber(text);
  if (!written || written.exponent !== 0) return undefined;
  const { digits, unit, currency } = written;
  const isShown = (number: number): boolean =>
    DECIMAL_MARKS.some(
      (mark) => Math.abs(Number(digitsWith(digits, mark)) - Math.abs(number)) <= 0.5,
    );
  if (unit === 'percent' && isShown(100 * value)) return { isDate: false, isPercentage: true };
  return { isDate: false, unit: isShown(value) ? unit : 'units', currency };
}
