import { Refusal } from '@domain/basics/refusal';
import { type Cell, type Row, type Sheet, textOf } from '../../sheets/sheet';
import { AMOUNTS, blankValues, type Field, SLOT, type Values } from './fields';
import { type Column, readHeader, type TableHeader } from './header';
import type { ReadOptions, ReadTable } from './options';
import { dateOrderOf, decimalMarkOf, numberIn, tableDayIn } from './sheet-cells';
import { findTable, type FoundTable, isTotal } from './sheet-layout';
import { TableBuilder } from './table-builder';

type CellReader = (cell: Cell) => number | undefined;

const NOT_NUMBERS: Field[] = ['event', 'summary', 'date'];
const NAMES_A_UNIT =
  /thousand|million|billion|\bmio\b|\bmn\b|\bbn\b|(?<![\d,.])000['’]?s?\b|[$€£¥] ?[km]\b|\b(USD|EUR|GBP|JPY|CHF) ?[km]\b/i;

/** Reads a loss table from grids of cells, however its numbers and dates are written. */
export function readTableSheets(sheets: Sheet[], options: ReadOptions): ReadTable {
  const found = findTable(sheets, options.sheet);
  const header = readHeader(found.headings, options);
  checkStatedUnit(found, header);
  const builder = new TableBuilder(header, options);
  const rows = found.body.filter((row) => !isTotal(row, header));
  const readers = cellReaders(builder, rows, found.sheet, options);

  const values = blankValues();
  let sum = 0;
  for (const row of rows) {
    builder.faults.line = row.line;
    checkWidth(row, found);
    if (!readRow(row, readers, builder, values)) continue;
    if (row === rows.at(-1) && isSumOfTheRest(values, builder, sum)) break;
    sum += values[SLOT.loss];
    builder.add(values);
  }
  return builder.finish();
}

function cellReaders(
  { header, labels }: TableBuilder,
  rows: Row[],
  sheet: Sheet,
  options: ReadOptions,
): [Field, Column, CellReader][] {
  const columns = Object.entries(header.columns) as [Field, Column][];
  const cellsOf = ({ index }: Column): Cell[] => rows.map((row) => row.cells[index] ?? '');
  const numbers = columns.filter(([field]) => !NOT_NUMBERS.includes(field));
  const mark =
    options.decimal ??
    decimalMarkOf(
      numbers.flatMap(([, column]) => cellsOf(column)),
      sheet.separator,
    );

  return columns.map(([field, column]) => {
    if (field === 'date') {
      const order = options.dateOrder ?? dateOrderOf(cellsOf(column));
      return [field, column, (cell) => tableDayIn(cell, order)];
    }
    if (NOT_NUMBERS.includes(field)) {
      return [field, column, (cell) => (textOf(cell) === '' ? NaN : labels.codeOf(textOf(cell)))];
    }
    return [field, column, (cell) => numberIn(cell, mark, column.power ?? 0)];
  });
}

function readRow(
  row: Row,
  readers: [Field, Column, CellReader][],
  { faults }: TableBuilder,
  values: Values,
): boolean {
  for (const [field, { index }, read] of readers) {
    const cell = row.cells[index] ?? '';
    const value = read(cell);
    if (value === undefined) {
      const wanted = field === 'date' ? 'a date' : "a number in the style of the file's others";
      return faults.add(field, `"${textOf(cell).slice(0, 40)}" is not ${wanted}.`);
    }
    values[SLOT[field]] = value;
  }
  return true;
}

/** In a text file, a cell beyond the header means that the ones before it have slipped. */
function checkWidth(row: Row, { sheet, headings }: FoundTable): void {
  if (!sheet.separator || !row.cells.slice(headings.length).some(Boolean)) return;
  throw new Refusal({
    place: `row ${row.line}`,
    cause: `This row has more cells than the header's ${headings.length}.`,
    remedy: `Put quotation marks round any cell that holds a "${sheet.separator}".`,
  });
}

/** A total in any language: it has no year, or no id like the others, and the losses add up to it. */
function isSumOfTheRest(values: Values, { header, labels }: TableBuilder, sum: number): boolean {
  const key = values[header.layout === 'year' ? SLOT.year : SLOT.event];
  const isOnlyWord = header.layout === 'event' && key < 0 && labels.names.length === 1;
  return (Number.isNaN(key) || isOnlyWord) && Math.abs(values[SLOT.loss] - sum) <= sum * 1e-6;
}

function checkStatedUnit({ remarks }: FoundTable, { columns }: TableHeader): void {
  const remark = remarks.find((text) => NAMES_A_UNIT.test(text));
  if (!remark || AMOUNTS.some((field) => columns[field]?.power !== undefined)) return;
  throw new Refusal({
    field: 'amounts',
    cause: `"${remark.slice(0, 80)}" may mean that the losses are not in whole units.`,
    remedy: 'Say whether they are in units, thousands, millions or billions (--amounts).',
  });
}
