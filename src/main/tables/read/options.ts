import type { TableColumns } from '@domain/risk/tables/columns';
import type { SheetOptions } from '../../sheets/options';
import type { UnreadChoice } from '../../sheets/recipe/unread';

/** The choices of a recipe that a loss table takes. */
export type TableChoice =
  { type: 'column'; column: string; heading: number | string | null } | UnreadChoice;

/** What the user has said about a loss table's file. */
export interface ReadOptions extends Omit<SheetOptions, 'rates'> {
  /** The simulated years, or Oasis periods, empty ones included. */
  years?: number;
  /** The SummaryId to read. */
  summary?: string;
  /** The financial perspective to read, such as GR. */
  perspective?: string;
  /** The type of catalogue to read, if not the stochastic one. */
  catalogueType?: string;
  /** Which view to read, where another column parts them. */
  view?: string;
  /** The heading of the column of losses to read. */
  lossColumn?: string;
  choices?: TableChoice[];
  /** What the book keeps for each layout, by the signature of its headings. */
  kept?: Record<string, TableChoice[]>;
  acceptDifferences?: boolean;
}

export interface ReadTable {
  columns: TableColumns;
  warnings: string[];
  /** What the book should keep for the next file with these headings. */
  toKeep?: ReadOptions['kept'];
}

/** The most that one loss table may hold. */
export const TABLE_LIMITS = {
  fileBytes: 4 * 1024 ** 3,
  events: 20_000_000,
  /** Periods times samples. */
  years: 10_000_000,
  /** Distinct ids that are not whole numbers. */
  names: 2_000_000,
  nameLength: 200,
  amount: 1e18,
  /** Events in an average year of an event table. */
  annualRate: 100_000,
};
