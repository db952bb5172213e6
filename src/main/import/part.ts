import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { ColumnUnit, ShownChoice } from './choices';
import type { Basis } from './columns/column';
import type { Question } from './question';
import type { FileRow } from './read-records';

/** The rows of one kind from one sheet. It knows nothing of any book. */
export interface ImportPart {
  kind: RowKind;
  sheet: string;
  /** The file's columns, each with its first value. */
  headings: { letter: string; title: string; example: string }[];
  /** For each column's name, the position of the file's column that feeds it. */
  mapping: Record<string, number>;
  /** The value that the user gave to every row, by column name. */
  values: Record<string, string>;
  /** The unit that the user chose, by column name. */
  units: Record<string, ColumnUnit>;
  /** The share at which the file gives each amount on a contract, by column name. */
  bases: Record<string, Basis>;
  /** The marks that its footnotes explain. */
  footnotes: string[];
  choices: ShownChoice[];
  /** Other kinds that the sheet could give as well. */
  offers: RowKind[];
  /** The sheet is about something else too, so it adds bonds and never corrects them. */
  addsOnly: boolean;
  rows: FileRow[];
  /** Faults of the sheet as a whole. */
  errors: Message[];
  questions: Question[];
  /** What may have been misread. Unlike a doubt it is about the file, so no strike repeats it. */
  cautions: string[];
  /** What was assumed or left out. */
  notes: string[];
}
