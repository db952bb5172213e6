// How a kind of holding asks to be shown. Screens and reports draw these, and know no kind.
import type { Day } from '../basics/day';
import type { Column } from '../basics/table';
import type { RowKind } from '../facts/types';
import type { History } from './history';
import type { MarkFigures, PositionValue } from './mark';
import type { Position } from './position';
import type { Step } from './step';

/** A kind's table in the valuation pack, between each position's name and its value. */
export interface Schedule<Value extends PositionValue> {
  note: string;
  columns: Column[];
  /** How a workbook makes the value from those columns. */
  formula?: string;
  /** The cells that are no field of the mark. */
  cellsOf(mark: Value): MarkFigures & { source: string };
  /** A sheet of the inputs behind the marks. */
  inputs?: {
    title: string;
    note: string;
    columns: Column[];
    rowsOf(mark: Value): MarkFigures[];
  };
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

/** What screens and reports ask of a kind. No NAV depends on it. */
export interface HoldingDisplay<Value extends PositionValue, Own extends Position<Value>> {
  /** `contract`, as in "Add a contract". */
  one: string;
  /** `Contracts`, to head a tab or a table. */
  many: string;
  /** What heads those that are ordinary, and what heads both sorts together. */
  others?: { many: string; together: string };
  /** The working of its mark, on a day when it is held. */
  explain(position: Own, day: Day): Step;
  historyOf(position: Own, today: Day): History;
  /** Where its price or its risk comes from, in a word or two. */
  sourceOf(mark: Value): string;
  /** Its own figures in a list of marks. */
  columns: Column[];
  /** Those that a list shows otherwise than the mark has them, so that its columns add up. */
  listedFiguresOf?(mark: Value): MarkFigures;
  /** A second list, for figures that the first has no room for. */
  secondList?: { title: string; columns: Column[] };
  tilesOf(mark: Value, day: Day): Tile[];
  recordingFor(position: Own, day: Day): Recording;
  schedule: Schedule<Value>;
  /** In place of `schedule`, where some of the marks need columns that a simple fund has not. */
  scheduleFor?(marks: readonly Value[]): Schedule<Value>;
  /** What the pack's Method adds, by title, for a fund that holds these. There is at least one. */
  methodFor?(marks: readonly Value[]): Record<string, string>;
}
