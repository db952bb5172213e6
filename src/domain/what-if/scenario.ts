import type { Day } from '../basics/day';
import type { Snapshot } from '../facts/snapshot';
import type { LossTable, RowKind } from '../facts/types';
import type { TableColumns } from '../risk/tables/columns';

/** Saved scenarios carry this, so that an older release never misreads a newer one's. */
export const SCENARIO_FORMAT = 1;

export const CHANGE_TYPES = ['loss', 'event', 'multiple', 'price', 'write-down', 'fx'] as const;
export type ChangeType = (typeof CHANGE_TYPES)[number];

/** One thing that might happen, as the user typed it. */
export interface ScenarioChange {
  type: ChangeType;
  /** The contract, loss table, segment, bond or currency. */
  subject: string;
  /** The loss, the event's id, the multiple, the price, the principal left or the rate. */
  value: string;
  /** Names a typed loss's event. The name of one that was reported already revises it. */
  event?: string;
  /** The simulated year, where a table has the same event in several. */
  year?: number;
}

export interface Scenario {
  /** The day on which the changes happen and the book is valued, if not the day it starts from. */
  moveTo?: Day;
  changes: ScenarioChange[];
}

export interface ChangeRow {
  kind: RowKind;
  /** As typed, by column name. */
  cells: Record<string, string>;
}

export interface Setting {
  snapshot: Snapshot;
  date: Day;
  columnsOf(table: LossTable): TableColumns;
}
