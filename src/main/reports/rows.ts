// Rows and blank templates, as files that import again.
import { type Big, big } from '@domain/basics/decimal';
import { DAY, type Format } from '@domain/basics/table';
import { shifted } from '@domain/basics/written-number';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowKind } from '@domain/facts/types';
import type { ReportDocument, Section } from './document';
import { EXCEL_DIGITS } from '../sheets/limits';
import { type RowText, rowTextOf } from '../import/cells/write-cell';
import { SPECS } from '../import/columns';
import { type ImportField, type ColumnType, isFigure } from '../import/columns/column';

interface ExportRequest {
  kinds: RowKind[];
  /** Absent for a blank template. */
  book?: Snapshot;
  isWorkbook: boolean;
}

const HOW_TO_WRITE: Partial<Record<ColumnType, string>> = {
  date: 'A date',
  amount: 'An amount',
  number: 'A number',
  weight: 'A number',
  count: 'A whole number',
  rate: 'A rate, such as 6%',
  price: 'A price, such as 101.25',
  currency: 'A code, such as USD',
  'yes-no': 'yes or no',
  perils: 'One curve, or a mix such as us-hurricane:80;flat:20',
  list: 'Names joined by ;',
};

export function exportDocument({ kinds, book, isWorkbook }: ExportRequest): ReportDocument {
  const sections = kinds.map((kind) => {
    const rows = book?.all(kind).map((fact) => rowTextOf(kind, fact)) ?? [];
    return sectionOf(kind, rows, isWorkbook);
  });
  const title = kinds.length === 1 ? SPECS[kinds[0]].label : 'All rows';
  return { title, bare: true, sections: book ? sections : [...sections, guideTo(kinds)] };
}

function sectionOf(kind: RowKind, rows: RowText[], isWorkbook: boolean): Section {
  const columns = SPECS[kind].columns.map((column) => {
    const cells = rows.map((row) => row[column.name]);
    const format = formatOf(column, cells, isWorkbook);
    return { key: column.name, label: column.name, format };
  });
  for (const { key } of columns.filter(({ format }) => format?.type === 'percent')) {
    for (const row of rows) row[key] &&= shifted(row[key].replace('%', ''), -2);
  }
  return { title: kind, blocks: [{ kind: 'table', columns, rows }] };
}

/** Text, unless every cell can be a real date or number and still read back the same. */
function formatOf(column: ImportField, cells: string[], isWorkbook: boolean): Format | undefined {
  if (column.type === 'date') return DAY;
  if (!isFigure(column) || cells.some((cell) => cell === 'all' || cell.includes(';')))
    return undefined;
  const figures = cells.filter(Boolean).map((cell) => big(cell.replace('%', '')));
  if (!isWorkbook) return column.type === 'rate' ? undefined : { type: 'number' };
  if (figures.some(({ c: digits }) => digits.length > EXCEL_DIGITS)) return undefined;

  const places = figures.reduce((most, figure) => Math.max(most, decimalsOf(figure)), 0);
  if (column.type === 'rate') return { type: 'percent', places: Math.max(places, 2) };
  return { type: 'number', places: column.type === 'amount' ? Math.max(places, 2) : undefined };
}

function decimalsOf(figure: Big): number {
  return figure.toFixed().split('.').at(1)?.length ?? 0;
}

function guideTo(kinds: RowKind[]): Section {
  const rows = kinds.flatMap((kind) =>
    SPECS[kind].columns.map((column) => ({
      Sheet: kind,
      Column: column.name,
      'If blank': column.isRequired ? 'Must be filled in' : column.fallback,
      'Write as': column.choices
        ? Object.keys(column.choices).join(', ')
        : (HOW_TO_WRITE[column.type] ?? 'Text'),
      Meaning: column.help,
    })),
  );
  const columns = Object.keys(rows[0]).map((key) => ({ key, label: key }));
  return { title: 'Guide', blocks: [{ kind: 'table', columns, rows }] };
}
