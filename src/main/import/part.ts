import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { ColumnUnit } from './choices';
import type { Question } from './question';
import type { Recipe } from './recipe/recipe';
import type { ShownChoice } from './shown-choices';
import type { FileRow } from './typed-row';

/** The rows of one kind from one sheet. It knows nothing of any book. */
export interface ImportPart {
  kind: RowKind;
  sheet: string;
  recipe: Pick<Recipe, 'fields' | 'across' | 'footnotes'>;
  /** The file's columns, each with its first value. */
  headings: { letter: string; title: string; example: string }[];
  /** The unit that the user chose, by column name. */
  units: Record<string, ColumnUnit | undefined>;
  choices: ShownChoice[];
  /** Other kinds that the sheet could give as well. */
  offers: RowKind[];
  /** The sheet is about something else too, so it adds bonds and never corrects them. */
  addsOnly: boolean;
  rows: FileRow[];
  /** Faults of the sheet as a whole. */
  errors: Message[];
  questions: Question[];
  /** Where the rows disagree with a total, a balance or a value, and whether that is accepted. */
  differences: Message[];
  acceptsDifferences: boolean;
  /** What may have been misread. Unlike a notice it is about the file, so no strike repeats it. */
  cautions: string[];
  /** What was assumed or left out. */
  notes: string[];
}
