import type { Day } from '@domain/basics/day';
import type { RowKind } from '@domain/facts/types';
import type { Choice } from './choices';

export const PENCE = ['divide', 'keep'] as const;
export const QUOTED = /^((per|in)-[A-Z]{3}|mixed)$/;

/** What to read from a file. How to read it is in `choices`, or is worked out from the file. */
export interface ImportOptions {
  /** Reads only the sheet that holds this kind. */
  kind?: RowKind;
  /** By a sheet's name, which is blank for a text file: what to read from it, if anything. */
  kinds?: Record<string, RowKind[]>;
  /** Kinds to read from a sheet beside its own, as bonds from a broker's prices. */
  also?: RowKind[];
  sheet?: string;
  encoding?: string;
  /** The day of a handed-over sheet that gives none, in a column or in its title. */
  openingDate?: Day;
  choices?: Choice[];
  /** Sets aside all that the book remembers of these headings. */
  forget?: boolean;
}
