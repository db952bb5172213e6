// Lays a document out as the cells of a workbook.
import { dayNumber } from '@domain/basics/day';
import type { Block, Cell, Column, Format, ReportDocument, Row, Section, Table } from '../document';
import {
  blocksIn,
  cellText,
  columnsIn,
  isBlank,
  isFigure,
  isTable,
  placesIn,
  STAMP_TEXT,
  totalsOf,
} from './cells';
import { distinctNames } from './names';

export type Look = 'plain' | 'title' | 'stamp' | 'note' | 'heading' | 'header' | 'total';

export interface SheetCell {
  value?: string | number;
  formula?: string;
  numberFormat?: string;
  look?: Look;
  align?: 'left' | 'right';
  /** Wraps its text, over this many lines. */
  lines?: number;
}

export interface Sheet {
  name: string;
  columns: { width: number; numberFormat?: string }[];
  rows: SheetCell[][];
  frozenRows: number;
  /** The range of a table's header and rows. */
  filter?: string;
}

/** Excel's number for 1 January 1970. */
const EPOCH_SERIAL = 25_569;
const LONGEST_SHEET_NAME = 31;
const WIDEST_COLUMN = 60;
const PROSE_WIDTHS = [36, 110];

export function sheetsOf(document: ReportDocument): Sheet[] {
  const sheets = document.sections.flatMap((section) => {
    const blocks = blocksIn('sheet', section.blocks);
    const prose = blocks.flatMap(proseRows);
    const tables = blocks.filter(isTable).map((table) => tableSheet(document, section, table));
    return prose.length > 0 ? [proseSheet(document, section, prose), ...tables] : tables;
  });
  const names = distinctNames(
    sheets.map(({ name }) => name.replace(/[[\]']/g, '')),
    { longest: LONGEST_SHEET_NAME, reserved: /^history$/i },
  );
  return sheets.map((sheet, index) => ({ ...sheet, name: names[index] }));
}

function titleRows(document: ReportDocument, title: string, note?: string): SheetCell[][] {
  const about = [document.owner, document.title, document.subtitle].filter(Boolean).join(' · ');
  const stamps = (document.stamps ?? []).map((stamp) => STAMP_TEXT[stamp]).join(' · ');
  const lines: SheetCell[] = [
    { value: title, look: 'title' },
    { value: about, look: 'note' },
    { value: stamps, look: 'stamp' },
    { value: note, look: 'note' },
  ];
  return [...lines.filter((line) => line.value).map((line) => [line]), []];
}

function proseSheet(document: ReportDocument, section: Section, prose: SheetCell[][]): Sheet {
  const titles = titleRows(document, section.title, section.note);
  const columns = PROSE_WIDTHS.map((width) => ({ width }));
  return { name: section.title, columns, rows: [...titles, ...prose], frozenRows: titles.length };
}

function proseRows(block: Block): SheetCell[][] {
  if (block.kind === 'table' || block.kind === 'chart') return [];
  const heading: SheetCell = { value: 'title' in block ? block.title : undefined, look: 'heading' };
  if (block.kind === 'text') return [[heading, wrapped(block.text, PROSE_WIDTHS[1])], []];
  const items = block.items.map(({ label, value, format, note }): SheetCell[] => [
    wrapped(note ? `${label} (${note})` : label, PROSE_WIDTHS[0]),
    format
      ? { ...sheetCell(value, format), align: 'left' }
      : wrapped(cellText(value), PROSE_WIDTHS[1]),
  ]);
  return [...(heading.value ? [[heading]] : []), ...items, []];
}

function wrapped(text: string, width: number): SheetCell {
  const lines = text.split('\n').map((line) => Math.max(1, Math.ceil(line.length / width)));
  return { ...sheetCell(text), lines: lines.reduce((total, count) => total + count) };
}

function tableSheet(document: ReportDocument, section: Section, table: Table): Sheet {
  const name = table.title ?? section.title;
  const titles = document.bare ? [] : titleRows(document, name, table.note ?? section.note);
  const columns = columnsIn('sheet', table);
  const headerRow = titles.length + 1;
  const lastRow = headerRow + table.rows.length;
  const totals = totalsOf(table);
  const widths = columns.map((column) => widthOf(column, [...table.rows, totals ?? {}]));

  const header = columns.map(({ header, format }, index): SheetCell => {
    const align = isFigure(format) ? 'right' : 'left';
    return { ...wrapped(header, widths[index] - 4), look: 'header', align };
  });
  const body = table.rows.map((row, index) =>
    columns.map(({ key, format, formula }) => {
      const cell = sheetCell(row[key], format, row);
      if (!formula || isBlank(row[key])) return cell;
      return { ...cell, formula: addressed(formula, columns, headerRow + 1 + index, lastRow + 1) };
    }),
  );
  const rows = [...titles, header, ...body];
  if (totals) rows.push(totalRow(table, totals, headerRow + 1, lastRow));
  if (body.length === 0 && table.whenEmpty) rows.push([{ value: table.whenEmpty, look: 'note' }]);

  return {
    name,
    // A column of text keeps the leading zeros of whatever is typed into it later.
    columns: columns.map(({ format }, index) => ({
      width: widths[index],
      numberFormat: format ? undefined : '@',
    })),
    rows,
    frozenRows: headerRow,
    filter: `A${headerRow}:${letterOf(columns.length - 1)}${lastRow}`,
  };
}

function totalRow(table: Table, totals: Row, firstRow: number, lastRow: number): SheetCell[] {
  return columnsIn('sheet', table).map(({ key, format, total }, index) => {
    const label = index === 0 ? (table.totalLabel ?? 'Total') : undefined;
    if (!total) return { value: label, look: 'total' };
    const formula = `SUM(${letterOf(index)}${firstRow}:${letterOf(index)}${lastRow})`;
    return { ...sheetCell(totals[key], format, table.rows[0]), formula, look: 'total' };
  });
}

/** Puts cell addresses in place of a formula's column keys. */
function addressed(formula: string, columns: Column[], row: number, totalsRow: number): string {
  return formula.replace(/\{(total:)?([^}]+)\}/g, (_, isTotal: string | undefined, key: string) => {
    const index = columns.findIndex((column) => column.key === key);
    if (index < 0) throw new Error(`The formula ${formula} names no column of its sheet`);
    return isTotal ? `${letterOf(index)}$${totalsRow}` : `${letterOf(index)}${row}`;
  });
}

function letterOf(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : letterOf(Math.floor(index / 26) - 1) + letter;
}

function sheetCell(cell: Cell, format: Format = { type: 'text' }, row?: Row): SheetCell {
  if (isBlank(cell)) return { numberFormat: format.type === 'text' ? '@' : undefined };
  if (format.type === 'text') {
    // Excel shows longer text in this format as ####, and short text in any other runs if edited.
    const value = String(cell);
    return { value, numberFormat: value.length < 256 ? '@' : undefined };
  }
  if (format.type === 'day') {
    const value = dayNumber(String(cell)) + EPOCH_SERIAL;
    return { value, numberFormat: 'd mmm yyyy', align: 'left' };
  }
  return { value: Number(cell), numberFormat: numberFormatOf(format, row) };
}

function numberFormatOf(format: Format, row?: Row): string | undefined {
  const places = placesIn(format, row);
  if (places === undefined) return undefined;
  const fraction = places > 0 ? `.${'0'.repeat(places)}` : '';
  return format.type === 'percent' ? `0${fraction}%` : `#,##0${fraction}`;
}

function widthOf({ key, header, format }: Column, rows: readonly Row[]): number {
  const longestWord = Math.max(...header.split(' ').map((word) => word.length));
  const longest = rows.reduce(
    (most, row) => Math.max(most, cellText(row[key], format, row).length),
    // The header leaves room for its filter button.
    Math.max(8, longestWord + 2, Math.min(header.length + 2, 16)),
  );
  return Math.min(longest + 3, WIDEST_COLUMN);
}
