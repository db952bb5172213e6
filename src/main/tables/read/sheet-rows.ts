import { Refusal, refuseAny } from '@domain/basics/refusal';
import type { DecimalMark } from '@domain/basics/written-number';
import { errorIn } from '../../sheets/cells/error';
import { Unreadable } from '../../sheets/cells/words';
import type { Body } from '../../sheets/layout/body';
import type { Header } from '../../sheets/layout/header';
import { unitInProse } from '../../sheets/layout/headings';
import { dateOrderOf, decimalMarkOf, textsUnder } from '../../sheets/layout/style';
import { totalsAtOdds } from '../../sheets/recipe/totals';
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
import { dateIn, numberIn } from './sheet-cells';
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
  const mark = options.decimal ?? markOf(header, body.records, found.sheet);
  const readers = cellReaders(builder, body.records, { ...options, decimal: mark });

  const values = blankValues();
  for (const row of body.records) {
    builder.errors.line = row.line;
    checkWidth(row, found);
    addRow(row, readers, builder, values);
  }
  const table = builder.finish();
  const losses = header.columns.loss ? [{ heading: header.columns.loss.heading }] : [];
  const differences = options.acceptDifferences ? [] : totalsAtOdds(body, losses, mark);
  refuseAny(differences.map((difference) => ({ ...difference, field: 'acceptDifferences' })));
  return table;
}

function markOf(
  { columns }: TableHeader,
  records: SheetRow[],
  { separator }: Sheet,
): DecimalMark | undefined {
  const figures = (Object.entries(columns) as [Field, LossColumn][])
    .filter(([field]) => SLOT[field] > LAST_LABEL_SLOT && field !== 'date')
    .map(([, { heading }]) => ({ heading, size: 'any' as const }));
  return decimalMarkOf(figures, records, separator);
}

export function cellReaders(
  builder: TableBuilder,
  records: SheetRow[],
  options: ReadOptions,
): [Field, LossColumn, CellReader][] {
  const columns = Object.entries(builder.header.columns) as [Field, LossColumn][];
  return columns.map(([field, column]) => {
    if (field === 'date') {
      const texts = textsUnder(column, records).filter((text) => !ISO_DATE.test(text));
      const order = options.dateOrder ?? dateOrderOf(texts, column.heading.dateOrder);
      return [field, column, (cell) => dateIn(cell, order)];
    }
    if (SLOT[field] <= LAST_LABEL_SLOT) {
      return [field, column, (cell) => (cell === '' ? NaN : builder.codeOf(field, textOf(cell)))];
    }
    return [field, column, (cell) => numberIn(cell, options.decimal, column.power ?? 0)];
  });
}

export function addRow(
  row: SheetRow,
  readers: [Field, LossColumn, CellReader][],
  builder: TableBuilder,
  values: Values,
): void {
  const { errors, unread } = builder;
  for (const tally of unread) if (!tally.isFull) tally.add(textOf(row.cells[tally.heading.index]));
  for (const [field, { index }, read] of readers) {
    const cell = row.cells[index] ?? '';
    const value = errorIn(cell) ?? read(cell);
    if (value instanceof Unreadable) {
      const { option, cause, remedy } = value;
      if (option === 'decimal' || option === 'dateOrder') throw askStyle(option, cause);
      errors.noteUnplacedRow();
      errors.add(field, cause, remedy);
      return;
    }
    values[SLOT[field]] = value;
  }
  builder.add(values);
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
