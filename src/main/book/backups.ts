import { randomUUID } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { discard, renameDurably, renamePatiently, syncFolder } from '../files/renaming';
import type { WorkerPool } from '../jobs/worker-pool';
import { addStrikesTo } from './early-copy';
import { bookJobs } from './jobs';
import { type Backup, type Occasion, surplusOf } from './retention';
import { type Connection, pathOf } from './sqlite';
import { sqlitePath } from './sqlite-path';

const FOLDER_SUFFIX = ' backups';
const NAME =
  /^(\d+) (\d{4}-\d\d-\d\d) (\d\d)(\d\d) (strike|restatement|migration|restore|manual)\.perilbook$/;
const PAGES_PER_STEP = 2000;

/** The copies that this program is still making, which are not to be cleared away. */
const beingMade = new Set<string>();

export function backupFolderOf(book: string): string {
  return `${book}${FOLDER_SUFFIX}`;
}

/** The book that `path` is a backup of, if it lies among one's backups. */
export function originalOf(path: string): string | undefined {
  const folder = dirname(path);
  const isBackup = folder.endsWith(FOLDER_SUFFIX) && NAME.test(basename(path));
  return isBackup ? folder.slice(0, -FOLDER_SUFFIX.length) : undefined;
}

/** The newest first. Files that Perilbook did not name are neither listed nor ever removed. */
export function backupsOf(book: string): Backup[] {
  const folder = backupFolderOf(book);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const backups = readdirSync(folder).flatMap((name): Backup[] => {
    const [, number, day, hour, minute, occasion] = NAME.exec(name) ?? [];
    if (!number) return [];
    const path = join(folder, name);
    const madeAt = `${day}T${hour}:${minute}:00Z`;
    const { size: bytes } = statSync(path);
    return [{ name, path, number: Number(number), madeAt, occasion: occasion as Occasion, bytes }];
  });
  return backups.sort((a, b) => b.number - a.number);
}

function makeFolder(book: string): void {
  if (mkdirSync(backupFolderOf(book), { recursive: true })) syncFolder(dirname(book));
}

function nextPath(book: string, occasion: Occasion, now: Date): string {
  const number = String((backupsOf(book).at(0)?.number ?? 0) + 1).padStart(5, '0');
  const stamp = now.toISOString().slice(0, 16).replace('T', ' ').replace(':', '');
  makeFolder(book);
  return join(backupFolderOf(book), `${number} ${stamp} ${occasion}.perilbook`);
}

/** Copies a live book through SQLite, beside `target`, and has `finish` name it once whole. */
export async function copyBook(
  db: Connection,
  target: string,
  finish = (partial: string): void => renameDurably(partial, target),
): Promise<void> {
  const partial = `${target}.unfinished`;
  discard(partial, journalOf(partial));
  beingMade.add(partial);
  try {
    await db.backup(sqlitePath(partial), { progress: () => PAGES_PER_STEP });
    finish(partial);
  } finally {
    clearAway(partial);
  }
}

function clearAway(partial: string): void {
  beingMade.delete(partial);
  discard(partial, journalOf(partial));
}

function journalOf(book: string): string {
  return `${book}-journal`;
}

function prune(book: string): void {
  const folder = backupFolderOf(book);
  const unfinished = readdirSync(folder)
    .filter((name) => name.includes('.perilbook.unfinished'))
    .map((name) => join(folder, name));
  discard(...unfinished.filter((path) => !beingMade.has(path.replace(/-journal$/, ''))));
  discard(...surplusOf(backupsOf(book), statSync(book).size).map(({ path }) => path));
}

export async function backUp(db: Connection, occasion: Occasion, now: Date): Promise<string> {
  const path = nextPath(pathOf(db), occasion, now);
  await copyBook(db, path);
  prune(pathOf(db));
  return path;
}

/** A worker's copy of the book, which may have been begun before the strike that it is for. */
export interface EarlyBackup {
  /** Gives false if it could not be made, so that an ordinary backup can say why. */
  finish(now: Date): boolean;
  abandon(): void;
}

/** It never fails. Until it has resolved, a write to the book waits. */
export async function beginBackup(db: Connection, workers: WorkerPool): Promise<EarlyBackup> {
  const book = pathOf(db);
  const copy = join(backupFolderOf(book), `${randomUUID()}.perilbook.unfinished`);
  const abandon = (): void => clearAway(copy);
  const finish = (now: Date): boolean => {
    try {
      if (!addStrikesTo(copy, db)) return false;
      renameDurably(copy, nextPath(book, 'strike', now));
      prune(book);
      return true;
    } catch {
      return false;
    }
  };
  try {
    makeFolder(book);
    beingMade.add(copy);
    await workers.run(bookJobs.copy, { book, copy });
    return { finish, abandon };
  } catch {
    return { finish: () => false, abandon };
  }
}

/** Puts `replacement` in place of a closed book, which becomes a backup. If it fails, all stays. */
export function replaceBook(book: string, replacement: string, now: Date): void {
  if (!existsSync(book)) return renameDurably(replacement, book);
  const kept = nextPath(book, 'restore', now);
  const partial = `${kept}.unfinished`;
  try {
    // Byte for byte, since a book that is being replaced may not even open.
    copyFileSync(book, partial);
    renameDurably(partial, kept);
    // A journal belongs to the old file, and would damage the one that takes its place.
    moveJournal(book, kept);
    renameDurably(replacement, book);
  } catch (error) {
    moveJournal(kept, book);
    discard(partial, kept);
    throw error;
  }
}

function moveJournal(from: string, to: string): void {
  if (existsSync(journalOf(from))) renamePatiently(journalOf(from), journalOf(to));
}
