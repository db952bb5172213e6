// Making, opening and restoring books.
import { type Fault, Refusal } from '@domain/basics/refusal';
import type { FactSet } from '@domain/facts/types';
import { copyBook, originalOf, replaceBook } from './backups';
import { additionsOf, Book, type ReadOnly } from './book';
import {
  blankBook,
  checkNewBookPath,
  isWritable,
  openBookFile,
  openForCopying,
  upgradeCopy,
} from './book-file';
import { heldElsewhere } from './book-lock';
import type { Change } from './fact-log';
import { DAMAGED, explained, READ_ONLY } from './storage-faults';

const IS_BACKUP: Fault = {
  cause: 'This is a backup, so it can only be read.',
  remedy: 'Restore it to work on it. The book that it replaces is kept among the backups.',
};

function readOnlyReason(path: string, takeOver: boolean): ReadOnly | undefined {
  if (originalOf(path)) return { reason: 'backup', place: path, ...IS_BACKUP };
  if (!isWritable(path)) return { reason: 'file', place: path, ...READ_ONLY };
  const held = takeOver ? undefined : heldElsewhere(path);
  return held && { reason: 'held', ...held };
}

export async function openBook(path: string, now: Date, takeOver = false): Promise<Book> {
  const readOnly = readOnlyReason(path, takeOver);
  const db = await openBookFile(path, { now, readOnly });
  try {
    const book = new Book(db, readOnly);
    if (book.snapshot().all('settings').length > 0) return book;
    throw new Refusal({ place: path, ...DAMAGED });
  } catch (error) {
    db.close();
    throw explained(error, path);
  }
}

/** The file appears whole or not at all. */
export async function createBook(path: string, change: Change, facts: FactSet): Promise<void> {
  const draft = new Book(blankBook());
  try {
    checkNewBookPath(path);
    draft.write(() => draft.facts.append(change, additionsOf(facts)));
    await copyBook(draft.db, path);
  } catch (error) {
    throw explained(error, path);
  } finally {
    draft.close();
  }
}

/** Puts a backup in place of the book at `path`, which `close` closes at the last moment. */
export async function restoreBook(
  path: string,
  backupPath: string,
  { now, close }: { now: Date; close(): void },
): Promise<void> {
  const held = heldElsewhere(path);
  if (held) throw new Refusal(held);
  const backup = await openForCopying(backupPath);
  try {
    await copyBook(backup, path, (copy) => {
      upgradeCopy(copy);
      // Windows cannot replace a file that is open.
      close();
      replaceBook(path, copy, now);
    });
  } finally {
    backup.close();
  }
}
