import type { Day } from '@domain/basics/day';
import type { RowKind } from '@domain/facts/types';
import type { SheetOptions } from '../sheets/options';
import type { Choice } from './choices';

export const PENCE = ['divide', 'keep'] as const;
export const QUOTED = /^((per|in)-[A-Z]{3}|mixed)$/;

/** For a column's name: the file's column by position or by heading, or null to leave it out. */
export type Mapping = Record<string, number | string | null>;

/** What the user has said about a file. Whatever is left out is worked out from the file. */
export interface ImportOptions extends SheetOptions {
  /** Reads only the sheet that holds this kind. */
  kind?: RowKind;
  /** By a sheet's name, which is blank for a text file: what to read from it, if anything. */
  kinds?: Record<string, RowKind[]>;
  /** Kinds to read from a sheet beside its own, as bonds from a broker's prices. */
  also?: RowKind[];
  broker?: string;
  date?: Day;
  /** The day of a handed-over sheet that gives none, in a column or in its title. */
  openingDate?: Day;
  /** Whether figures that are marked as pence or cents are divided by 100. */
  pence?: (typeof PENCE)[number];
  /** How columns of rates that name one currency each are quoted: `per-EUR`, `in-USD` or `mixed`. */
  quoted?: string;
  choices?: Choice[];
  /** Sets aside all that the book remembers of these headings. */
  forget?: boolean;
}
