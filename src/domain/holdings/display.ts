// How a kind of holding asks to be shown. Screens and reports draw these, and know no kind.
import type { RowKind } from '../facts/types';
import type { MarkFigures, PositionValue } from './mark';

/** `money` is in the position's currency, `price` and `factor` have four decimals. */
export type ColumnType =
  'text' | 'day' | 'money' | 'price' | 'factor' | 'percent' | 'multiple' | 'count';

export interface Column {
  /** A field of the mark, or `source`. */
  key: string;
  label: string;
  type: ColumnType;
  /** The column that holds its currency, where that is not the position's. */
  currencyIn?: string;
  hint?: string;
  /** Left out of a list in which it is blank or 0 in every row. */
  isOptional?: boolean;
}

export interface ScheduleColumn extends Pick<Column, 'key' | 'label' | 'type' | 'currencyIn'> {
  /** As a report's column takes it: `{recovery}-{reinstatementPremium}`. */
  formula?: string;
  /** In words, where `label` is a symbol. */
  onPage?: string;
  /** A page has no room for it. */
  onSheetsOnly?: boolean;
}

/** A kind's table in the valuation pack, between each position's name and its value. */
export interface Schedule<Value extends PositionValue> {
  note: string;
  columns: ScheduleColumn[];
  /** How a workbook makes the value from those columns. */
  formula?: string;
  /** The cells that are no field of the mark. */
  cellsOf(mark: Value): MarkFigures & { source: string };
  /** A sheet of the inputs behind the marks. */
  inputs?: {
    title: string;
    note: string;
    columns: ScheduleColumn[];
    rowsOf(mark: Value): MarkFigures[];
  };
  /** Whether a workbook has its sheets even when they are empty, since scripts look for them. */
  isAlwaysInWorkbook?: boolean;
}

export interface Tile {
  label: string;
  text: string;
  note?: string;
  needsAttention?: boolean;
}

export interface RecordAction {
  kind: RowKind;
  label: string;
  /** What the form calls the row, where its usual name would not fit. */
  one?: string;
  /** Cells that the form opens with, by column name. */
  preset?: Record<string, string>;
}

/** What a user can record about one position. */
export interface Recording {
  /** Its buttons, the likeliest last. */
  actions: RecordAction[];
  /** Its tabs. */
  rows: RecordAction[];
  /** How a position that has never been held comes to be. */
  opening?: RecordAction & { note: string };
}
