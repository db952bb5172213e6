import { formatCell, isFigure, type Row, totalsOf } from '@domain/basics/table';
import type { Table } from '../../document';
import { columnsIn } from '../cells';
import { PALETTE } from '../palette';
import { fitColumns } from './column-widths';
import {
  type Box,
  breakableRow,
  heightOf,
  padded,
  type Passage,
  stack,
  type Stack,
  TALLEST_UNBROKEN,
} from './layout';
import type { TextStyle, Typesetter } from './text';

const ROW_PADDING = 2.5;
const HEADER = { bold: true, color: PALETTE.muted };
const TOTAL = { bold: true };
const LIGHT_RULE = { height: 0.3, color: PALETTE.rule };
const STRONG_RULE = { height: 0.6, color: PALETTE.accent };

/** `heading` is repeated on each page, with the header row. */
export function tablePassage(
  table: Table,
  heading: Box[],
  width: number,
  typesetter: Typesetter,
): Passage {
  const columns = columnsIn('page', table);
  const textOf = (row: Row): string[] => {
    const whole = { ...table.rows[0], ...row };
    return columns.map(({ key, format }) => formatCell(row[key], format, whole));
  };
  const lines = table.rows.map(textOf);
  const totals = totalsOf(table);
  const totalLine = totals && textOf(totals);
  const { places, fontSize } = fitColumns(
    columns,
    totalLine ? [...lines, totalLine] : lines,
    width,
  );

  function cellsOf(texts: string[], style?: Partial<TextStyle>): Stack[] {
    return columns.map(({ format, readsAsFigure }, index) => {
      const alignsRight = isFigure(format) || readsAsFigure;
      const cellStyle = { size: fontSize, alignsRight, ...style };
      const place = places[index];
      return { left: place.left, boxes: typesetter.lines(texts[index], cellStyle, place.width) };
    });
  }

  /** The label takes the room of the columns before the first total. */
  function totalCellsOf(texts: string[]): Stack[] {
    const first = columns.findIndex((column) => column.total);
    const cells = cellsOf(texts, TOTAL).slice(first);
    if (first === 0) return cells;
    const room = places[first - 1].left + places[first - 1].width;
    const label = typesetter.lines(table.totalLabel ?? 'Total', { size: fontSize, ...TOTAL }, room);
    return [{ left: 0, boxes: label }, ...cells];
  }

  function rowOf(cells: Stack[], { height, color }: typeof LIGHT_RULE): Box[] {
    const rule: Box = {
      height,
      draw(x, y) {
        const middle = y + height / 2;
        typesetter.pdf.moveTo(x, middle).lineTo(x + width, middle);
        typesetter.pdf.lineWidth(height).stroke(color);
      },
    };
    const boxes = padded(breakableRow(cells), ROW_PADDING, ROW_PADDING);
    return [...boxes.slice(0, -1), stack([...boxes.slice(-1), rule])];
  }

  const headers = columns.map((column) => column.label);
  const rows = lines.flatMap((line, index) => {
    const isAboveTotal = totalLine && index === lines.length - 1;
    return rowOf(cellsOf(line), isAboveTotal ? STRONG_RULE : LIGHT_RULE);
  });
  return {
    heading: [...heading, ...rowOf(cellsOf(headers, HEADER), STRONG_RULE)],
    body: totalLine ? [...rows, ...rowOf(totalCellsOf(totalLine), STRONG_RULE)] : rows,
    repeatsHeading: true,
    staysWhole: heightOf(rows) < TALLEST_UNBROKEN,
  };
}
