import { isDeepStrictEqual } from 'node:util';
import { formatDay } from '@domain/basics/format';
import { collecting, type Fault } from '@domain/basics/refusal';
import { nextNav } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import { edited, integrityFault, placeOfStrike as placeOf } from '../book/integrity';
import { headlineIn, headlineOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { asPredecessor, factsSeenBy } from './navs';
import { pause } from './pause';
import { restoreReport } from './restore-notes';
import {
  historySignatureFaults,
  type SignatureReport,
  signatureReport,
  strikeSignatureFaults,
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
  faults: Fault[];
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
function headlineFaults(row: StrikeRow, stored: Nav): Fault[] {
  return isDeepStrictEqual(headlineIn(row), headlineOf(stored)) ? [] : [edited(placeOf(row))];
}

function auditFaults(row: StrikeRow, again: Nav): Fault[] {
  return again.checks
    .filter(({ code }) => code === 'out-of-balance')
    .map(({ place, cause, remedy }) => ({ place: `${placeOf(row)}, ${place}`, cause, remedy }));
}

async function recompute(context: Context, row: StrikeRow, faults: Fault[]): Promise<void> {
  const { book } = context.session;
  const snapshot = collecting(faults, () => factsSeenBy(book, row));
  if (!snapshot) return;
  await warmTables(context, snapshot, row.date);
  collecting(faults, () => {
    const again = nextNav(snapshot, row.date, asPredecessor(book, book.strikes.byId(row.previous)));
    const stored = book.strikes.asStored(row);
    faults.push(...headlineFaults(row, stored));
    // A later release may word or add checks differently. Only the figures must come out the same.
    const { checks, notices, ...struck } = stored;
    faults.push(...auditFaults(row, again));
    const difference = firstDifference(struck, again, '');
    if (!difference) return;
    faults.push({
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
  const broken = integrityFault(book.db);
  if (broken) return { ...counts, faults: [broken] };
  if (!book.isSealed) return { ...counts, faults: [edited('The last row of the history')] };
  const faults = historySignatureFaults(book, rows);
  for (const [index, row] of rows.entries()) {
    await pause(context, `Valuing ${formatDay(row.date)} again`, index / rows.length);
    faults.push(...strikeSignatureFaults(book, row, placeOf(row)));
    await recompute(context, row, faults);
  }
  return { ...counts, signatures: signatureReport(book, rows), ...restoreReport(book), faults };
}
