// A list of expenses often has no minus signs, and a list of orders may put redemptions in brackets.
import { ZERO } from '@domain/basics/decimal';
import { REFUND } from '@domain/checks/cash';
import type { ColumnUnit } from '../choices';
import type { ImportField } from '../columns/column';
import type { TypedRow } from '../typed-row';
import { type Qualifier, figureOf, rescale, type QualifiedTable } from './qualifier';

/** Undefined where the row's type allows either sign. */
export function hasSignOfType(row: TypedRow, column: ImportField): boolean | undefined {
  const { type = '', note = '' } = row.values as Record<string, string | undefined>;
  const [sign, figure] = [column.signByType?.[type], figureOf(row, column)];
  if (!sign || !figure || figure.eq(ZERO) || REFUND.test(note)) return undefined;
  return figure.lt(ZERO) === (sign === 'negative');
}

/** Turns the sign of the rows that `isTurned` picks, in each column that was given `unit`. */
function turningSigns(
  { columns, choices }: QualifiedTable,
  unit: ColumnUnit,
  isTurned: (row: TypedRow, column: ImportField) => boolean,
): Qualifier[] {
  const chosen = columns.filter(({ name }) => choices.unitsFor(name).includes(unit));
  return chosen.map((column) => ({
    reads: [],
    read(sources, next) {
      const row = next(sources);
      if (isTurned(row, column)) rescale(row, column, sources, (each) => ZERO.minus(each));
      return row;
    },
  }));
}

export function signsByTypeIn(table: QualifiedTable): Qualifier[] {
  return turningSigns(table, 'sign-by-type', (row, column) => hasSignOfType(row, column) === false);
}

export function unsignedCostsIn(table: QualifiedTable): Qualifier[] {
  return turningSigns(table, 'costs', () => true);
}
