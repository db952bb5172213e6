// One row of cells, from a file or a form, read as a fact.
import { remembered } from '@domain/basics/collections';
import { type Big, big } from '@domain/basics/decimal';
import type { Message } from '@domain/basics/refusal';
import type { RowFacts, RowKind } from '@domain/facts/types';
import { currencyIn } from '../sheets/cells/figure';
import { Unreadable, wordKey } from '../sheets/cells/words';
import { type SheetCell, textOf } from '../sheets/sheet';
import { type CellStyle, isBlank, readCell, type Value } from './cells/read-cell';
import type { RowPlace } from './choices';
import type { RowText } from './cells/write-cell';
import { type Basis, type ImportField, isFigure } from './columns/column';
import type { Question } from './question';

export interface CellError extends Message {
  /** The option that would settle it. */
  option?: Question['option'];
  /** The answers, where they are not the option's usual ones. */
  choices?: Question['choices'];
  /** A word that is not known, and that the user could give a meaning. */
  written?: string;
}

/** What a file says of an amount that the book may keep at another share. */
export interface AmountAsWritten {
  column: string;
  title: string;
  /** Absent where nothing suggests another than the book's. */
  basis?: Basis | 'unclear';
  /** For a reserve: whether it counts the claims paid. */
  counts?: 'with-paid' | 'outstanding' | 'unclear';
}

export interface TypedRow {
  /** The fact's fields. All are there only if there are no faults. */
  values: Record<string, Value>;
  errors: CellError[];
  /** The cells that could not be read, as written. */
  unread?: RowText;
  /** The currency signs that were written with its amounts, by column. */
  currencies?: Record<string, string>;
  asWritten?: AmountAsWritten[];
}

export interface FileRow extends TypedRow, RowPlace {
  /** It has one text and nothing else, as the heading of a section has. */
  isLone?: boolean;
  /** What else the row calls its bond, where a broker gives several identifiers. */
  otherIds?: string[];
  /** The values of the columns that are only checked. */
  checks?: Record<string, Value>;
  /** The columns of which its file says nothing, in a kind that `keepsTerms`. */
  unsaid?: ImportField[];
  /** Its cells that feed no column, which tell one lot from another. */
  rest?: string;
}

/** Where one column's cell comes from, and how to read it. */
export interface CellSource {
  cell?: SheetCell;
  style: CellStyle;
  /** The currency that the row or the heading names. */
  currency?: string;
  /** The choice that put the user's own text in place of the file's. */
  stated?: 'value' | 'word' | 'cell';
  /** The file's word, where the user gave it a meaning. */
  written?: string;
  /** What its column's cells have been read as in this style, since a long file repeats them. */
  known?: Map<SheetCell, Value | Unreadable>;
}

/** By column name. */
export type Sources = Record<string, CellSource>;

const MOST_KNOWN = 20_000;
const WORD_TYPES: ImportField['type'][] = ['choice', 'currency', 'yes-no', 'perils'];

export function typeRow(columns: ImportField[], sources: Sources): TypedRow {
  const row: TypedRow = { values: {}, errors: [] };
  let isAll: boolean | undefined;
  for (const column of columns) {
    const source = sources[column.name];
    const saysAll = column.mayBeAll && wordKey(textOf(source.cell)) === 'all';
    isAll ||= saysAll ?? isAll;
    if (!saysAll) readInto(row, column, source);
  }
  if (isAll !== undefined) row.errors.push(...sizeOfOrder(row, isAll));
  return row;
}

export function figureOf({ values }: TypedRow, { field }: ImportField): Big | undefined {
  const value = values[field] as unknown;
  return typeof value === 'string' ? big(value) : undefined;
}

/** A cell that the user corrected is already as it is to be booked. */
export function isFinal(source: CellSource): boolean {
  return source.stated === 'cell';
}

/** Takes the column's value out of the row, since it cannot be trusted. */
export function reject(row: TypedRow, column: ImportField, error: CellError): void {
  row.unread = { ...row.unread, [column.name]: figureOf(row, column)?.toFixed() ?? '' };
  delete row.values[column.field];
  row.errors.push({ ...error, field: column.name });
}

export function factOf<K extends RowKind = RowKind>({ values }: TypedRow): RowFacts[K] {
  return values as unknown as RowFacts[K];
}

function readInto(row: TypedRow, column: ImportField, source: CellSource): void {
  const { cell = '', style, currency, stated } = source;
  const field = column.name;
  const isEmpty = isBlank(cell, column);
  if (isEmpty && column.isRequired) {
    row.errors.push({ field, cause: 'This is blank.', remedy: 'Fill it in.' });
  }
  const written = isEmpty ? column.fallback : cell;
  if (written === undefined) return;

  const read = (): Value | Unreadable => readCell(written, column, isEmpty ? {} : style);
  const { known } = source;
  const value = known && !isEmpty ? remembered(known, written, read) : read();
  if (known?.size === MOST_KNOWN) known.clear();
  if (value instanceof Unreadable) {
    const { cause, remedy, option } = value;
    const written = isWord(textOf(cell), column) ? textOf(cell) : undefined;
    // How the file is written has no bearing on what the user typed.
    row.errors.push({
      field,
      cause,
      remedy,
      ...(stated ? { written: source.written } : { option, written }),
    });
    row.unread = { ...row.unread, [field]: textOf(cell) };
    return;
  }
  row.values[column.field] = value;
  if (column.type !== 'amount' || isEmpty) return;
  const sign = currencyIn(cell) ?? currency?.toUpperCase();
  if (sign) row.currencies = { ...row.currencies, [field]: sign };
}

/** A broker's "n.q." is a word too, where a figure may be left blank. */
function isWord(text: string, column: ImportField): boolean {
  if (text.startsWith('#')) return false;
  return (
    WORD_TYPES.includes(column.type) || (isFigure(column) && !column.isRequired && !/\d/.test(text))
  );
}

/** A fact with no size redeems everything, so a blank must never be taken for one. */
function sizeOfOrder({ values, unread }: TypedRow, isAll: boolean): Message[] {
  const hasSize = Boolean(values.amount ?? values.shares ?? unread?.amount ?? unread?.shares);
  if (hasSize !== isAll) return [];
  const cause = isAll ? 'The order is for "all", and has a size too.' : 'The order has no size.';
  return [{ field: 'amount', cause, remedy: 'Give an amount, a number of shares, or "all".' }];
}
