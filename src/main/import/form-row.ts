import type { Decimal } from '@domain/basics/decimal';
import { Refusal, refuseAny } from '@domain/basics/refusal';
import type { Snapshot } from '@domain/facts/snapshot';
import type { RowFacts, RowKind } from '@domain/facts/types';
import { readCell } from './cells/read-cell';
import type { RowText } from './cells/write-cell';
import { SPECS } from './columns';
import { type ImportField, required } from './columns/column';
import { wrongCurrencySigns } from './currency-signs';
import { Names } from './names';
import { typedSource } from './recipe/style';
import { factOf, typeRow } from './typed-row';

/** A form's text as a fact, read as a file's row would be. */
export function readForm(kind: RowKind, typed: RowText, book: Snapshot): RowFacts[RowKind] {
  const known = SPECS[kind].columns.map(({ name }) => name);
  const strangers = Object.keys(typed).filter((name) => !known.includes(name));
  const remedy = `Use one of: ${known.join(', ')}.`;
  refuseAny(strangers.map((field) => ({ field, cause: 'There is no such field.', remedy })));

  const { columns } = SPECS[kind];
  const sources = columns.map(
    (column) => [column.name, typedSource(typed[column.name] ?? '', column)] as const,
  );
  const row = typeRow(columns, Object.fromEntries(sources));
  const names = new Names(book);
  row.errors.push(...names.identifyInvestors(kind, row.values));
  names.respell(kind, row.values);
  const errors = row.errors.map(({ field, cause, remedy }) => ({ field, cause, remedy }));
  refuseAny([...errors, ...wrongCurrencySigns({ ...row, kind }, book)]);
  return factOf(row);
}

/** An amount that is typed by itself, such as `60bn`. */
export function readAmount(field: string, text: string): Decimal {
  const value = readTyped(required(field, 'amount'), text);
  if (value) return value;
  const remedy = 'Give an amount, such as 60bn or 2.5m.';
  throw new Refusal({ field, cause: `"${text}" is not an amount.`, remedy });
}

export function readRate(field: string, text: string): Decimal {
  const value = readTyped(required(field, 'rate'), text);
  if (value) return value;
  const remedy = 'Give it with its % sign, as in 7.5%.';
  throw new Refusal({ field, cause: `"${text}" is not a rate.`, remedy });
}

function readTyped(column: ImportField, text: string): Decimal | undefined {
  const value = readCell(text, column, typedSource(text, column).style);
  return typeof value === 'string' ? value : undefined;
}
