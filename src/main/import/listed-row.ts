import type { RowText } from './cells/write-cell';

/** A row as a form would hold it, with the id to name when correcting or removing it. */
export interface ListedRow {
  id: number;
  cells: RowText;
}
