import type {
  Content,
  ContentStack,
  ContentText,
  CustomTableLayout,
  Style,
  TableCell,
} from 'pdfmake/interfaces';
import { type Column, formatCell, isFigure, type Row, totalsOf } from '@domain/basics/table';
import { remembered } from '@domain/basics/collections';
import { sumFloats } from '@domain/basics/floats';
import type { Table } from '../../document';
import { columnsIn } from '../cells';
import { PALETTE } from '../palette';
import { isPlainText, type Typesetter } from './fonts';
import { tabbedLine, type TabStop } from './tabs';

/** The smaller is used where it spares text from wrapping. */
const FONT_SIZE = { usual: 8, small: 7 };
const PADDING = 4;
const ROW_PADDING = 2.5;
/** A table or a row up to this many points high moves to the next page rather than break. */
const TALLEST_UNBROKEN = 240;
/** The least that a column of long text is given, in ems. */
const NARROWEST_TEXT = 9;
/** The most that it asks for, so that one long cell does not starve the other columns. */
const WIDEST_TEXT = 60;
/** What any column is given if there is room, so that blank ones line up with their neighbours. */
const USUAL_NARROWEST = 4.5;

// Set on each cell, since pdfmake is slow to look up a style by its name.
const FIGURE: Style = { alignment: 'right' };
const HEADER: Style = { bold: true, color: PALETTE.muted };
const TOTAL: Style = { bold: true };

/** `heading` is repeated with the header row, and so is never left alone at the foot of a page. */
export function pdfTable(
  table: Table,
  heading: Content[],
  width: number,
  typesetter: Typesetter,
): Content {
  const columns = columnsIn('page', table);
  const textOf = (row: Row): string[] => {
    const whole = { ...table.rows[0], ...row };
    return columns.map(({ key, format }) => formatCell(row[key], format, whole));
  };
  const lines = table.rows.map(textOf);
  const totals = totalsOf(table);
  const totalLines = totals ? [textOf(totals)] : [];
  const { widths, fontSize } = fit(columns, [...lines, ...totalLines], width);

  const fits = (text: string, index: number): boolean =>
    !text.includes('\n') && emsOf(text) * fontSize <= widths[index];
  const cellsOf = (texts: string[], style?: Style): TableCell[] =>
    texts.map((text, index) => ({
      text: typesetter.runs(text),
      // What fits its column is set in one piece, which is much quicker than word by word.
      noWrap: fits(text, index),
      ...(isRightAligned(columns[index]) && FIGURE),
      ...style,
    }));
  const stops = tabStopsOf(columns, widths, fontSize);
  const rowOf = (line: string[]): TableCell[] => {
    if (!line.every((text, index) => isPlainText(text) && fits(text, index))) return cellsOf(line);
    const text = tabbedLine(line, stops, typesetter.emsOf);
    return spanning({ text, noWrap: true }, columns.length);
  };
  const headers = columns.map((column) => column.label);
  const body = [
    spanning({ stack: heading }, columns.length),
    cellsOf(headers, HEADER),
    ...lines.map(rowOf),
    ...totalLines.map((line) => {
      const label = { text: typesetter.runs(table.totalLabel ?? 'Total'), ...TOTAL };
      const span = columns.findIndex((column) => column.total);
      return [...spanning(label, span), ...cellsOf(line, TOTAL).slice(span)];
    }),
  ];
  // What may not break is cut off at the foot of its page, so a table of long text must be free to.
  const heights = lines.map((line) => heightOf(line, widths, fontSize));
  const dontBreakRows = heights.every((height) => height < TALLEST_UNBROKEN);
  return {
    table: {
      headerRows: 2,
      keepWithHeaderRows: dontBreakRows ? 1 : 0,
      dontBreakRows,
      widths,
      body,
    },
    layout: layoutOf(columns, body.length, totals !== undefined),
    fontSize,
    unbreakable: sumFloats(heights) < TALLEST_UNBROKEN,
  };
}

function spanning(cell: ContentText | ContentStack, colSpan: number): TableCell[] {
  return Array.from({ length: colSpan }, (_, index) => (index === 0 ? { ...cell, colSpan } : {}));
}

