// Lays a document out as sheets: one for each table, and one for the rest of each section.
import { formatCell } from '@domain/basics/table';
import type { Block, ReportDocument, Section } from '../../document';
import { blocksIn, isTable, STAMP_TEXT } from '../cells';
import { distinctNames } from '../../names';
import { type Worksheet, type WorksheetCell, sheetCell, wrapped } from './sheet';
import { TableSheet } from './table-sheet';

const SHEET_NAMES = { longest: 31, reserved: /^history$/i };
const PROSE_WIDTHS = [36, 110];

export function sheetsOf(document: ReportDocument): Worksheet[] {
  const sheets = document.sections.flatMap((section) => sectionSheets(document, section));
  const wanted = sheets.map(({ name }) => name.replace(/[[\]']/g, ''));
  distinctNames(wanted, SHEET_NAMES).forEach((name, index) => (sheets[index].name = name));
  const tables = sheets.filter((sheet) => sheet instanceof TableSheet);
  return sheets.map((sheet) => (sheet instanceof TableSheet ? sheet.laidOut(tables) : sheet));
}

function sectionSheets(document: ReportDocument, section: Section): (Worksheet | TableSheet)[] {
  const blocks = blocksIn('sheet', section.blocks);
  const tables = blocks.filter(isTable).map((table) => {
    const title = table.title ?? section.title;
    const titles = document.bare ? [] : titleRows(document, title, table.note ?? section.note);
    return new TableSheet(title, table, titles);
  });
  const prose = blocks.flatMap(proseRows);
  return prose.length > 0 ? [proseSheet(document, section, prose), ...tables] : tables;
}

function titleRows(document: ReportDocument, title: string, note?: string): WorksheetCell[][] {
  const about = [document.owner, document.title, document.subtitle].filter(Boolean).join(' · ');
  const stamps = (document.stamps ?? []).map((stamp) => STAMP_TEXT[stamp]).join(' · ');
  const lines: WorksheetCell[] = [
    { value: title, look: 'title' },
    { value: about, look: 'note' },
    { value: stamps, look: 'stamp' },
    { value: note, look: 'note' },
  ];
  return [...lines.filter((line) => line.value).map((line) => [line]), []];
}

function proseSheet(
  document: ReportDocument,
  section: Section,
  prose: WorksheetCell[][],
): Worksheet {
  const titles = titleRows(document, section.title, section.note);
  const columns = PROSE_WIDTHS.map((width) => ({ width }));
  return { name: section.title, columns, rows: [...titles, ...prose], frozenRows: titles.length };
}

function proseRows(block: Block): WorksheetCell[][] {
  if (block.kind === 'table' || block.kind === 'chart') return [];
  const heading: WorksheetCell = {
    value: 'title' in block ? block.title : undefined,
    look: 'heading',
  };
  if (block.kind === 'text') return [[heading, wrapped(block.text, PROSE_WIDTHS[1])], []];
  const items = block.items.map(({ label, value, format, note }): WorksheetCell[] => [
    wrapped(note ? `${label} (${note})` : label, PROSE_WIDTHS[0]),
    format
      ? { ...sheetCell(value, format), align: 'left' }
      : wrapped(formatCell(value), PROSE_WIDTHS[1]),
  ]);
  return [...(heading.value ? [[heading]] : []), ...items, []];
}
