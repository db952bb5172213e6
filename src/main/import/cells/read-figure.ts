import { big, type Decimal, isZero } from '@domain/basics/decimal';
import { type DecimalMark, POWER_OF, shifted, type Unit } from '@domain/basics/written-number';
import { figureIn } from '../../sheets/cells/figure';
import { Unreadable } from '../../sheets/cells/words';
import type { AmountUnit, BareRates } from '../../sheets/options';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { type ImportField, type FigureType, isFigure } from '../columns/column';

export interface FigureNotation {
  decimal?: DecimalMark;
  rates?: BareRates;
  amounts?: AmountUnit;
  /** The unit that the column's heading names. */
  unit?: Unit;
  /** Prices are for 1 of principal, and not for 100. */
  isPerOne?: boolean;
  /** Its heading is not the template's, so a bare rate is not known to be a fraction. */
  isForeign?: boolean;
}

const UNITS_OF: Record<FigureType, Unit[]> = {
  amount: ['thousands', 'millions', 'billions'],
  number: ['times'],
  count: ['times'],
  rate: ['percent', 'basis points'],
  price: ['percent'],
  weight: ['percent'],
};

const EXAMPLES: Record<FigureType, string> = {
  amount: '1250000 or 1.25m',
  number: '1.25',
  count: '2',
  rate: '6% or 0.06',
  price: '101.25',
  weight: '12.5',
};

/** Far beyond any fund's figures, and well within what a float can hold. */
const LARGEST = '1e18';
const MOST_DIGITS = 40;
/** No index has been below -1%. */
const LEAST_BARE = -0.01;

export function takesUnit(column: ImportField, unit: Unit | 'units'): boolean {
  if (unit === 'units') return column.type !== 'rate';
  return isFigure(column) && UNITS_OF[column.type as FigureType].includes(unit);
}

export function readFigure(
  cell: SheetCell,
  column: ImportField,
  style: FigureNotation,
): Decimal | number | Unreadable {
  const type = column.type as FigureType;
  const remedy = `Write it like ${EXAMPLES[type]}.`;
  const wrong = (why: string): Unreadable => new Unreadable(`"${textOf(cell)}" ${why}.`, remedy);
  const figure = figureIn(cell, style.decimal);
  if (figure instanceof Unreadable) return figure;
  if (!figure) return wrong('is not a number');
  if (figure.unit && !takesUnit(column, figure.unit)) return wrong(`cannot be in ${figure.unit}`);
  const headed = style.unit && takesUnit(column, style.unit) ? style.unit : undefined;
  if (type === 'rate' && !figure.unit) {
    return bareRate(figure.value, column, { ...style, unit: headed });
  }

  const unit = figure.unit ?? headed ?? (type === 'amount' ? style.amounts : undefined);
  // A price or a weight is in points, whether or not it has a % sign.
  const isPoints = type === 'price' || type === 'weight';
  const toPoints = style.isPerOne && !figure.unit ? -POWER_OF.percent : 0;
  const value = shifted(figure.value, isPoints ? toPoints : POWER_OF[unit ?? 'units']);
  if (big(value).abs().gte(LARGEST)) return wrong('is too large');
  if (value.length > MOST_DIGITS) return wrong('has too many decimals');
  if (type !== 'count') return value;
  return /^\d{1,6}$/.test(value) ? Number(value) : wrong('is not a whole number from 0 up');
}

export function isLikelyFraction(value: Decimal, column: ImportField): boolean {
  const { leastBare = LEAST_BARE, mostBare = 1 } = column;
  return leastBare <= Number(value) && Number(value) <= mostBare;
}

/** A rate with no % sign: 6 may be meant as 6%, and under "EL %" so may 0.06. */
function bareRate(
  value: Decimal,
  column: ImportField,
  style: FigureNotation,
): Decimal | Unreadable {
  if (style.unit === 'basis points') return shifted(value, POWER_OF[style.unit]);
  if (style.rates === 'percent') return shifted(value, POWER_OF.percent);
  if (style.rates === 'fraction' || isZero(big(value))) return value;
  if (!style.unit && !style.isForeign && isLikelyFraction(value, column)) return value;
  const other = big(value).abs().gt('100') ? `${value} bps` : `${shifted(value, 2)}%`;
  return new Unreadable(
    `${value} has no % sign, so it could be ${value}% or ${other}.`,
    `Write ${value}% or ${other}.`,
    'rates',
  );
}
