import { shifted } from '@domain/basics/written-number';
import type { FactOf, PerilWeight, RowKind } from '@domain/facts/types';
import { SPECS } from '../columns';
import { type ImportField, isFigure } from '../columns/column';
import type { Value } from './read-cell';

/** A row as it would be typed, by column name. It reads back as the same fact. */
export type RowText = Record<string, string>;

export function rowTextOf<K extends RowKind>(kind: K, fact: FactOf[K]): RowText {
  const values = fact as unknown as Record<string, Value | undefined>;
  const row = Object.fromEntries(
    SPECS[kind].columns.map((column) => [column.name, cellText(values[column.field], column)]),
  );
  if (SPECS[kind].columns.some(({ mayBeAll }) => mayBeAll) && !row.amount && !row.shares)
    row.amount = 'all';
  return row;
}

function cellText(value: Value | undefined, column: ImportField): string {
  const { type } = column;
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (type === 'perils') return perilsText(value as PerilWeight[]);
  if (Array.isArray(value))
    return (value as string[]).map((each) => cellText(each, column)).join(';');
  const text = String(value);
  if (type === 'rate') return `${shifted(text, 2)}%`;
  // With a fourth decimal, 1.234 cannot be taken for a thousand and more.
  const looksGrouped = /^-?[1-9]\d{0,2}\.\d{3}$/.test(text);
  return looksGrouped && isFigure(column) && type !== 'price' ? `${text}0` : text;
}

function perilsText(perils: PerilWeight[]): string {
  if (perils.length === 1) return perils[0].curve;
  return perils.map(({ curve, weight }) => `${curve}:${weight}`).join(';');
}
