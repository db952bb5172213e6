import { couldBeDate } from '../cells/date';
import { splitNumber } from '../cells/figure';
import type { SheetCell, SheetRow } from '../sheet';

/** A number or a date, as against words. */
export function isValue(cell: SheetCell | undefined): boolean {
  if (!cell) return false;
  return typeof cell === 'object' || splitNumber(cell) !== undefined || couldBeDate(cell);
}

export function hasValues(row: SheetRow): boolean {
  return row.cells.some(isValue);
}
