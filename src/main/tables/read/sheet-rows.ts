import { Refusal } from '@domain/basics/refusal';
import { errorIn } from '../../sheets/cells/error';
import { Unreadable } from '../../sheets/cells/words';
import type { Body } from '../../sheets/layout/body';
import type { Header } from '../../sheets/layout/header';
import { unitInProse } from '../../sheets/layout/headings';
import { dateOrderOf, decimalMarkOf, textsUnder } from '../../sheets/layout/style';
import { type SheetCell, filledTexts, type SheetRow, type Sheet, textOf } from '../../sheets/sheet';
import {
  AMOUNTS,
  blankValues,
  type Field,
  ISO_DATE,
  LAST_LABEL_SLOT,
  SLOT,
  type Values,
} from './fields';
import { type LossColumn, readHeader, type TableHeader } from './header';
import type { ReadOptions, ReadTable } from './options';
import { askStyle } from './question';
import { numberIn, tableDayIn } from './sheet-cells';
import { eventsUnder, findTable, type FoundLossTable } from './sheet-layout';
import { TableBuilder } from './table-builder';

type CellReader = (cell: SheetCell) => number | Unreadable;

/** Reads a loss table from grids of cells, however its numbers and dates are written. */
export function readTableSheets(sheets: Sheet[], options: ReadOptions): ReadTable {
  const found = findTable(sheets, options.sheet);
  const header = readHeader(found.header.headings, options);
  const body = eventsUnder(found.header, header);
  checkStatedUnit(found.header, body, header);
  const builder = new TableBuilder(header, options);
  const readers = cellReaders(builder, body.records, found.sheet, options);

  const values = blankValues();
  for (const row of body.records) {
    builder.errors.line = row.line;
    checkWidth(row, found);
    if (readRow(row, readers, builder, values)) builder.add(values);
  }
  return builder.finish();
}

function cellReaders(
  builder: TableBuilder,
  records: SheetRow[],
  { separator }: Sheet,
  options: ReadOptions,
): [Field, LossColumn, CellReader][] {
  const columns = Object.entries(builder.header.columns) as [Field, LossColumn][];
  const figures = columns
    .filter(([field]) => SLOT[field] > LAST_LABEL_SLOT && field !== 'date')
    .map(([, { heading }]) => ({ heading, size: 'any' as const }));
  const mark = options.decimal ?? decimalMarkOf(figures, records, separator);

  return columns.map(([field, column]) => {
    if (field === 'date') {
      const texts = textsUnder(column, records).filter((text) => !ISO_DATE.test(text));
      const order = options.dateOrder ?? dateOrderOf(texts, column.heading.dateOrder);
      return [field, column, (cell) => tableDayIn(cell, order)];
    }
    if (SLOT[field] <= LAST_LABEL_SLOT) {
      return [field, column, (cell) => (cell === '' ? NaN : builder.codeOf(field, textOf(cell)))];
    }
    return [field, column, (cell) => numberIn(cell, mark, column.power ?? 0)];
  });
}

function readRow(
  row: SheetRow,
  readers: [Field, LossColumn, CellReader][],
  { errors }: TableBuilder,
  values: Values,
): boolean {
  for (const [field, { index }, read] of readers) {
    const cell = row.cells[index] ?? '';
    const value = errorIn(cell) ?? read(cell);
    if (value instanceof Unreadable) {
      const { option, cause, remedy } = value;
      if (option === 'decimal' || option === 'dateOrder') throw askStyle(option, cause);
      errors.noteUnplacedRow();
      return errors.add(field, cause, remedy);
    }
    values[SLOT[field]] = value;
  }
  return true;
}

/** In a text file, a cell beyond the header means that the ones before it have slipped. */
function checkWidth(row: SheetRow, { sheet, header: { headings } }: FoundLossTable): void {
  if (!sheet.separator || !row.cells.slice(headings.length).some(Boolean)) return;
  throw new Refusal({
    place: `row ${row.line}`,
    cause: `This row has more cells than the header's ${headings.length}.`,
    remedy: `Put quotation marks round any cell that holds a "${sheet.separator}".`,
  });
}

function checkStatedUnit({ above }: Header, { leftOut }: Body, { columns }: TableHeader): void {
  const notes = leftOut.filter(({ why }) => why === 'note').map(({ row }) => row);
  const remark = [...above, ...notes].flatMap(filledTexts).find(unitInProse);
  if (!remark || AMOUNTS.some((field) => columns[field]?.power !== undefined)) return;
  throw askStyle(
    'amounts',
    `"${remark.slice(0, 80)}" may mean that the losses are not in whole units.`,
  );
}
