// Whether a book's pages are whole, and its rows as they were written.
import { formatDay } from '@domain/basics/format';
import type { Fault } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';
import { BlobStore } from './blob-store';
import { type Change, factHash, FactLog, type FactRow } from './fact-log';
import { digestOf, NO_HASH } from './hash';
import { lastFactAsIn } from './same-facts';
import { connect, type Connection } from './sqlite';
import { StrikeLog, type StrikeRow } from './strike-log';

const RESTORE = 'Restore the book from a backup, and find out who had the file.';

export function edited(place: string): Fault {
  return { place, cause: 'It was edited, added or removed outside Perilbook.', remedy: RESTORE };
}

export function placeOfStrike({ date, version }: StrikeRow): string {
  return `The NAV of ${formatDay(date)}, version ${version}`;
}

function pageFault(db: Connection, check: 'integrity_check' | 'quick_check'): Fault | undefined {
  const verdict = db.pragma(`${check}(1)`, { simple: true }) as string;
  if (verdict === 'ok') return undefined;
  return {
    place: db.name,
    cause: 'The file is damaged: a part of it cannot be read.',
    remedy: RESTORE,
  };
}

/** Among the facts after fact `after`. */
function factFault(db: Connection, after = 0): Fault | undefined {
  const rows = db.prepare<[number], FactRow & Change & { hash: Buffer }>(`
    SELECT facts.*, made_at AS madeAt, made_by AS madeBy, summary, reason, undoes
    FROM facts LEFT JOIN changes ON changes.id = facts.change
    WHERE facts.id > ? ORDER BY facts.id`);
  let previous = new FactLog(db).hashAt(after);
  for (const row of rows.iterate(after)) {
    if (!factHash(previous, row, row).equals(row.hash)) {
      return edited(`Fact ${row.id} (${row.kind} ${row.subject}) or the one before it`);
    }
    previous = row.hash;
  }
  return undefined;
}

function blobFault(db: Connection): Fault | undefined {
  const blobs = new BlobStore(db);
  const digests = db.prepare<[], string>('SELECT digest FROM blobs').pluck().all();
  const isIntact = digests.every((digest) => digestOf(blobs.get(digest)) === digest);
  return isIntact ? undefined : edited("A loss table's events");
}

function strikeFault(db: Connection): Fault | undefined {
  const strikes = new StrikeLog(db, new FactLog(db));
  const rows = strikes.all();
  const broken = rows.find(
    (row, index) => !strikes.isIntact(row, index > 0 ? rows[index - 1].hash : NO_HASH),
  );
  return broken && edited(placeOfStrike(broken));
}

/** The first thing that is wrong, if any is. */
export function integrityFault(db: Connection): Fault | undefined {
  return pageFault(db, 'integrity_check') ?? factFault(db) ?? blobFault(db) ?? strikeFault(db);
}

export interface CopyToCheck {
  copy: string;
  /** A backup that was found sound, which saves hashing again the facts that it has too. */
  earlier?: string;
}

/** For a copy that nobody else has open. SQLite alone misses a blank page at the end of a NAV. */
export function isSoundCopy({ copy, earlier }: CopyToCheck): boolean {
  const db = connect(copy, { readonly: true, fileMustExist: true });
  try {
    if (pageFault(db, 'quick_check')) return false;
    const after = earlier === undefined ? 0 : lastFactAsIn(db, earlier);
    return !(factFault(db, after) ?? blobFault(db) ?? strikeFault(db));
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) return false;
    throw error;
  } finally {
    db.close();
  }
}
