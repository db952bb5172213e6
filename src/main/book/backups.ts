import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { groupBy } from '@domain/basics/collections';
import type { Connection } from './sqlite';

export type Occasion = 'strike' | 'restatement' | 'migration' | 'restore' | 'manual';

export interface Backup {
  name: string;
  path: string;
  /** Counts up, so that the order holds even where two computers' clocks disagree. */
  number: number;
  /** To the minute, in UTC. */
  madeAt: string;
  occasion: Occasion;
  bytes: number;
}

const FOLDER_SUFFIX = ' backups';
const NAME =
  /^(\d+) (\d{4}-\d\d-\d\d) (\d\d)(\d\d) (strike|restatement|migration|restore|manual)\.perilbook$/;
const RECENT_STRIKES_KEPT = 10;
const MONTHS_KEPT = 24;
const PAGES_PER_STEP = 2000;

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

function nextPath(book: string, occasion: Occasion, now: Date): string {
  const number = String((backupsOf(book).at(0)?.number ?? 0) + 1).padStart(5, '0');
  const stamp = now.toISOString().slice(0, 16).replace('T', ' ').replace(':', '');
  mkdirSync(backupFolderOf(book), { recursive: true });
  return join(backupFolderOf(book), `${number} ${stamp} ${occasion}.perilbook`);
}

/** Copies a live book through SQLite, beside `target`, and gives it that name only once whole. */
export async function copyBook(
  db: Connection,
  target: string,
  beforeRename?: () => void,
): Promise<void> {
  const partial = `${target}.unfinished`;
  const clear = (): void => {
    for (const path of [partial, `${partial}-journal`]) rmSync(path, { force: true });
  };
  clear();
  try {
    await db.backup(partial, { progress: () => PAGES_PER_STEP });
    beforeRename?.();
    renameSync(partial, target);
  } finally {
    clear();
  }
}

/** Of the backups after strikes, keeps the last 10 and the last of each of 24 months. */
function prune(book: string): void {
  const folder = backupFolderOf(book);
  const abandoned = readdirSync(folder).filter((name) => name.includes('.perilbook.unfinished'));
  for (const name of abandoned) rmSync(join(folder, name), { force: true });

  const routine = backupsOf(book).filter(({ occasion }) => occasion === 'strike');
  const months = [...groupBy(routine, ({ madeAt }) => madeAt.slice(0, 7)).values()];
  const monthly = months.slice(0, MONTHS_KEPT).map(([newest]) => newest);
  for (const backup of routine.slice(RECENT_STRIKES_KEPT)) {
    if (!monthly.includes(backup)) rmSync(backup.path, { force: true });
  }
}

export async function backUp(db: Connection, occasion: Occasion, now: Date): Promise<string> {
  const path = nextPath(db.name, occasion, now);
  await copyBook(db, path);
  prune(db.name);
  return path;
}

/** Keeps a closed book byte for byte, since one that is about to be replaced may not even open. */
export function setAside(book: string, now: Date): void {
  if (!existsSync(book)) return;
  const path = nextPath(book, 'restore', now);
  copyFileSync(book, path);
  // A journal belongs to the old file, and would damage the one that takes its place.
  if (existsSync(`${book}-journal`)) renameSync(`${book}-journal`, `${path}-journal`);
}
