import { formatNumber } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';

const MEGABYTE = 1024 * 1024;

/** The most that one import of rows may hold. */
export const LIMITS = {
  fileBytes: 50 * MEGABYTE,
  unzippedBytes: 200 * MEGABYTE,
  rows: 500_000,
  cells: 10_000_000,
  columns: 500,
  textLength: 2000,
};

/** Excel keeps 15 digits. Any beyond them are the noise of binary fractions. */
export const EXCEL_DIGITS = 15;

export function megabytes(bytes: number): string {
  return `${formatNumber(bytes / MEGABYTE, 0)} MB`;
}

export function tooLarge(cause: string): Refusal {
  return new Refusal({ cause, remedy: 'Split it into smaller files, and import each.' });
}

export function checkCount(count: number, what: 'columns' | 'rows' | 'cells'): void {
  if (count <= LIMITS[what]) return;
  throw tooLarge(`The file has more than ${formatNumber(LIMITS[what], 0)} ${what}.`);
}

/** Counts what a reader keeps, and refuses the file as soon as it passes a limit. */
export class Allowance {
  private rows = 0;
  private cells = 0;

  takeRow(width: number): void {
    this.rows += 1;
    this.cells += width;
    checkCount(width, 'columns');
    checkCount(this.rows, 'rows');
    checkCount(this.cells, 'cells');
  }
}
