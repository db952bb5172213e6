// Where a book's backups lie, and what they are called.
import { mkdirSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { syncFolder } from '../files/renaming';
import type { Backup, Occasion } from './retention';

const FOLDER_SUFFIX = ' backups';
const NAME =
  /^(\d+) (\d{4}-\d\d-\d\d) (\d\d)(\d\d) (strike|restatement|migration|restore|restored|people|manual)( damaged)?\.perilbook$/;

export function backupFolderOf(book: string): string {
  return `${book}${FOLDER_SUFFIX}`;
}

export function makeBackupFolder(book: string): string {
  const folder = backupFolderOf(book);
  if (mkdirSync(folder, { recursive: true })) syncFolder(dirname(book));
  return folder;
}

export function bookOfFolder(folder: string): string | undefined {
  return folder.endsWith(FOLDER_SUFFIX) ? folder.slice(0, -FOLDER_SUFFIX.length) : undefined;
}

/** The book that `path` is a backup of, if it lies among one's backups. */
export function originalOf(path: string): string | undefined {
  return NAME.test(basename(path)) ? bookOfFolder(dirname(path)) : undefined;
}

function backupAt(path: string): Backup[] {
  const name = basename(path);
  const [, number, day, hour, minute, occasion, damaged] = NAME.exec(name) ?? [];
  // Another program may have thinned it out this moment.
  const stats = number && statSync(path, { throwIfNoEntry: false });
  if (!stats) return [];
  const made = { madeAt: `${day}T${hour}:${minute}:00Z`, occasion: occasion as Occasion };
  return [{ name, path, number: Number(number), ...made, bytes: stats.size, damaged: !!damaged }];
}

/** The newest first. Files that Perilbook did not name are neither listed nor ever removed. */
export function backupsOf(book: string): Backup[] {
  const folder = backupFolderOf(book);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const backups = readdirSync(folder).flatMap((name) => backupAt(join(folder, name)));
  return backups.sort((a, b) => b.number - a.number);
}

export function nextBackupPath(
  book: string,
  { occasion, damaged }: Pick<Backup, 'occasion' | 'damaged'>,
  now: Date,
): string {
  const number = String((backupsOf(book).at(0)?.number ?? 0) + 1).padStart(5, '0');
  const stamp = now.toISOString().slice(0, 16).replace('T', ' ').replace(':', '');
  const name = `${number} ${stamp} ${occasion}${damaged ? ' damaged' : ''}.perilbook`;
  return join(makeBackupFolder(book), name);
}
