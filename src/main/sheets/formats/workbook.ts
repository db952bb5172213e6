import { type CellObject, type Range, read, SSF, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { big, type Decimal } from '@domain/basics/decimal';
import { Refusal } from '@domain/basics/refusal';
import { dayFromSerial } from '../cells/date';
import { shifted, unitNamed } from '../cells/number';
import { Allowance, EXCEL_DIGITS } from '../limits';
import { type Cell, type Row, type Sheet, tidy, type TypedCell } from '../sheet';
import { checkUnzippedSize } from './zip-size';

const LITERAL = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;
const formats = SSF as { is_date(format: string): boolean };

/** Reads xlsx, xls and ods from bytes, or the HTML and XML that some systems save as xls. */
export function readWorkbook(source: Buffer | string): Sheet[] {
  const workbook = open(source);
  const is1904 = Boolean(workbook.Workbook?.WBProps?.date1904);
  const allowance = new Allowance();
  return workbook.SheetNames.map((name, index) => ({
    name,
    isHidden: Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden),
    rows: rowsOf(workbook.Sheets[name], is1904, allowance),
  }));
}

function open(source: Buffer | string): WorkBook {
  const options = { dense: true, raw: true, cellNF: true, cellHTML: false, sheetStubs: true };
  try {
    if (typeof source === 'string') return read(source, { ...options, type: 'string' });
    if (source.toString('latin1', 0, 2) === 'PK') checkUnzippedSize(source);
    return read(source, { ...options, type: 'buffer' });
  } catch (error) {
    throw error instanceof Refusal ? error : unreadable();
  }
}

function unreadable(): Refusal {
  return new Refusal({
    cause: 'The workbook cannot be read: it is damaged, has a password, or is not a workbook.',
    remedy: 'Open it in Excel, and save it again as xlsx with no password.',
  });
}

function rowsOf(sheet: WorkSheet | undefined, is1904: boolean, allowance: Allowance): Row[] {
  // The library drops a sheet that it cannot parse, and an import must not go on without it.
  if (!sheet) throw unreadable();
  const rows: Row[] = [];
  // Rows and cells are sparse arrays, whose holes forEach skips.
  (sheet['!data'] as CellObject[][] | undefined)?.forEach((sources, index) => {
    const filled: Cell[] = [];
    sources.forEach((source, column) => {
      const cell = cellOf(source, is1904);
      if (cell) filled[column] = cell;
    });
    if (filled.length === 0) return;
    allowance.takeRow(filled.length);
    rows.push({ line: index + 1, cells: Array.from(filled, (cell?: Cell) => cell ?? '') });
  });
  applyMerges(rows, sheet['!merges'] ?? []);
  return rows;
}

function cellOf(source: CellObject, is1904: boolean): Cell {
  if (source.t === 'e') return source.w ?? '#VALUE!';
  if (source.t === 'z' || source.v === undefined) return source.f ? '#UNCALCULATED!' : '';
  if (typeof source.v !== 'number') return tidy(String(source.v));
  if (!Number.isFinite(source.v)) return '#NUM!';

  const format = String(source.z ?? '');
  const day = formats.is_date(format) ? dayFromSerial(source.v, is1904) : undefined;
  if (day) return { text: day, day };
  const number = big(source.v.toPrecision(EXCEL_DIGITS)).toFixed();
  const figure = figureShown(number, format.split(';')[0]);
  const shown = figure?.unit === 'percent' ? `${figure.value}%` : number;
  return { text: /^0[0-]+$/.test(format) && source.w ? source.w : shown, number, figure };
}

function figureShown(number: Decimal, format: string): TypedCell['figure'] {
  const code = format.replace(LITERAL, '');
  if (code.includes('%')) return { value: shifted(number, 2), unit: 'percent' };
  // Commas after the digits only show the number in thousands or millions. It is held in full.
  if (/[0#],+(?![,0#?])/.test(code)) return { value: number, unit: 'units' };
  const suffix = format.replace(/_.|\*./g, '').replace(/^.*[0#?]/, '');
  const unit = unitNamed(suffix.replace(/["\\ ]/g, ''));
  return unit && { value: number, unit };
}

/** A cell merged over several rows speaks for each of them. */
function applyMerges(rows: Row[], merges: Range[]): void {
  const byIndex = new Map(rows.map((row) => [row.line - 1, row]));
  const lastIndex = (rows.at(-1)?.line ?? 0) - 1;
  for (const { s: start, e: end } of merges) {
    const first = byIndex.get(start.r);
    const cell = first?.cells[start.c];
    if (!first || !cell) continue;
    if (end.c > start.c) first.mergeEnds = { ...first.mergeEnds, [start.c]: end.c };
    for (let index = start.r + 1; index <= Math.min(end.r, lastIndex); index++) {
      const cells = byIndex.get(index)?.cells;
      if (!cells) continue;
      while (cells.length < start.c) cells.push('');
      cells[start.c] = cell;
    }
  }
}
