// Settles how a file writes numbers and dates, from all of its cells at once.
import { unique } from '@domain/basics/collections';
import { type DateReadings, readDate } from '../../sheets/cells/date';
import { figureIn } from '../../sheets/cells/figure';
import { digitsWith, splitNumber } from '../../sheets/cells/number';
import type { Heading } from '../../sheets/layout/headings';
import {
  type BareRates,
  type DateOrder,
  DECIMAL_MARKS,
  type DecimalMark,
} from '../../sheets/options';
import type { Cell, Row } from '../../sheets/sheet';
import type { CellStyle } from '../cells/read-cell';
import { isLikelyFraction } from '../cells/read-figure';
import { type Column, isFigure } from '../columns/column';
import type { ImportOptions } from '../options';

interface Evidence {
  sources: [Column, Heading][];
  records: Row[];
  separator?: string;
  /** Dates in the titles, as written. */
  titleDates: string[];
}

/** Two-digit years further apart than this, read day first, may really be days. */
const LIKELY_SPAN_OF_YEARS = 12;

/** The style of the cells under each heading. What the user has said comes first. */
export function styleOf(
  evidence: Evidence,
  options: ImportOptions,
): (heading?: Heading) => CellStyle {
  const decimal = options.decimal ?? decimalMarkOf(evidence);
  const dateOrder = options.dateOrder ?? dateOrderOf(evidence);
  const underPercent = ratesUnderPercentHeadings(evidence, decimal);
  return (heading) => {
    const rates = options.rates ?? (heading?.unit === 'percent' ? underPercent : undefined);
    return { decimal, dateOrder, rates, amounts: options.amounts, unit: heading?.unit };
  };
}

function cellsUnder({ index }: Heading, records: Row[]): Cell[] {
  return records.map(({ cells }) => cells[index]).filter(Boolean);
}

function textsUnder(heading: Heading, records: Row[]): string[] {
  return unique(cellsUnder(heading, records).filter((cell) => typeof cell === 'string'));
}

/** Where the cells disagree, most of them decide, and the others are then reported as wrong. */
function decimalMarkOf({ sources, records, separator }: Evidence): DecimalMark | undefined {
  const votes = { '.': 0, ',': 0 };
  const hunches = new Set<DecimalMark | undefined>();
  for (const [column, heading] of sources.filter(([column]) => isFigure(column))) {
    for (const text of textsUnder(heading, records)) {
      const written = splitNumber(text);
      if (!written || !/[.,]/.test(written.digits)) continue;
      const marks = DECIMAL_MARKS.filter((mark) => digitsWith(written.digits, mark));
      const isScaled = Boolean(written.unit ?? heading.unit);
      if (marks.length === 1) votes[marks[0]] += 1;
      else if (marks.length === 2) hunches.add(likelyMark(text, column, isScaled, separator));
    }
  }
  if (votes['.'] + votes[','] > 0) return votes[','] > votes['.'] ? ',' : '.';
  return hunches.size === 1 ? [...hunches][0] : undefined;
}

/** A form's field has no neighbours to settle it, and is read as a lone cell of a CSV file. */
export function styleOfField(text: string, column: Column): CellStyle {
  return { decimal: likelyMark(text, column, Boolean(splitNumber(text)?.unit), ',') };
}

/** For `1,234` or `1.234`, which either mark could have written. */
function likelyMark(
  text: string,
  { type }: Column,
  isScaled: boolean,
  separator?: string,
): DecimalMark | undefined {
  const written = text.includes(',') ? ',' : '.';
  // No price or rate runs to thousands.
  if (type === 'price' || type === 'rate') return written;
  // Commas between cells go with a decimal point, unless that would give money three decimals.
  if (separator !== ',') return undefined;
  if (type === 'amount') return written === ',' || isScaled ? '.' : undefined;
  return written === '.' ? '.' : undefined;
}

function dateOrderOf({ sources, records, titleDates }: Evidence): DateOrder | undefined {
  const headings = sources.filter(([{ type }]) => type === 'date').map(([, heading]) => heading);
  const texts = [...headings.flatMap((heading) => textsUnder(heading, records)), ...titleDates];
  const open = texts.filter((text) => typeof readDate(text) !== 'string');
  const readings = open.map((text) => readDate(text) as DateReadings);
  const declared = headings.find(({ dateOrder }) => dateOrder)?.dateOrder;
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

/** Under headings with a % sign, one rate too large for a fraction shows that all are percents. */
function ratesUnderPercentHeadings(
  { sources, records }: Evidence,
  decimal?: DecimalMark,
): BareRates | undefined {
  const isPercent = sources
    .filter(([{ type }, { unit }]) => type === 'rate' && unit === 'percent')
    .some(([column, heading]) =>
      cellsUnder(heading, records).some((cell) => {
        const figure = figureIn(cell, decimal);
        return (
          figure && 'value' in figure && !figure.unit && !isLikelyFraction(figure.value, column)
        );
      }),
    );
  return isPercent ? 'percent' : undefined;
}
