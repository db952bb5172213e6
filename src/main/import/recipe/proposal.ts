// What inference works on, and what it adds to.
import type { Message } from '@domain/basics/refusal';
import type { RowKind } from '@domain/facts/types';
import type { Body } from '../../sheets/layout/body';
import type { Header } from '../../sheets/layout/header';
import type { Heading } from '../../sheets/layout/headings';
import type { Rival } from '../../sheets/recipe/match';
import { type SheetRow, textOf } from '../../sheets/sheet';
import type { Choices } from '../choices';
import { readColumnsOf } from '../columns';
import type { ImportField } from '../columns/column';
import type { Question } from '../question';
import { columnsRead, type FieldRecipe, type Recipe } from './recipe';

/** Which of a file's columns feed the columns of one kind, by their names. */
export interface ColumnMatch {
  kind: RowKind;
  sources: Map<string, Heading>;
  /** Other headings that could be each column, the likeliest first. */
  rivals: Map<string, Rival[]>;
  /** The columns that must have a heading, and have none. */
  missing: ImportField[];
  errors: Message[];
}

export interface Layout {
  header: Header;
  match: ColumnMatch;
}

export interface Proposal extends Layout {
  body: Body;
  /** The sheet's titles and footnotes. */
  prose: string[];
  choices: Choices;
  recipe: Recipe;
  errors: Message[];
  questions: Question[];
  cautions: string[];
  notes: string[];
}

/** What stands in the column that a row does not use, of two that hold amounts. */
export const NO_AMOUNT = /^[-–—0.,\s]*$/;

/** The kind's columns that have a heading. */
export function fedColumns({ kind, sources }: ColumnMatch): [ImportField, Heading][] {
  return readColumnsOf(kind).flatMap((column): [ImportField, Heading][] => {
    const heading = sources.get(column.name);
    return heading ? [[column, heading]] : [];
  });
}

/** The headings that nothing reads so far, and that the user has not said to ignore. */
export function spareHeadings({ header, recipe, choices }: Proposal): Heading[] {
  const read = columnsRead(recipe);
  const ignored = choices.ofType('ignore').map(({ heading }) => heading);
  return header.headings.filter(({ index }) => !read.has(index) && !ignored.includes(index));
}

/** A column's different texts, without its blanks. */
export function wordsUnder({ index }: Pick<Heading, 'index'>, records: SheetRow[]): string[] {
  const texts = new Set<string>();
  for (const { cells } of records) if (cells[index]) texts.add(textOf(cells[index]));
  return [...texts];
}

export function fieldUnder({ index, currency, unit }: Heading): FieldRecipe {
  return { column: index, currency, style: { unit } };
}
