import type { Day } from '@domain/basics/day';
import type { RowKind } from '@domain/facts/types';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const DECIMAL_MARKS = ['.', ','] as const;
export const BARE_RATES = ['percent', 'fraction'] as const;
export const AMOUNT_UNITS = ['units', 'thousands', 'millions', 'billions'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type BareRates = (typeof BARE_RATES)[number];
export type AmountUnit = (typeof AMOUNT_UNITS)[number];

/** For a column's name: the file's column by position or by heading, or null to leave it out. */
export type Mapping = Record<string, number | string | null>;

/** What the user has said about a file. Whatever is left out is worked out from the file. */
export interface ImportOptions {
  kind?: RowKind;
  sheet?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** How to read a rate that has no % sign. */
  rates?: BareRates;
  /** The unit of amounts whose cell and heading name none. */
  amounts?: AmountUnit;
  /** For rows that have no broker. */
  broker?: string;
  /** For rows that have no date. */
  date?: Day;
  mapping?: Mapping;
}
