import type { Day } from '@domain/basics/day';
import type { Decimal } from '@domain/basics/decimal';
import type { Unit } from '@domain/basics/written-number';

/** Why a cell has no value, though it shows one. */
export type Flaw = 'uncalculated' | 'merged';

/** A workbook cell that holds a number or a date, which needs no guess at its spelling. */
export interface TypedCell {
  /** As an id would read it: `00123` where the format keeps leading zeros. */
  text: string;
  number?: Decimal;
  /** The number with the unit that its format gives it, whatever the heading says: 6 percent. */
  figure?: { value: Decimal; unit: Unit | 'units' };
  day?: Day;
  /** The currency's sign or code that its format shows. */
  currency?: string;
  /** Its workbook counts days from 1904, which matters if the number is meant as a date. */
  is1904?: boolean;
  flaw?: Flaw;
}

export type SheetCell = string | TypedCell;

export interface SheetRow {
  /** As the user's spreadsheet or editor numbers it, from 1. */
  line: number;
  cells: SheetCell[];
  /** For each cell that is merged across columns, by its position: the last of them. */
  mergeEnds?: Record<number, number>;
  /** The positions of the cells that only carry on a cell of the row above. */
  mergedFromAbove?: number[];
}

/** A grid of cells, with no meaning given to any. Blank rows are left out. */
export interface Sheet {
  /** Empty for a text file. */
  name: string;
  isHidden: boolean;
  /** Set for one class's column of a history of prices, which is read with its fellows. */
  isOneClass?: boolean;
  /** What parts the cells of a text file. */
  separator?: string;
  /** That of a text file, unless it is UTF-8. */
  encoding?: string;
  rows: SheetRow[];
}

export const DAMAGED = {
  cause: 'The workbook cannot be read: it is damaged, has a password, or is not a workbook.',
  remedy: 'Open it in Excel, and save it again as xlsx with no password.',
};

const PLAIN_TEXT = /^[!-~]*$/;
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** One spelling for text that looks the same: composed accents, single plain spaces. */
export function tidy(text: string): string {
  if (PLAIN_TEXT.test(text)) return text;
  const visible = text.normalize('NFC').replace(INVISIBLE, '');
  return visible.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function textOf(cell: SheetCell | undefined): string {
  return typeof cell === 'object' ? cell.text : (cell ?? '');
}

export function filledTexts(row: SheetRow): string[] {
  return row.cells.map(textOf).filter(Boolean);
}
