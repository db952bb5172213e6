// How the cells under each of a kind's columns are written.
import { remembered } from '@domain/basics/collections';
import type { DecimalMark } from '@domain/basics/written-number';
import { figureIn, splitNumber } from '../../sheets/cells/figure';
import type { Heading } from '../../sheets/layout/headings';
import {
  dateOrderOf,
  decimalMarkOf,
  type FigureSize,
  likelyMark,
  textsUnder,
} from '../../sheets/layout/style';
import type { BareRates, DateOrder } from '../../sheets/options';
import type { SheetRow } from '../../sheets/sheet';
import type { CellStyle } from '../cells/read-cell';
import { isLikelyFraction } from '../cells/read-figure';
import { type ColumnUnit, isBasis } from '../choices';
import { type ImportField, isFigure } from '../columns/column';
import type { QualifiedTable } from '../qualifiers/qualifier';
import type { ImportOptions } from '../options';

interface Evidence {
  sources: [ImportField, Heading][];
  records: SheetRow[];
  separator?: string;
  /** Dates in the titles, as written. */
  titleDates: string[];
}

const STYLE_OF_UNIT: Partial<Record<ColumnUnit, CellStyle>> = {
  units: { unit: undefined, amounts: 'units' },
  thousands: { unit: 'thousands' },
  millions: { unit: 'millions' },
  billions: { unit: 'billions' },
  percent: { unit: undefined, rates: 'percent' },
  fraction: { unit: undefined, rates: 'fraction', isPerOne: true },
  'basis-points': { unit: 'basis points' },
};

/** The style of the cells under each heading. What the user has said comes first. */
export function styleOf(
  evidence: Evidence,
  options: ImportOptions,
): (heading?: Heading) => CellStyle {
  const decimal = options.decimal ?? decimalMarkIn(evidence);
  const dateOrder = options.dateOrder ?? dateOrderIn(evidence);
  const underPercent = ratesUnderPercentHeadings(evidence, decimal);
  return (heading) => {
    const rates = options.rates ?? (heading?.unit === 'percent' ? underPercent : undefined);
    return { decimal, dateOrder, rates, amounts: options.amounts, unit: heading?.unit };
  };
}

/** The unit that the user chose comes before the heading's. An offer follows its bid. */
export function columnStyles(
  styleUnder: (heading?: Heading) => CellStyle,
  { choices, columns }: QualifiedTable,
): (column: ImportField, heading?: Heading) => CellStyle {
  const styles = new Map<ImportField, Map<Heading | undefined, CellStyle>>();
  const compute = (column: ImportField, heading?: Heading): CellStyle => {
    const alike = column.type === 'price' ? columns.filter(({ type }) => type === 'price') : [];
    const units = [column, ...alike].flatMap(({ name }) => choices.unitsFor(name));
    const unit = units.find((each) => !isBasis(each));
    return { ...styleUnder(heading), ...(unit && STYLE_OF_UNIT[unit]) };
  };
  return (column, heading) =>
    remembered(
      remembered(styles, column, () => new Map()),
      heading,
      () => compute(column, heading),
    );
}

/** A form's field has no neighbours to settle it, and is read as a lone cell of a CSV file. */
export function styleOfField(text: string, column: ImportField): CellStyle {
  return { decimal: likelyMark(text, sizeOf(column), Boolean(splitNumber(text)?.unit), ',') };
}

function sizeOf({ type }: ImportField): FigureSize {
  if (type === 'price' || type === 'rate') return 'small';
  return type === 'amount' ? 'money' : 'any';
}

function decimalMarkIn({ sources, records, separator }: Evidence): DecimalMark | undefined {
  const figures = sources
    .filter(([column]) => isFigure(column))
    .map(([column, heading]) => ({ heading, size: sizeOf(column) }));
  return decimalMarkOf(figures, records, separator);
}

function dateOrderIn({ sources, records, titleDates }: Evidence): DateOrder | undefined {
  const headings = sources.filter(([{ type }]) => type === 'date').map(([, heading]) => heading);
  const texts = [...headings.flatMap((heading) => textsUnder(heading, records)), ...titleDates];
  return dateOrderOf(texts, headings.find(({ dateOrder }) => dateOrder)?.dateOrder);
}

/** Under headings with a % sign, one rate too large for a fraction shows that all are percents. */
function ratesUnderPercentHeadings(
  { sources, records }: Evidence,
  decimal?: DecimalMark,
): BareRates | undefined {
  const isPercent = sources
    .filter(([{ type }, { unit }]) => type === 'rate' && unit === 'percent')
    .some(([column, heading]) =>
      records.some(({ cells }) => {
        const figure = figureIn(cells[heading.index] ?? '', decimal);
        return (
          figure && 'value' in figure && !figure.unit && !isLikelyFraction(figure.value, column)
        );
      }),
    );
  return isPercent ? 'percent' : undefined;
}
