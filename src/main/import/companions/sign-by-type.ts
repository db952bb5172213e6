// A list of expenses often has no minus signs, and a list of orders may put redemptions in brackets.
import { ZERO } from '@domain/basics/decimal';
import { REFUND } from '@domain/facts/checks/cash';
import type { Column } from '../columns/column';
import type { TypedRow } from '../typed-row';
import { type Companion, figureOf, rescale, type Table } from './companion';

/** Undefined where the row's type allows either sign. */
export function hasSignOfType(row: TypedRow, column: Column): boolean | undefined {
  const { type = '', note = '' } = row.values as Record<string, string | undefined>;
  const [sign, figure] = [column.signByType?.[type], figureOf(row, column)];
  if (!sign || !figure || figure.eq(ZERO) || REFUND.test(note)) return undefined;
  return figure.lt(ZERO) === (sign === 'negative');
}

export function signsByTypeIn({ columns, choices }: Table): Companion[] {
  const chosen = columns.filter(({ name }) => choices.unitsFor(name).includes('sign-by-type'));
  return chosen.map((column) => ({
    reads: [],
    read(sources, next) {
      const row = next(sources);
      if (hasSignOfType(row, column) === false) rescale(row, column, sources, (each) => each.neg());
      return row;
    },
  }));
}

export function unsignedCostsIn({ columns, choices }: Table): Companion[] {
  const chosen = columns.filter(({ name }) => choices.unitsFor(name).includes('costs'));
  return chosen.map((column) => ({
    reads: [],
    read(sources, next) {
      const row = next(sources);
      rescale(row, column, sources, (each) => ZERO.minus(each));
      return row;
    },
  }));
}
