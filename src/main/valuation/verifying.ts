import { isDeepStrictEqual } from 'node:util';
import { formatDay } from '@domain/basics/format';
import { collecting, type Message } from '@domain/basics/refusal';
import { nextNav } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import { edited, integrityError, placeOfStrike as placeOf } from '../book/integrity';
import { headlineIn, headlineOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { asPredecessor, factsSeenBy } from './navs';
import { pause } from './pause';
import { restoreReport } from './restore-notes';
import {
  historySignatureErrors,
  type SignatureReport,
  signatureReport,
  strikeSignatureErrors,
} from './signatures';
import { warmTables } from './warm';

export interface Verification {
  facts: number;
  strikes: number;
  /** Only for a book that has had people. */
  signatures?: SignatureReport;
  /** Only for a book that has been put back to an earlier state. */
  restores?: string[];
  /** Empty if the book is sound. */
  errors: Message[];
}

/** The path of the first figure in `struck` that `again` does not have too. */
function firstDifference(struck: unknown, again: unknown, path: string): string | undefined {
  const isBranch = (value: unknown): value is Record<string, unknown> =>
    typeof value === 'object' && value !== null;
  if (!isBranch(struck) || !isBranch(again)) {
    return struck === again ? undefined : `${path} was ${String(struck)} and is ${String(again)}`;
  }
  const keys = Array.isArray(struck) ? ['length', ...Object.keys(struck)] : Object.keys(struck);
  for (const key of keys) {
    const difference = firstDifference(struck[key], again[key], path ? `${path}.${key}` : key);
    if (difference) return difference;
  }
  return undefined;
}

/** Charts and returns read the figures that are kept beside a NAV, and nobody signs those. */
function headlineErrors(row: StrikeRow, stored: Nav): Message[] {
  return isDeepStrictEqual(headlineIn(row), headlineOf(stored)) ? [] : [edited(placeOf(row))];
}

function auditErrors(row: StrikeRow, again: Nav): Message[] {
  return again.checks
    .filter(({ code }) => code === 'out-of-balance')
    .map(({ place, cause, remedy }) => ({ place: `${placeOf(row)}, ${place}`, cause, remedy }));
}

async function recompute(context: Context, row: StrikeRow, errors: Message[]): Promise<void> {
  const { book } = context.session;
  const snapshot = collecting(errors, () => factsSeenBy(book, row));
  if (!snapshot) return;
  await warmTables(context, snapshot, row.date);
  collecting(errors, () => {
    const again = nextNav(snapshot, row.date, asPredecessor(book, book.strikes.byId(row.previous)));
    const stored = book.strikes.asStored(row);
    errors.push(...headlineErrors(row, stored));
    // A later release may word or add checks differently. Only the figures must come out the same.
    const { checks, notices, ...struck } = stored;
    errors.push(...auditErrors(row, again));
    const difference = firstDifference(struck, again, '');
    if (!difference) return;
    errors.push({
      place: placeOf(row),
      cause: `It does not come out the same from the facts that it saw: ${difference}.`,
      remedy: 'Find the cause before relying on it, and restate it if it was wrong.',
    });
  });
}

/** Checks the history against its hashes and signatures, then works out every struck NAV again. */
export async function verifyBook(context: Context): Promise<Verification> {
  const { book } = context.session;
  await pause(context, 'Checking the history', 0);
  const rows = book.strikes.all();
  const counts = { facts: book.facts.lastId(), strikes: rows.length };
  const broken = integrityError(book.db);
  if (broken) return { ...counts, errors: [broken] };
  if (!book.isSealed) return { ...counts, errors: [edited('The last row of the history')] };
  const errors = historySignatureErrors(book, rows);
  for (const [index, row] of rows.entries()) {
    await pause(context, `Valuing ${formatDay(row.date)} again`, index / rows.length);
    errors.push(...strikeSignatureErrors(book, row, placeOf(row)));
    await recompute(context, row, errors);
  }
  return { ...counts, signatures: signatureReport(book, rows), ...restoreReport(book), errors };
}
