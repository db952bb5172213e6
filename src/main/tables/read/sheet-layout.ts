// Finds a loss table among the titles, totals and footnotes of a file that a person has saved.
import { Refusal } from '@domain/basics/refusal';
import { splitNumber } from '../../sheets/cells/number';
import { filledTexts, type Row, type Sheet, textOf } from '../../sheets/sheet';
import { SUMMING_LABEL } from './fields';
import { headingsKnown, isTableHeader, type TableHeader } from './header';

export interface FoundTable {
  sheet: Sheet;
  headings: string[];
  /** The rows under the header, without footnotes and repeats of the header. */
  body: Row[];
  /** The text of the titles and footnotes. */
  remarks: string[];
}

const MOST_TITLE_ROWS = 50;

const headingsOf = (row: Row): string[] => Array.from(row.cells, textOf);
const hasNumber = (row: Row): boolean => filledTexts(row).some((text) => splitNumber(text));

function isRemark(row: Row): boolean {
  return !hasNumber(row) && (filledTexts(row).length <= 2 || textOf(row.cells[0]).startsWith('#'));
}

/** Reads a header of two rows, such as names over units, as one. */
function joined(upper: Row, lower: Row): string[] {
  const length = Math.max(upper.cells.length, lower.cells.length);
  return Array.from({ length }, (_, index) => {
    const [above, below] = [upper, lower].map((row) => textOf(row.cells[index]));
    return above === below ? above : `${above} ${below}`.trim();
  });
}

function tableAt(sheet: Sheet, index: number, height: 1 | 2): FoundTable {
  const { rows } = sheet;
  const headings = height === 1 ? headingsOf(rows[index]) : joined(rows[index], rows[index + 1]);
  const header = filledTexts(rows[index]).join();
  const end = rows.findLastIndex((row) => !isRemark(row)) + 1;
  const isRepeat = (row: Row): boolean =>
    textOf(row.cells[0]) === textOf(rows[index].cells[0]) && filledTexts(row).join() === header;
  return {
    sheet,
    headings,
    body: rows.slice(index + height, end).filter((row) => !isRepeat(row)),
    remarks: [...rows.slice(0, index), ...rows.slice(Math.max(end, index + height))].flatMap(
      filledTexts,
    ),
  };
}

export function tableIn(sheet: Sheet): FoundTable | undefined {
  const top = sheet.rows.slice(0, MOST_TITLE_ROWS);
  const isTall = (index: number): boolean => {
    const below = top.at(index + 1);
    return below !== undefined && !hasNumber(below) && isTableHeader(joined(top[index], below));
  };
  const single = top.findIndex((row) => isTableHeader(headingsOf(row)));
  if (single >= 0) return tableAt(sheet, single, isTall(single) ? 2 : 1);
  const double = top.findIndex((_, index) => isTall(index));
  return double >= 0 ? tableAt(sheet, double, 2) : undefined;
}

/** The row most like a header, whose reading will say what it lacks. */
function nearestTable(sheet: Sheet): FoundTable {
  const scores = sheet.rows.slice(0, MOST_TITLE_ROWS).map((row) => headingsKnown(headingsOf(row)));
  return tableAt(sheet, scores.indexOf(Math.max(...scores)), 1);
}

export function findTable(all: Sheet[], wanted?: string): FoundTable {
  const sheets = all.filter(({ name, isHidden }) =>
    wanted ? name.toLowerCase() === wanted.toLowerCase() : !isHidden,
  );
  if (wanted && sheets.length === 0) throw whichSheet(`There is no sheet named "${wanted}".`, all);
  const tables = sheets.flatMap((sheet) => tableIn(sheet) ?? []);
  if (tables.length > 1) {
    const holders = tables.map(({ sheet }) => sheet);
    throw whichSheet('Several sheets hold a loss table.', holders);
  }
  if (tables.length === 1) return tables[0];
  const filled = sheets.find(({ rows }) => rows.length > 0);
  if (filled) return nearestTable(filled);
  throw new Refusal({ cause: 'The file is empty.', remedy: 'Choose another, or save it again.' });
}

function whichSheet(cause: string, sheets: Sheet[]): Refusal {
  const names = sheets.map(({ name }) => name).join(', ');
  const remedy = names ? `Say which to read (--sheet): ${names}.` : 'Leave the sheet out.';
  return new Refusal({ field: 'sheet', cause, remedy });
}

/** A row that says it is a total, and has no year or id of its own. */
export function isTotal(row: Row, { layout, columns }: TableHeader): boolean {
  const key = textOf(row.cells[(layout === 'year' ? columns.year : columns.event)?.index ?? 0]);
  return (key === '' ? filledTexts(row) : [key]).some((text) => SUMMING_LABEL.test(text));
}