function isRightAligned({ format, readsAsFigure = false }: Column): boolean {
  return isFigure(format) || readsAsFigure;
}

function tabStopsOf(columns: Column[], widths: number[], fontSize: number): TabStop[] {
  let reached = 0;
  return columns.map((column, index) => {
    const left = reached + paddingBefore(columns, index);
    const right = left + widths[index];
    reached = right + PADDING;
    return {
      left: left / fontSize,
      right: right / fontSize,
      isRightAligned: isRightAligned(column),
    };
  });
}

/** Text that follows figures needs more, as the two are aligned towards each other. */
function paddingBefore(columns: Column[], index: number): number {
  if (index === 0) return 0;
  const followsFigures = isFigure(columns[index - 1].format) && !isFigure(columns[index].format);
  return followsFigures ? 3 * PADDING : PADDING;
}

function layoutOf(columns: Column[], rowCount: number, hasTotal: boolean): CustomTableLayout {
  const isStrong = (line: number): boolean => line === 2 || (hasTotal && line >= rowCount - 1);
  return {
    vLineWidth: () => 0,
    hLineWidth: (line) => (line < 2 ? 0 : isStrong(line) ? 0.6 : 0.3),
    hLineColor: (line) => (isStrong(line) ? PALETTE.accent : PALETTE.rule),
    paddingLeft: (column) => paddingBefore(columns, column),
    paddingRight: (column) => (column === columns.length - 1 ? 0 : PADDING),
    paddingTop: (row) => (row === 0 ? 0 : ROW_PADDING),
    paddingBottom: (row) => (row === 0 ? 0 : ROW_PADDING),
  };
}

/** Figures and dates never wrap. Text wraps if it must, and past that the type is made smaller. */
function fit(
  columns: Column[],
  lines: string[][],
  width: number,
): { widths: number[]; fontSize: number } {
  const needs = columns.map(({ label, format, ems = USUAL_NARROWEST }, index) => {
    const longestWord = Math.max(...label.split(/\s/).map(emsOf));
    const content = lines.reduce((most, line) => Math.max(most, emsOf(line[index])), longestWord);
    const wraps = !format || format.type === 'text';
    const least = wraps ? Math.max(longestWord, Math.min(content, NARROWEST_TEXT)) : content;
    return { least, wanted: Math.max(least, Math.min(content, WIDEST_TEXT), emsOf(label), ems) };
  });

  const least = sumFloats(needs.map((need) => need.least));
  const wanted = sumFloats(needs.map((need) => need.wanted));
  const paddings = columns.map((_, index) => paddingBefore(columns, index));
  const room = width - sumFloats(paddings) - PADDING * (columns.length - 1);
  const fontSize = Math.min(
    FONT_SIZE.usual,
    Math.max(FONT_SIZE.small, room / wanted),
    room / least,
  );

  const ems = room / fontSize;
  const widths = needs.map((need) => {
    if (ems >= wanted) return (need.wanted * ems) / wanted;
    return need.least + ((need.wanted - need.least) * (ems - least)) / (wanted - least || 1);
  });
  return { widths: widths.map((em) => em * fontSize), fontSize };
}

/** Roughly, in points. */
function heightOf(line: string[], widths: number[], fontSize: number): number {
  const depths = line.map((text, index) =>
    sumFloats(
      text.split('\n').map((part) => Math.ceil((emsOf(part) * fontSize) / widths[index] - 0.01)),
    ),
  );
  return Math.max(...depths) * fontSize * 1.25 + 2 * ROW_PADDING;
}

/** A little more than the width of `text` in semibold Inter or Noto Sans JP. */
function emsOf(text: string): number {
  let ems = 0.3;
  for (const character of text) {
    ems += remembered(emsByCharacter, character, () => emsOfCharacter(character));
  }
  return ems;
}

const emsByCharacter = new Map<string, number>();

function emsOfCharacter(character: string): number {
  if (/[ ,.:;'()ijlI]/.test(character)) return 0.31;
  if (/[a-ln-vx-z]/.test(character)) return 0.58;
  if (/[mwMW%@\u2e80-\u{10ffff}]/u.test(character)) return 1;
  return /[A-Z]/.test(character) ? 0.72 : 0.66;
}
