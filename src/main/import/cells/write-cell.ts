import type { FactOf, PerilWeight, RowKind } from '@domain/facts/types';
import { SPECS } from '../columns';
import type { Column } from '../columns/column';
import { shifted } from './number';
import type { Value } from './read-cell';

/** A row as it would be typed, by column name. It reads back as the same fact. */
export type RowText = Record<string, string>;

export function rowTextOf<K extends RowKind>(kind: K, fact: FactOf[K]): RowText {
  const values = fact as unknown as Record<string, Value | undefined>;
  const row = Object.fromEntries(
    SPECS[kind].columns.map((column) => [column.name, cellText(values[column.field], column)]),
  );
  if (kind === 'dealing' && !row.amount && !row.shares) row.amount = 'all';
  return row;
}

function cellText(value: Value | undefined, { type }: Column): string {
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (type === 'perils') return perilsText(value as PerilWeight[]);
  if (Array.isArray(value)) return (value as string[]).join(';');
  return type === 'rate' ? `${shifted(String(value), 2)}%` : String(value);
}

function perilsText(perils: PerilWeight[]): string {
  if (perils.length === 1) return perils[0].curve;
  return perils.map(({ curve, weight }) => `${curve}:${weight}`).join(';');
}
