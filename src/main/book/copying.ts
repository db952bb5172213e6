// Copying a live book through SQLite, so that the copy is of one moment.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { discard } from '../files/renaming';
import { type Connection, pathOf } from './sqlite';
import { sqlitePath } from './sqlite-path';
import { BUSY } from './storage-errors';

const PAGES_PER_STEP = 2000;
const UNFINISHED = '.perilbook.unfinished';
/** A newer one may be another program's work in hand. */
const ABANDONED_AFTER_MS = 3_600_000;

/** SQLite would play either into whichever file next has the book's name. */
export const JOURNAL_ENDINGS = ['-journal', '-wal'];

export function journalsBeside(book: string): string[] {
  return JOURNAL_ENDINGS.map((ending) => book + ending).filter((path) => existsSync(path));
}

/** A name that no other program is using, for a copy until it is whole. */
export function unfinishedPathIn(folder: string): string {
  return join(folder, `${randomUUID().slice(0, 8)}${UNFINISHED}`);
}

export function discardCopy(copy: string): void {
  discard(copy, ...journalsBeside(copy));
}

/** Those that a crash left in a folder. */
export function discardAbandonedCopies(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.includes(UNFINISHED))) {
    const path = join(folder, name);
    const changedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changedAt > ABANDONED_AFTER_MS) discard(path);
  }
}

async function copyPages(db: Connection, copy: string): Promise<void> {
  const { totalPages } = await db.backup(sqlitePath(copy), { progress: () => PAGES_PER_STEP });
  // The library takes a book that stayed busy for one with no pages, and calls that done.
  if (totalPages === 0) throw new Refusal({ place: pathOf(db), ...BUSY });
}

/** Copies a book into `folder`, and has `finish` give the copy its name. */
export async function copyBook<Result>(
  db: Connection,
  folder: string,
  finish: (copy: string) => Result | Promise<Result>,
): Promise<Result> {
  const copy = unfinishedPathIn(folder);
  try {
    await copyPages(db, copy);
    return await finish(copy);
  } finally {
    discardCopy(copy);
  }
}
