// What a report says, whatever file it goes into. It is plain data, so that it can cross to a worker.
import type { EChartsOption } from 'echarts';
import type { Cell, Format } from '@domain/basics/cells';
import { type Currency, SHARE_PLACES } from '@domain/basics/money';

export interface ReportDocument {
  title: string;
  /** Under the title: a date, a version. */
  subtitle?: string;
  /** Whose report it is. It heads every page. */
  owner?: string;
  /** At the foot of every page. */
  footer?: string;
  /** Shown on every page and sheet, so that no part can pass for the real thing. */
  stamps?: Stamp[];
  landscape?: boolean;
  /** Lists the sections and their pages after the first section of a PDF. */
  contents?: boolean;
  /** Starts each sheet at its header row, with no titles: for files that are imported again. */
  bare?: boolean;
  sections: Section[];
}

export type Stamp = 'draft' | 'sample' | 'superseded' | 'withdrawn';

export interface Section {
  title: string;
  /** A sentence or two under the title. */
  note?: string;
  startsPage?: boolean;
  /** Starts a page under the document's title, as if it began a document of its own. */
  startsAfresh?: boolean;
  blocks: Block[];
}

export type Block = Paragraph | KeyFigures | Details | Table | Chart;

export interface Paragraph {
  kind: 'text';
  title?: string;
  text: string;
}

/** The few figures that a reader looks for first, set large and side by side. */
export interface KeyFigures {
  kind: 'figures';
  items: Labelled[];
}

/** A list of labels, each with its value beside it. */
export interface Details {
  kind: 'details';
  title?: string;
  items: Labelled[];
}

export interface Labelled {
  label: string;
  value: Cell;
  /** Text unless given. */
  format?: Format;
  note?: string;
}

/** A workbook gives each table a sheet. A CSV file holds the document's first table. */
export interface Table {
  kind: 'table';
  /** Also names its sheet, which otherwise takes the section's title. */
  title?: string;
  note?: string;
  columns: Column[];
  rows: Row[];
  /** Heads the row that adds up the columns marked `total`. "Total" unless given. */
  totalLabel?: string;
  /** Cells that a workbook reads from the totals of other tables. */
  links?: Link[];
  /** Said in place of a table with no rows. */
  whenEmpty?: string;
  /** On a page, it takes half the width, and stands beside the next block that does. */
  isHalf?: boolean;
  only?: Medium;
}

export interface Link {
  row: number;
  key: string;
  /** The other table's title, and the key of its column. */
  total: { table: string; key: string };
  isNegated?: boolean;
}

export interface Column {
  key: string;
  header: string;
  /** In words, where a sheet's header is a symbol that scripts look for. */
  onPage?: string;
  /** Text unless given. */
  format?: Format;
  /**
   * A spreadsheet formula over the same row, such as `{held}-{price}`. `{total:held}` is a column's
   * total, and `{places}` is the cell's own count of decimals. The row still holds the value,
   * which a workbook stores as the result.
   */
  formula?: string;
  total?: boolean;
  /** The least width that it asks for on a page, so that stacked tables can line up. */
  ems?: number;
  /** For text that holds figures of several formats, which a page aligns as figures. */
  readsAsFigure?: boolean;
  only?: Medium;
}

/** A PDF has pages. A workbook or a CSV file has sheets. */
export type Medium = 'page' | 'sheet';

export type Row = Record<string, Cell>;

export type { Cell, Format };

/** Drawn in a PDF only, so put its figures in a table too. */
export interface Chart {
  kind: 'chart';
  title?: string;
  note?: string;
  /** Without functions, which cannot cross to a worker. Fonts and colours are supplied. */
  option: EChartsOption;
  /** How the numbers on each axis read. `compact` (`1.2m`) unless given. */
  axes?: { x?: AxisStyle; y?: AxisStyle };
  /** As for a table. */
  isHalf?: boolean;
  /** In points. */
  height?: number;
}

export type AxisStyle = 'compact' | 'percent';

export const DAY: Format = { type: 'day' };
export const PERCENT: Format = { type: 'percent' };
/** A count of shares, a share price or a bond price. */
export const PRICE: Format = { type: 'number', places: SHARE_PLACES };

export function money(currency?: Currency): Format {
  return { type: 'money', currency };
}

export function decimals(places?: number): Format {
  return { type: 'number', places };
}

/** A column of money with a total. */
export function summed(key: string, header: string, currency: Currency, formula?: string): Column {
  return { key, header, format: money(currency), total: true, formula };
}

/** For columns that a page has no room for. */
export function onSheets(...columns: Column[]): Column[] {
  return columns.map((column) => ({ ...column, only: 'sheet' }));
}
