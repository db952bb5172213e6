import { stringify } from 'csv-stringify/sync';
import { type Cell, type Format, isBlank, isFigure, plainDecimal } from '@domain/basics/table';
import { Refusal } from '@domain/basics/refusal';
import type { ReportDocument } from '../document';
import { blocksIn, columnsIn, isTable } from './cells';

/**
 * What a spreadsheet would run as a formula, with the full-width signs that Japanese Excel takes.
 * Text that only looks guarded is guarded too, so that importing it again gives it back whole.
 */
const FORMULA_START = /^(['\s]*[=+\-@＝＋－＠]|[\t\r])/;

/** The document's first table: one header row, plain decimals, ISO dates and no totals. */
export function csvOf(document: ReportDocument): Uint8Array {
  const blocks = document.sections.flatMap((section) => blocksIn('sheet', section.blocks));
  const table = blocks.find(isTable);
  if (!table) {
    throw new Refusal({ cause: 'This report has no table.', remedy: 'Save it as a .pdf file.' });
  }
  const columns = columnsIn('sheet', table);
  const records = [
    columns.map(({ label }) => field(label)),
    ...table.rows.map((row) => columns.map(({ key, format }) => field(row[key], format))),
  ];
  // Excel reads a file as UTF-8 only if it starts with the byte order mark.
  const options = { bom: true, record_delimiter: '\r\n', quoted_match: /[\r\n;\t]/ };
  return Buffer.from(stringify(records, options));
}

function field(cell: Cell, format?: Format): string {
  if (isBlank(cell)) return '';
  if (isFigure(format)) return plainDecimal(cell);
  const text = String(cell);
  return FORMULA_START.test(text) ? `'${text}` : text;
}
