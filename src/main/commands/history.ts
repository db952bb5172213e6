// Who changed what, when and why. Nothing here writes to the book.
import { z } from 'zod';
import { unique } from '@domain/basics/collections';
import { snakeCase } from '@domain/basics/spelling';
import type { FactOf, Kind, RowKind } from '@domain/facts/types';
import { type ChangedFact, factsOfChange, listChanges } from '../book/history';
import { type RowText, rowTextOf } from '../import/cells/write-cell';
import { SPECS } from '../import/columns';
import { type ImportField, optional } from '../import/columns/column';
import { command, noInput } from './command';

const MOST_ROWS = 1000;
const OTHER_KINDS: Record<Exclude<Kind, RowKind>, string> = {
  settings: 'Settings',
  'loss-tables': 'Loss tables',
  policies: 'Dated settings',
  approvals: 'Approvals',
  withdrawals: 'Withdrawals',
  'left-unrestated': 'Decisions not to restate',
  people: 'People',
  restores: 'Restores',
  'restated-cash': 'Cash left owing',
  'bank-matches': 'Bank matches',
  'break-notes': 'Notes on breaks',
  'trust-breaks': 'Breaks in trusts',
};

/** Keys and signatures are for `verify` to read. */
const UNREADABLE = [
  'publicKey',
  'lockedKey',
  'signature',
  'signatures',
  'signed',
  'approverSignature',
  'people',
  'gone',
  'back',
];

/** Its cells are as a file would have them, by column name. */
export interface ChangedRow {
  id: number;
  kind: Kind;
  before?: RowText;
  after?: RowText;
}

function isRowKind(kind: Kind): kind is RowKind {
  return Object.hasOwn(SPECS, kind);
}

function cellsOf(kind: Kind, fact: FactOf[Kind] | undefined): RowText | undefined {
  if (!fact) return undefined;
  if (isRowKind(kind)) return rowTextOf(kind, fact as FactOf[RowKind]);
  const cells = Object.entries(fact)
    .filter(([field]) => !UNREADABLE.includes(field))
    .map(([field, value]) => [snakeCase(field), plainText(value)]);
  return Object.fromEntries(cells) as RowText;
}

function plainText(value: unknown): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return String(value ?? '');
}

function rowOf({ id, kind, before, after }: ChangedFact): ChangedRow {
  return { id, kind, before: cellsOf(kind, before), after: cellsOf(kind, after) };
}

function describe(kind: Kind, rows: ChangedRow[]): { label: string; columns: ImportField[] } {
  if (isRowKind(kind)) return { label: SPECS[kind].label, columns: SPECS[kind].columns };
  const own = rows.filter((row) => row.kind === kind);
  const names = unique(own.flatMap(({ before, after }) => Object.keys({ ...before, ...after })));
  return { label: OTHER_KINDS[kind], columns: names.map((name) => optional(name, 'text')) };
}

export const historyCommands = {
  'changes.list': command(noInput, ({ session }) => listChanges(session.book.db)),

  /** A page of the rows that one change wrote, each as it was before and after. */
  'changes.rows': command(
    z.strictObject({
      change: z.int('This is not the number of a change'),
      skip: z.int().min(0).default(0),
      count: z.int().min(1).max(MOST_ROWS).default(MOST_ROWS),
    }),
    ({ session: { book } }, { change, ...page }) => {
      // Refuses a number that names no change, which would otherwise look like an empty one.
      book.facts.change(change);
      const rows = factsOfChange(book.db, change, page).map(rowOf);
      const kinds = unique(rows.map(({ kind }) => kind));
      return { rows, kinds: kinds.map((kind) => ({ kind, ...describe(kind, rows) })) };
    },
  ),
};
