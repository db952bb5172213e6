// Whether a book's pages are whole, and its rows as they were written.
import { formatDay } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';
import { BlobStore } from './blob-store';
import { type Change, factHash, FactLog, type FactRow } from './fact-log';
import { digestOf, NO_HASH } from './hash';
import { lastFactAsIn } from './same-facts';
import { connect, type Connection } from './sqlite';
import { StrikeLog, type StrikeRow } from './strike-log';

const RESTORE = 'Restore the book from a backup, and find out who had the file.';

export function edited(place: string): Message {
  return { place, cause: 'It was edited, added or removed outside Perilbook.', remedy: RESTORE };
}

export function placeOfStrike({ date, version }: StrikeRow): string {
  return `The NAV of ${formatDay(date)}, version ${version}`;
}

function pageError(db: Connection, check: 'integrity_check' | 'quick_check'): Message | undefined {
  const verdict = db.pragma(`${check}(1)`, { simple: true }) as string;
  if (verdict === 'ok') return undefined;
  return {
    place: db.name,
    cause: 'The file is damaged: a part of it cannot be read.',
    remedy: RESTORE,
  };
}

/** Among the facts after fact `after`. */
function factError(db: Connection, after = 0): Message | undefined {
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

function blobError(db: Connection): Message | undefined {
  const blobs = new BlobStore(db);
  const digests = db.prepare<[], string>('SELECT digest FROM blobs').pluck().all();
  const isIntact = digests.every((digest) => digestOf(blobs.get(digest)) === digest);
  return isIntact ? undefined : edited("A loss table's events");
}

function strikeError(db: Connection): Message | undefined {
  const strikes = new StrikeLog(db, new FactLog(db));
  const rows = strikes.all();
  const broken = rows.find(
    (row, index) => !strikes.isIntact(row, index > 0 ? rows[index - 1].hash : NO_HASH),
  );
  return broken && edited(placeOfStrike(broken));
}

/** The first thing that is wrong, if any is. */
export function integrityError(db: Connection): Message | undefined {
  return pageError(db, 'integrity_check') ?? factError(db) ?? blobError(db) ?? strikeError(db);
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
    if (pageError(db, 'quick_check')) return false;
    const after = earlier === undefined ? 0 : lastFactAsIn(db, earlier);
    return !(factError(db, after) ?? blobError(db) ?? strikeError(db));
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error))) return false;
    throw error;
  } finally {
    db.close();
  }
}
