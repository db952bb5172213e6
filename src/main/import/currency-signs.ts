import type { Message } from '@domain/basics/refusal';
import { classCurrency } from '@domain/facts/class-terms';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowKind } from '@domain/facts/types';
import { findPosition } from '@domain/holdings/marks';
import { SPECS } from './columns';
import type { ImportField } from './columns/column';
import type { TypedRow } from './typed-row';

/** A bare `$` could be any of these. */
const DOLLARS = 'USD AUD CAD NZD HKD SGD TWD BMD KYD BSD BBD JMD MXN CLP COP ARS';
const CURRENCIES_BY_SIGN: Record<string, string> = {
  $: DOLLARS,
  US$: 'USD',
  A$: 'AUD',
  AU$: 'AUD',
  C$: 'CAD',
  CA$: 'CAD',
  NZ$: 'NZD',
  HK$: 'HKD',
  S$: 'SGD',
  R$: 'BRL',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY CNY',
  円: 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  KR: 'DKK NOK SEK ISK',
  FR: 'CHF',
  SFR: 'CHF',
};

/** An amount marked € must not be booked as dollars. */
export function wrongCurrencySigns(row: TypedRow & { kind: RowKind }, book: Snapshot): Message[] {
  const { kind, values, currencies = {} } = row;
  const columnNamed = (name?: string): ImportField | undefined =>
    SPECS[kind].columns.find((column) => column.name === name);
  return Object.entries(currencies).flatMap(([field, sign]) => {
    if (!columnNamed(field)) return [];
    const own = columnNamed(columnNamed(field)?.currencyIn);
    const currency = own ? (values[own.field] as string | undefined) : currencyOf(values, book);
    if (!currency || (CURRENCIES_BY_SIGN[sign] ?? sign).includes(currency)) return [];
    return {
      field,
      cause: `The amount is marked ${sign}, but it would be booked in ${currency}.`,
      remedy: `Give the amount in ${currency}.`,
    };
  });
}

function currencyOf(values: TypedRow['values'], book: Snapshot): string | undefined {
  const { currency, contract, bond, position } = values as Record<string, string | undefined>;
  const id = contract ?? bond ?? position;
  if (id) return findPosition(book, id)?.currency;
  if (currency) return currency;
  return typeof values.class === 'string'
    ? classCurrency(book, values.class)
    : book.settings.currency;
}
