import { isBlank, isFigure } from '@domain/basics/table';
import { big } from '@domain/basics/decimal';
import { cellText, cellValue, type GridColumn } from './columns';

const STARTS_A_FORMULA = /^\s*[=+\-@"]/;

/** A leading apostrophe keeps a spreadsheet from running the text as a formula. */
function safeText(text: string): string {
  const line = text.replace(/[\t\r\n]+/g, ' ');
  return STARTS_A_FORMULA.test(line) ? `'${line}` : line;
}

function copiedCell<Row>(column: GridColumn<Row>, row: Row, decimalMark: string): string {
  const value = cellValue(column, row);
  if (isBlank(value) || !(isFigure(column.format) || column.format?.type === 'day')) {
    return safeText(cellText(column, row));
  }
  if (column.format?.type === 'day') return safeText(String(value));
  const figure = big(String(value));
  const text =
    column.format?.type === 'percent' ? `${figure.times('100').toFixed()}%` : figure.toFixed();
  return text.replace('.', decimalMark);
}

/**
 * Rows as a spreadsheet pastes them: figures unrounded and days as `2025-12-31`. A spreadsheet
 * that expects a decimal comma would take `1.250` for a thousand and more, hence `decimalMark`.
 */
export function spreadsheetText<Row>(
  rows: readonly Row[],
  columns: readonly GridColumn<Row>[],
  decimalMark: string,
): string {
  const copied = columns.filter(({ label, isDrawing }) => label !== '' && !isDrawing);
  const headings = copied.map(({ label }) => safeText(label));
  const lines = rows.map((row) => copied.map((column) => copiedCell(column, row, decimalMark)));
  return [headings, ...lines].map((cells) => cells.join('\t')).join('\n');
}
