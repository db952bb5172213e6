// The folders beside a book that hold each NAV's reports.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { NavVersion } from '@domain/facts/types';
import { originalOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { explained } from '../book/storage-errors';
import { bringBack, moveToSuperseded } from '../files/supersede';

const LABEL = /^(\d{4}-\d\d-\d\d)(?: version (\d+))?$/;

/** Beside the book, as its backups are: a book that is mailed must not say where files are written. */
export function reportsFolderOf(book: string): string {
  return `${(originalOf(book) ?? book).replace(/\.perilbook$/i, '')} reports`;
}

/** In the names of a folder and of its files, so that one version is not mailed for another. */
export function labelOf(date: Day, version = 1): string {
  return version > 1 ? `${date} version ${version}` : date;
}

/** A version that this book never struck may be that of another book which had its name. */
function isOutOfDate(book: Book, label: string): boolean {
  const [, date, version = '1'] = LABEL.exec(label) ?? [];
  if (!date || Number(version) >= book.strikes.nextVersion(date)) return false;
  return book.strikes.on(date)?.version !== Number(version);
}

function moveOldFolders(book: Book): string[] {
  const folder = reportsFolderOf(book.path);
  if (originalOf(book.path) || !statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    return [];
  const labels = readdirSync(folder).filter((label) => isOutOfDate(book, label));
  return labels.map((label) => moveToSuperseded(join(folder, label)));
}

/**
 * Those of NAVs that were restated, withdrawn or taken back by a restore. That stands whether or
 * not this works, so a failure is a warning, and saving any set of reports tries again.
 * Gives where they now are.
 */
export function supersedeOldReports(book: Book): string[] {
  try {
    const moved = moveOldFolders(book);
    book.reportsError = undefined;
    return moved;
  } catch (error) {
    const refusal = explained(error, undefined);
    if (!(refusal instanceof Refusal)) throw error;
    book.reportsError = {
      place: reportsFolderOf(book.path),
      cause: 'The reports on a NAV that no longer stands could not be moved to Superseded.',
      remedy: 'Do not send them. Close any that are open, and save a set of reports again.',
    };
    return [];
  }
}

/** Those of NAVs that a restore has made stand again. Gives the folders that are back in place. */
export function bringBackReports(book: Book, navs: readonly NavVersion[]): string[] {
  const folders = navs.map(({ date, version }) =>
    join(reportsFolderOf(book.path), labelOf(date, version)),
  );
  return folders.filter((folder) => {
    try {
      return bringBack(folder);
    } catch (error) {
      // Left in Superseded they mislead nobody, and they can be saved again.
      if (explained(error, undefined) instanceof Refusal) return false;
      throw error;
    }
  });
}
