// Making and opening books.
import { basename, dirname } from 'node:path';
import { formatCount, formatMoment } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import type { FactSet } from '@domain/facts/types';
import { renameDurably } from '../files/renaming';
import { contentsOf } from './backup-contents';
import { backupsOf, originalOf } from './backup-folder';
import { knownDamage } from './backups';
import { additionsOf, Book, type ReadOnly } from './book';
import { blankBook, checkNewBookPath, isWritable, openBookFile } from './book-file';
import { heldElsewhere } from './book-lock';
import { copyBook } from './copying';
import type { Change } from './fact-log';
import { olderCopyError } from './older-copy';
import { DAMAGED, explained, isLoss, READ_ONLY } from './storage-errors';

function asBackup(path: string, original: string): ReadOnly {
  const backup = backupsOf(original).find(({ name }) => name === basename(path));
  const which = backup
    ? `backup ${backup.number} of ${basename(original)}, made on ${formatMoment(backup.madeAt)}`
    : 'a backup';
  return {
    reason: 'backup',
    place: path,
    cause: `This is ${which}, so it can only be read.`,
    remedy: 'Restore it to work on it. The book that it replaces is kept among the backups.',
  };
}

function readOnlyReason(path: string, takeOver: boolean): ReadOnly | undefined {
  const original = originalOf(path);
  if (original) return asBackup(path, original);
  if (!isWritable(path)) return { reason: 'file', place: path, ...READ_ONLY };
  const held = takeOver ? undefined : heldElsewhere(path);
  return held && { reason: 'held', ...held };
}

async function open(path: string, now: Date, readOnly: ReadOnly | undefined): Promise<Book> {
  const db = await openBookFile(path, { now, readOnly });
  try {
    const book = new Book(db, readOnly);
    if (book.snapshot().all('settings').length === 0) {
      throw new Refusal({ place: path, ...DAMAGED });
    }
    book.damage = knownDamage(db);
    book.olderCopy = olderCopyError(db, book.strikes);
    return book;
  } catch (error) {
    db.close();
    throw explained(error, path);
  }
}

/** The newest backup that is worth opening in place of a book, and a sentence about it. */
export function backupOnOffer(book: string): { path: string; description: string } | undefined {
  const backups = backupsOf(book).filter(({ damaged }) => !damaged);
  for (const { path, madeAt } of backups) {
    const fund = contentsOf(path)?.fund;
    if (fund === undefined) continue;
    const count = formatCount(backups.length, 'backup');
    const description = `The folder beside it holds ${count}. The newest is of ${fund}, made on ${formatMoment(madeAt)}.`;
    return { path, description };
  }
  return undefined;
}

export async function openBook(path: string, now: Date, takeOver = false): Promise<Book> {
  try {
    const book = await open(path, now, readOnlyReason(path, takeOver));
    if (takeOver) book.passOverLock();
    return book;
  } catch (error) {
    const offer = isLoss(error) ? backupOnOffer(path) : undefined;
    if (!offer || !isLoss(error)) throw error;
    throw new Refusal({
      place: path,
      cause: `${error.errors[0].cause} ${offer.description}`,
      remedy:
        'If it was moved, or is still being copied or synced, open it once it is in place. ' +
        'Otherwise restore a backup (--restore), which `perilbook backups` lists.',
      choices: [{ value: offer.path, label: 'Open the newest backup' }],
    });
  }
}

/** A book or a backup as it is, with no upgrade. */
function openToRead(path: string, now: Date): Promise<Book> {
  return open(path, now, { reason: 'file', ...READ_ONLY });
}

/** Reads it at one moment, and closes it. */
export function readBook<Result>(
  path: string,
  now: Date,
  read: (book: Book) => Result,
): Promise<Result> {
  return readLog(path, now, (book) => book.db.transaction(read)(book));
}

/** Rows that are written never change, so a long read of them need not keep writers waiting. */
export async function readLog<Result>(
  path: string,
  now: Date,
  read: (book: Book) => Result,
): Promise<Result> {
  const book = await openToRead(path, now);
  try {
    return read(book);
  } catch (error) {
    throw explained(error, path);
  } finally {
    book.close();
  }
}

/** The file appears whole or not at all. */
export async function createBook(path: string, change: Change, facts: FactSet): Promise<void> {
  const draft = new Book(blankBook());
  try {
    checkNewBookPath(path);
    draft.write(() => draft.facts.append(change, additionsOf(facts)));
    await copyBook(draft.db, dirname(path), (copy) => {
      // Another program may have taken the name meanwhile.
      checkNewBookPath(path);
      renameDurably(copy, path);
    });
  } catch (error) {
    throw explained(error, path);
  } finally {
    draft.close();
  }
}
