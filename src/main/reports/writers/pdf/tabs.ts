// pdfmake has no tab stops, and most of a long table's time goes on each cell's own upkeep. So a row
// whose cells all fit on one line is set as one line of text, with gaps of exact widths.
import { gap, type Measure } from './shaping';

/** A column's edges, in ems from the start of the line. */
export interface TabStop {
  left: number;
  right: number;
  isRightAligned: boolean;
}

export function tabbedLine(cells: string[], stops: TabStop[], emsOf: Measure): string {
  const space = emsOf(' ');
  let line = '';
  let reached = 0;
  for (const [index, cell] of cells.entries()) {
    if (!cell) continue;
    const { left, right, isRightAligned } = stops[index];
    const words = `${cell} `;
    const width = emsOf(words);
    const start = isRightAligned ? right - (width - space) : left;
    const before = start > reached ? gap(start - reached) : '';
    line += before + words;
    reached += emsOf(before) + width;
  }
  return line;
}
