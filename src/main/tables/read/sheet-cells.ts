// A loss table's cells as the floats that it keeps. Each is NaN for a blank cell.
import { partsOf } from '@domain/basics/day';
import { type DecimalMark, POWER_OF } from '@domain/basics/written-number';
import { readDay } from '../../sheets/cells/day';
import { figureIn } from '../../sheets/cells/figure';
import { Unreadable } from '../../sheets/cells/words';
import type { DateOrder } from '../../sheets/options';
import { type SheetCell, textOf } from '../../sheets/sheet';
import { dateValue, ISO_DATE, NOT_A_NUMBER } from './fields';

const WHOLE = /^\d+$/;
const WITH_POINT = /^\d+\.\d+$/;

function notA(what: string, cell: SheetCell): Unreadable {
  const cause = `"${textOf(cell).slice(0, 40)}" is not a ${what}.`;
  return new Unreadable(cause, 'Correct the cell, or remove the row.');
}

/** A cell's own unit wins over `power`. */
export function numberIn(
  cell: SheetCell,
  mark: DecimalMark | undefined,
  power: number,
): number | Unreadable {
  if (typeof cell === 'string') {
    // Most cells are bare, and need none of the exact arithmetic of a figure.
    if (WHOLE.test(cell) || (mark === '.' && WITH_POINT.test(cell)))
      return Number(`${cell}e${power}`);
    if (NOT_A_NUMBER.test(cell)) return NaN;
  }
  const figure = figureIn(cell, mark) ?? notA('number', cell);
  if (figure instanceof Unreadable) return figure;
  return Number(`${figure.value}e${figure.unit ? POWER_OF[figure.unit] : power}`);
}

export function dateIn(cell: SheetCell, order: DateOrder | undefined): number | Unreadable {
  if (cell === '') return NaN;
  // Simulated years may be numbered from 1, which no calendar date allows.
  const iso = ISO_DATE.exec(textOf(cell));
  if (iso) return dateValue(Number(iso[1]), Number(iso[2]), Number(iso[3])) ?? notA('date', cell);
  const day = readDay(cell, order);
  if (day instanceof Unreadable) return day;
  const parts = partsOf(day);
  return dateValue(parts.year, parts.month, parts.day) ?? notA('date', cell);
}
