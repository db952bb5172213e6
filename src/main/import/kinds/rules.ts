import type { Message } from '@domain/basics/refusal';
import type { LeftOutFor } from '../../sheets/layout/body';
import type { Heading } from '../../sheets/layout/headings';
import type { Mapping } from '../../sheets/recipe/match';
import type { SheetRow } from '../../sheets/sheet';
import type { Question } from '../question';
import type { Layout, Proposal } from '../recipe/proposal';
import type { Alternative, Quotation, Recipe } from '../recipe/recipe';
import type { FileRow, Sources, TypedRow } from '../typed-row';

/** One record, as a recipe is applied to it. */
export interface Reading {
  recipe: Recipe;
  record: SheetRow;
  sources: Sources;
  alternative?: Alternative;
  /** How its exchange rate is quoted. */
  quotation?: Quotation;
}

export interface Proof {
  /** In the order in which they are booked. */
  rows: FileRow[];
  differences?: Message[];
  questions?: Question[];
}

/** What one kind of file needs beyond its columns, in the order in which each is used. */
export interface ReadingRules {
  /** Matches the headings that no list could name. */
  match?(sources: Map<string, Heading>, headings: Heading[], mapping: Mapping): void;
  /** Knows the rows that are no records. */
  leavesOut?(layout: Layout): (row: SheetRow) => LeftOutFor | undefined;
  /** Adds to the recipe. Without one, each amount's share is taken from its heading. */
  propose?(proposal: Proposal): void;
  /** Parts a cell that holds two things, before the cells are typed. */
  prepare?(reading: Reading): void;
  finish?(row: TypedRow, reading: Reading): void;
  /** Sets the rows against each other, and against the file's own balances. */
  prove?(rows: FileRow[], proposal: Proposal): Proof;
}
