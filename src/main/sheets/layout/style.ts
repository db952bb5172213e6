// Settles how a file writes numbers and dates, from all of its cells at once.
import { unique } from '@domain/basics/collections';
import { DECIMAL_MARKS, type DecimalMark, digitsWith } from '@domain/basics/written-number';
import { type DateReadings, readDate } from '../cells/date';
import { splitNumber } from '../cells/figure';
import type { DateOrder } from '../options';
import type { SheetRow } from '../sheet';
import type { Heading } from './headings';

/** Money never has three decimals, and a `small` figure, such as a price, never runs to thousands. */
export type FigureSize = 'money' | 'small' | 'any';

/** Two-digit years further apart than this, read day first, may really be days. */
const LIKELY_SPAN_OF_YEARS = 12;

/** A workbook's numbers and dates are not text, and show nothing of how text is written. */
export function textsUnder({ index }: Pick<Heading, 'index'>, records: SheetRow[]): string[] {
  const cells = records.map(({ cells }) => cells[index]);
  return unique(cells.filter((cell): cell is string => typeof cell === 'string' && cell !== ''));
}

/** Where the cells disagree, most of them decide, and the others are then reported as wrong. */
export function decimalMarkOf(
  columns: { heading: Heading; size: FigureSize }[],
  records: SheetRow[],
  separator?: string,
): DecimalMark | undefined {
  const votes = { '.': 0, ',': 0 };
  const hunches = new Set<DecimalMark | undefined>();
  for (const { heading, size } of columns) {
    for (const text of textsUnder(heading, records)) {
      const written = /[.,]/.test(text) && splitNumber(text);
      if (!written || !/[.,]/.test(written.digits)) continue;
      const marks = DECIMAL_MARKS.filter((mark) => digitsWith(written.digits, mark));
      const isScaled = Boolean(written.unit ?? heading.unit);
      if (marks.length === 1) votes[marks[0]] += 1;
      else if (marks.length === 2) hunches.add(likelyMark(text, size, isScaled, separator));
    }
  }
  if (votes['.'] + votes[','] > 0) return votes[','] > votes['.'] ? ',' : '.';
  return hunches.size === 1 ? [...hunches][0] : undefined;
}

/** For `1,234` or `1.234`, which either mark could have written. */
export function likelyMark(
  text: string,
  size: FigureSize,
  isScaled: boolean,
  separator?: string,
): DecimalMark | undefined {
  const written = text.includes(',') ? ',' : '.';
  if (size === 'small') return written;
  // Commas between cells go with a decimal point, unless that would give money three decimals.
  if (separator !== ',') return undefined;
  if (size === 'money') return written === ',' || isScaled ? '.' : undefined;
  return written === '.' ? '.' : undefined;
}

/** `declared` is the order that a heading names, as in "Date (dd/mm/yy)". */
export function dateOrderOf(texts: string[], declared?: DateOrder): DateOrder | undefined {
  const open = texts.filter((text) => typeof readDate(text) !== 'string');
  const readings = open.map((text) => readDate(text) as DateReadings);
  if (declared && readings.some((reading) => reading[declared])) return declared;

  const dayFirst = readings.filter(({ dmy, mdy }) => dmy && !mdy).length;
  const monthFirst = readings.filter(({ dmy, mdy }) => mdy && !dmy).length;
  if (mayStartWithYear(readings)) return undefined;
  if (dayFirst + monthFirst > 0) return monthFirst > dayFirst ? 'mdy' : 'dmy';
  // No country puts the month first with points between.
  const isDotted = open.every((text) => /^\d+\. ?\d+\. ?\d+/.test(text));
  return isDotted || readings.every(({ dmy, mdy }) => dmy === mdy) ? 'dmy' : undefined;
}

function mayStartWithYear(readings: DateReadings[]): boolean {
  if (!readings.every(({ ymd }) => ymd)) return false;
  const years = unique(readings.map(({ dmy }) => Number(dmy?.slice(0, 4))));
  return Math.max(...years) - Math.min(...years) > LIKELY_SPAN_OF_YEARS;
}
