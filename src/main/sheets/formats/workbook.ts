import {
  type CellObject,
  type Range,
  read,
  set_cptable,
  type WorkBook,
  type WorkSheet,
} from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel.full.mjs';
import { big } from '@domain/basics/decimal';
import { Refusal } from '@domain/basics/refusal';
import { shifted } from '@domain/basics/written-number';
import { dayFromSerial } from '../cells/date';
import { Allowance, EXCEL_DIGITS } from '../limits';
import { DAMAGED, type SheetCell, type SheetRow, type Sheet, tidy, type TypedCell } from '../sheet';
import { formatReader, formatShown, type NumberFormat } from './number-format';
import { raiseInMarkup, raiseInOpenDocument, textWithRaised } from './superscripts';
import { uncalculatedCells } from './uncalculated';
import { raiseInXls } from './xls-superscripts';

// Workbooks from before Excel 97 keep their text in a code page.
set_cptable(codePages);

/** The library knows some of Excel's regional date formats only by how it shows them. */
const SHOWN_AS_DATE = /^\d+\/\d+\/\d+$/;

/** Reads xlsx, xls and ods from bytes, or the HTML and XML that some systems save as xls. */
export function readWorkbook(source: Buffer | string): Sheet[] {
  const workbook = open(source);
  const cellOf = cellReader(workbook);
  const allowance = new Allowance();
  return workbook.SheetNames.map((name, index) => ({
    name,
    isHidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    rows: rowsOf(workbook.Sheets[name], cellOf, allowance),
  }));
}

function open(source: Buffer | string): WorkBook {
  const options = { dense: true, raw: true, cellNF: true, sheetStubs: true };
  try {
    if (typeof source === 'string') {
      return read(raiseInMarkup(source), { ...options, type: 'string' });
    }
    if (source.toString('latin1', 0, 2) !== 'PK') {
      return raiseInXls(read(source, { ...options, type: 'buffer' }), source);
    }
    return read(raiseInOpenDocument(source), { ...options, type: 'buffer' });
  } catch {
    throw new Refusal(DAMAGED);
  }
}

function rowsOf(
  sheet: WorkSheet | undefined,
  cellOf: (source: CellObject) => SheetCell,
  allowance: Allowance,
): SheetRow[] {
  // The library drops a sheet that it cannot parse, and an import must not go on without it.
  if (!sheet) throw new Refusal(DAMAGED);
  const rows: SheetRow[] = [];
  // Rows and cells are sparse arrays, whose holes forEach skips.
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((sources, index) => {
    const filled: SheetCell[] = [];
    sources.forEach((source, column) => {
      const cell = cellOf(source);
      if (cell) filled[column] = cell;
    });
    if (filled.length === 0) return;
    allowance.takeRow(filled.length);
    rows.push({ line: index + 1, cells: Array.from(filled, (cell?: SheetCell) => cell ?? '') });
  });
  applyMerges(rows, sheet['!merges'] ?? []);
  return rows;
}

function cellReader(workbook: WorkBook): (source: CellObject) => SheetCell {
  const is1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const uncalculated = uncalculatedCells(workbook);
  const formatOf = formatReader();

  return (source) => {
    const { t: type, v: value, w: shown = '' } = source;
    if (type === 'e') return shown || '#VALUE!';
    if (uncalculated.has(source)) return { text: `=${source.f}`, flaw: 'uncalculated' };
    if (type === 'z' || value === undefined) return '';
    if (typeof value !== 'number') return tidy(textWithRaised(source));
    if (!Number.isFinite(value)) return '#NUM!';

    const code = String(source.z ?? '');
    const isDate = code ? formatOf(code).isDate : SHOWN_AS_DATE.test(shown);
    const day = isDate ? dayFromSerial(value, is1904) : undefined;
    if (day) return { text: day, day };
    const format = (workbook.bookType === 'ods' && formatShown(shown, value)) || formatOf(code);
    const cell = { ...numberCell(value, format), is1904 };
    return /^0[0-]+$/.test(code) && shown ? { ...cell, text: shown } : cell;
  };
}

function numberCell(held: number, { isPercentage, unit, currency }: NumberFormat): TypedCell {
  const number = big(held.toPrecision(EXCEL_DIGITS)).toFixed();
  const value = isPercentage ? shifted(number, 2) : number;
  if (isPercentage || unit === 'percent') {
    return { text: `${value}%`, number, figure: { value, unit: 'percent' } };
  }
  return { text: number, number, figure: unit && { value, unit }, currency };
}

/** A cell merged over several rows is given to each, which knows that it is not its own. */
function applyMerges(rows: SheetRow[], merges: Range[]): void {
  const byIndex = new Map(rows.map((row) => [row.line - 1, row]));
  const lastIndex = (rows.at(-1)?.line ?? 0) - 1;
  for (const { s: start, e: end } of merges) {
    const first = byIndex.get(start.r);
    const cell = first?.cells[start.c];
    if (!first || !cell) continue;
    if (end.c > start.c) first.mergeEnds = { ...first.mergeEnds, [start.c]: end.c };
    for (let index = start.r + 1; index <= Math.min(end.r, lastIndex); index++) {
      const row = byIndex.get(index);
      if (!row) continue;
      while (row.cells.length < start.c) row.cells.push('');
      row.cells[start.c] = cell;
      (row.mergedFromAbove ??= []).push(start.c);
    }
  }
}
