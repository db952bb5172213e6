// A worksheet as plain cells, before any library is involved.
import { type Cell, type Format, isBlank, placesIn, type Row } from '@domain/basics/table';
import { dayNumber } from '@domain/basics/day';
import { sumFloats } from '@domain/basics/floats';

export type Look = 'plain' | 'title' | 'stamp' | 'note' | 'heading' | 'header' | 'total';

export interface WorksheetCell {
  value?: string | number;
  formula?: string;
  numberFormat?: string;
  look?: Look;
  align?: 'left' | 'right';
  /** Wraps its text, over this many lines. */
  lines?: number;
}

export interface Worksheet {
  name: string;
  columns: { width: number; numberFormat?: string }[];
  rows: WorksheetCell[][];
  frozenRows: number;
  /** The range of a table's header and rows. */
  filter?: string;
}

/** Excel's number for 1 January 1970. */
const EPOCH_SERIAL = 25_569;

export function sheetCell(cell: Cell, format: Format = { type: 'text' }, row?: Row): WorksheetCell {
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

export function wrapped(text: string, width: number): WorksheetCell {
  const lines = text.split('\n').map((line) => Math.max(1, Math.ceil(line.length / width)));
  return { ...sheetCell(text), lines: sumFloats(lines) };
}
