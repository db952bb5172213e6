import type { Day } from '@domain/basics/day';
import type { RowKind } from '@domain/facts/types';
import type { SheetOptions } from '../sheets/options';

/** For a column's name: the file's column by position or by heading, or null to leave it out. */
export type Mapping = Record<string, number | string | null>;

/** What the user has said about a file. Whatever is left out is worked out from the file. */
export interface ImportOptions extends SheetOptions {
  kind?: RowKind;
  /** For rows that have no broker. */
  broker?: string;
  /** For rows that have no date. */
  date?: Day;
  mapping?: Mapping;
}
