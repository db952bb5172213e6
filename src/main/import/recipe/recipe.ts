// How one table of a file is read, as plain data. A `column` is a position in the file, from 0.
import type { Currency } from '@domain/basics/money';
import type { RowKind } from '@domain/facts/types';
import type { LeftOutFor } from '../../sheets/layout/body';
import type { Effect } from '../../sheets/recipe/unread';
import type { CellStyle } from '../cells/read-cell';
import type { ChoiceOf, RowPlace } from '../choices';
import type { AmountAsWritten } from '../typed-row';

export interface Recipe {
  kind: RowKind;
  /** The fund's currency, against which rates are quoted. */
  base: Currency;
  /** The headings, and the last row that they take up. The body is all below it. */
  titles: string[];
  headingsEnd: number;
  leftOut: (RowPlace & { why: LeftOutFor })[];
  /** The amounts that are merged over several rows, and so belong to none. */
  merged: { line: number; column: number }[];
  /** The marks that the footnotes explain. */
  footnotes: string[];
  /** By the name of the kind's column. */
  fields: Record<string, FieldRecipe>;
  /** A record fills one of these, as a debit or a credit. */
  either?: Alternative[];
  /** A record gives a row for each of these that it fills, as in a history of several rates. */
  across?: Alternative[];
  /** Columns that name the same bond or position again. */
  otherNames: number[];
  /** Columns that give each row's currency, and the unit of its amounts. */
  currencyColumn?: number;
  unitColumn?: number;
  /** Columns that say how each row's exchange rate is quoted. */
  quotedBy?: Partial<Record<'pair' | 'counter' | 'units', number>>;
  /** What is done with figures that are marked as pence or cents, if there are any. */
  pence?: 'divide' | 'keep' | 'unknown';
  corrections: ChoiceOf<'cell'>[];
}

export interface FieldRecipe {
  column?: number;
  /** One value for every row, and one for the blank cells. */
  value?: string;
  blank?: string;
  style: CellStyle;
  /** The currency that its heading names. */
  currency?: string;
  /** What each word stands for, in lower case. */
  words?: Record<string, string>;
  sign?: SignRecipe;
  /** Other columns that are added to it, or deducted. */
  others?: (OtherColumn & { effect: 'add' | 'deduct' })[];
  /** The column that gives this amount again, at the fund's share. */
  ours?: OtherColumn;
  /** At whose share it is, and what it counts. */
  asWritten?: AmountAsWritten;
}

export interface OtherColumn {
  column: number;
  unit?: CellStyle['unit'];
}

export type Way = 'in' | 'out';

export interface SignRecipe {
  /** The way of every figure, or of those that nothing marks. */
  way?: Way;
  /** What marks the way: a column of words, or else a DR or CR after the figure. */
  column?: number;
  words?: Record<string, Effect>;
  isSuffixed?: boolean;
  isByType?: boolean;
  /** What a minus sign does to each way. With none, it is an error. */
  minus?: Partial<Record<Way, 'repeats' | 'reverses'>>;
}

/** What holds in place of the recipe's own fields, where a record fills `column`. */
export interface Alternative {
  column: number;
  fields: Record<string, FieldRecipe>;
  quote?: ColumnQuote;
}

/** `units` of `from` are worth the rate in `to`. */
export interface Quotation {
  from: string;
  to?: string;
  units?: string;
}

export type Pair = Quotation & { to: string };

/** How a column of exchange rates is quoted. */
export interface ColumnQuote {
  currency: Currency;
  /** Absent while it is not known which way round the column is. */
  pair?: Pair;
  /** For a cross rate: the column that leads from its other currency to the fund's. */
  through?: number;
  isStated: boolean;
}

export function allFieldsOf({ fields, either = [], across = [] }: Recipe): [string, FieldRecipe][] {
  const alternatives = [...either, ...across].map((each) => each.fields);
  return [fields, ...alternatives].flatMap((some) => Object.entries(some));
}

/** The columns whose cells are a field's figures, dates or words. */
export function columnsOfField({ column, ours, others = [] }: FieldRecipe): number[] {
  return [column, ours?.column, ...others.map((other) => other.column)].filter(
    (each) => each !== undefined,
  );
}

/** The columns that the recipe reads. */
export function columnsRead(recipe: Recipe): Set<number | undefined> {
  const { otherNames, currencyColumn, unitColumn, quotedBy = {} } = recipe;
  return new Set([
    ...allFieldsOf(recipe).flatMap(([, field]) => [...columnsOfField(field), field.sign?.column]),
    ...[...otherNames, currencyColumn, unitColumn, ...Object.values(quotedBy)],
  ]);
}
