import { isDeepStrictEqual } from 'node:util';
import { formatDay } from '@domain/basics/format';
import { collecting, type Fault } from '@domain/basics/refusal';
import { nextNav } from '@domain/nav/nav';
import type { Nav } from '@domain/nav/types';
import type { Book } from '../book/book';
import { type Change, factHash, type FactRow } from '../book/fact-log';
import { digestOf, NO_HASH } from '../book/hash';
import { headlineIn, headlineOf, type StrikeRow } from '../book/strike-log';
import type { Context } from '../session/context';
import { asPredecessor, factsSeenBy } from './navs';
import { pause } from './pause';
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
  /** Empty if the book is sound. */
  faults: Fault[];
}

const RESTORE = 'Restore the book from a backup, and find out who had the file.';

function edited(place: string): Fault {
  return { place, cause: 'It was edited, added or removed outside Perilbook.', remedy: RESTORE };
}

function placeOf({ date, version }: StrikeRow): string {
  return `The NAV of ${formatDay(date)}, version ${version}`;
}

function fileFaults({ db }: Book): Fault[] {
  const verdict = db.pragma('integrity_check(1)', { simple: true }) as string;
  if (verdict === 'ok') return [];
  return [{ place: db.name, cause: `The file is damaged (${verdict}).`, remedy: RESTORE }];
}

function factFaults({ db }: Book): Fault[] {
  const rows = db.prepare<[], FactRow & Change & { hash: Buffer }>(`
    SELECT facts.*, made_at AS madeAt, made_by AS madeBy, summary, reason, undoes
    FROM facts LEFT JOIN changes ON changes.id = facts.change ORDER BY facts.id`);
  let previous = NO_HASH;
  for (const row of rows.iterate()) {
    if (!factHash(previous, row, row).equals(row.hash)) {
      return [edited(`Fact ${row.id} (${row.kind} ${row.subject}) or the one before it`)];
    }
    previous = row.hash;
  }
  return [];
}

function blobFaults({ db, blobs }: Book): Fault[] {
  const digests = db.prepare<[], string>('SELECT digest FROM blobs').pluck().all();
  const isIntact = digests.every((digest) => digestOf(blobs.get(digest)) === digest);
  return isIntact ? [] : [edited("A loss table's events")];
}

function strikeFaults(book: Book, rows: readonly StrikeRow[]): Fault[] {
  const broken = rows.find(
    (row, index) => !book.strikes.isIntact(row, index > 0 ? rows[index - 1].hash : NO_HASH),
  );
  if (broken) return [edited(placeOf(broken))];
  return book.isSealed ? [] : [edited('The last row of the history')];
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
  for (const check of [fileFaults, factFaults, blobFaults, () => strikeFaults(book, rows)]) {
    const faults = check(book);
    if (faults.length > 0) return { ...counts, faults };
  }
  const faults = historySignatureFaults(book, rows);
  for (const [index, row] of rows.entries()) {
    await pause(context, `Valuing ${formatDay(row.date)} again`, index / rows.length);
    faults.push(...strikeSignatureFaults(book, row, placeOf(row)));
    await recompute(context, row, faults);
  }
  return { ...counts, signatures: signatureReport(book, rows), faults };
}
