import type { DecimalMark } from '@domain/basics/written-number';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const BARE_RATES = ['percent', 'fraction'] as const;
export const AMOUNT_UNITS = ['units', 'thousands', 'millions', 'billions'] as const;

export const ENCODINGS = {
  'windows-1252': 'Western European',
  macroman: 'Mac Roman',
  cp932: 'Japanese',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  gb18030: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  cp949: 'Korean',
};

export type DateOrder = (typeof DATE_ORDERS)[number];
export type BareRates = (typeof BARE_RATES)[number];
export type AmountUnit = (typeof AMOUNT_UNITS)[number];

/** What the user has said of how a file is written. The rest is worked out from the file. */
export interface SheetOptions {
  sheet?: string;
  encoding?: string;
  dateOrder?: DateOrder;
  decimal?: DecimalMark;
  /** How to read a rate that has no % sign. */
  rates?: BareRates;
  /** The unit of amounts whose cell and heading name none. */
  amounts?: AmountUnit;
}
