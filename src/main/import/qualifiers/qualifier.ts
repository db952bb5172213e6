// A qualifier is a column, or a part of a heading or cell, that feeds no field and yet changes
// what a figure means.
import { type Big, big } from '@domain/basics/decimal';
import type { Currency } from '@domain/basics/money';
import type { Heading } from '../../sheets/layout/headings';
import { type SheetRow, textOf } from '../../sheets/sheet';
import type { Choices } from '../choices';
import type { ImportField } from '../columns/column';
import type { ColumnMatch } from '../layout/match';
import type { ImportOptions } from '../options';
import type { Question } from '../question';
import type { CellError, CellSource, TypedRow } from '../typed-row';

/** Where qualifiers are looked for. */
export interface QualifiedTable extends Pick<ColumnMatch, 'kind' | 'sources'> {
  columns: ImportField[];
  /** The headings that feed no column. */
  spare: Heading[];
  /** The currency of the amounts, for a kind that takes its own from elsewhere. */
  currencyHeading?: Heading;
  records: SheetRow[];
  /** Its titles and footnotes. */
  prose: string[];
  base: Currency;
  choices: Choices;
  options: ImportOptions;
}

/** By column name. */
export type Sources = Record<string, CellSource>;

export interface Cells {
  /** The one of a qualifier's `across` that this row is read from. */
  across?: Heading;
  textUnder(heading?: Heading): string;
  /** The cell under any heading, to be read as this column's. */
  sourceUnder(column: ImportField, heading: Heading): CellSource;
}

export interface Qualifier {
  /** The headings that it reads, each with the column whose figures it holds, if any. */
  reads: { heading: Heading; column?: ImportField }[];
  /** A record gives a row for each of these that it fills. */
  across?: Heading[];
  note?: string;
  cautions?: string[];
  questions?: Question[];
  /** Reads one record through `next`, and may alter its cells before or its row after. */
  read(sources: Sources, next: (sources: Sources) => TypedRow, cells: Cells): TypedRow;
  /** Runs once every record is read. */
  finish?(): void;
}

/** What stands in the column that a row does not use, of two that hold amounts. */
export const NO_AMOUNT = /^[-–—0.,\s]*$/;

/** Enough for a share such as a third to give its amounts back to the cent. */
export const SHARE_PLACES = 15;

export function textsUnder({ index }: Heading, records: SheetRow[]): string[] {
  return records.map(({ cells }) => textOf(cells[index])).filter(Boolean);
}

export function figureOf({ values }: TypedRow, { field }: ImportField): Big | undefined {
  const value = values[field] as unknown;
  return typeof value === 'string' ? big(value) : undefined;
}

/** A cell that the user corrected is already as it is to be booked. */
export function isFinal(source: CellSource): boolean {
  return source.stated === 'cell';
}

export function rescale(
  row: TypedRow,
  column: ImportField,
  sources: Sources,
  change: (figure: Big) => Big,
): void {
  const figure = figureOf(row, column);
  if (figure && !isFinal(sources[column.name])) row.values[column.field] = change(figure).toFixed();
}

/** Takes the column's value out of the row, since it cannot be trusted. */
export function reject(
  row: TypedRow,
  column: ImportField,
  written: string,
  error: Omit<CellError, 'field'>,
): void {
  delete row.values[column.field];
  row.unread = { ...row.unread, [column.name]: written };
  row.errors.push({ field: column.name, ...error });
}
