// The only module that knows exceljs.
import ExcelJS from 'exceljs';
import type { ReportDocument } from '../../document';
import { PALETTE } from '../palette';
import type { Look, Worksheet, WorksheetCell } from './sheet';
import { sheetsOf } from './sheets';

const argb = (colour: string): Partial<ExcelJS.Color> => ({ argb: `FF${colour.slice(1)}` });
const font = (changes: Partial<ExcelJS.Font> = {}): Partial<ExcelJS.Font> => ({
  name: 'Calibri',
  size: 11,
  ...changes,
});

const STYLES: Record<Look, Partial<ExcelJS.Style>> = {
  plain: { font: font() },
  title: { font: font({ size: 14, bold: true, color: argb(PALETTE.accent) }) },
  stamp: { font: font({ bold: true, color: argb(PALETTE.stamp) }) },
  note: { font: font({ color: argb(PALETTE.muted) }) },
  heading: { font: font({ bold: true }) },
  header: {
    font: font({ bold: true, color: argb('#ffffff') }),
    fill: { type: 'pattern', pattern: 'solid', fgColor: argb(PALETTE.accent) },
  },
  total: { font: font({ bold: true }), border: { top: { style: 'thin' } } },
};

const A4 = 9;
/** A wider sheet scrolls, so its first column is frozen too. */
const COLUMNS_IN_VIEW = 10;
const LINE_HEIGHT = 15;

export async function xlsxOf(document: ReportDocument): Promise<Uint8Array> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = 'Perilbook';
  workbook.title = document.title;
  for (const sheet of sheetsOf(document)) addSheet(workbook, sheet);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

function addSheet(workbook: ExcelJS.Workbook, sheet: Worksheet): void {
  const { frozenRows, filter } = sheet;
  const xSplit = sheet.columns.length > COLUMNS_IN_VIEW ? 1 : 0;
  const worksheet = workbook.addWorksheet(sheet.name, {
    views: [{ state: 'frozen', ySplit: frozenRows, xSplit, showGridLines: Boolean(filter) }],
    pageSetup: {
      paperSize: A4,
      orientation: 'landscape',
      fitToPage: true,
      fitToHeight: 0,
      printTitlesRow: `1:${frozenRows}`,
    },
    headerFooter: { oddFooter: '&L&A&RPage &P of &N' },
  });
  worksheet.columns = sheet.columns.map(({ width, numberFormat }) => ({
    width,
    style: { numFmt: numberFormat },
  }));
  worksheet.autoFilter = filter;
  sheet.rows.forEach((cells, index) => {
    const row = worksheet.getRow(index + 1);
    cells.forEach((cell, column) => fill(row.getCell(column + 1), cell));
    const lines = Math.max(...cells.map((cell) => cell.lines ?? 1));
    if (lines > 1) row.height = lines * LINE_HEIGHT;
  });
}

function fill(target: ExcelJS.Cell, cell: WorksheetCell): void {
  const { value, formula, look = 'plain' } = cell;
  target.value = formula ? { formula, result: value } : value;
  target.style = {
    ...STYLES[look],
    numFmt: cell.numberFormat,
    alignment: {
      horizontal: cell.align,
      vertical: look === 'header' ? 'bottom' : 'top',
      wrapText: cell.lines !== undefined,
    },
  };
}
