// Putting another file in a book's place, without losing anybody's change to it.
import { copyFileSync, existsSync } from 'node:fs';
import { Refusal } from '@domain/basics/refusal';
import { discard, renameDurably, renamePatiently } from '../files/renaming';
import { makeBackupFolder, nextBackupPath } from './backup-folder';
import { heldElsewhere, releaseLock, takeLock } from './book-lock';
import { JOURNAL_ENDINGS, unfinishedPathIn } from './copying';
import { isSoundCopy } from './integrity';
import { connect } from './sqlite';
import { CHANGED } from './storage-errors';
import { isSameTip, type Tip, tipOf } from './tip';

export interface Replacing {
  user: string;
  now: Date;
  /** Where the book ended when it was read, if it could be. */
  tip?: Tip;
}

function lock(book: string, user: string): void {
  const held = heldElsewhere(book);
  if (held) throw new Refusal(held);
  takeLock(book, user);
}

/** A write that is under way ends first, and any later one finds the lock. */
function lockIfUnchanged(book: string, user: string, tip: Tip): void {
  const db = connect(book, { fileMustExist: true });
  try {
    db.transaction(() => {
      if (!isSameTip(tipOf(db), tip)) throw new Refusal({ place: book, ...CHANGED });
      lock(book, user);
    }).immediate();
  } finally {
    db.close();
  }
}

function moveJournals(from: string, to: string): void {
  for (const ending of JOURNAL_ENDINGS) {
    if (existsSync(from + ending)) renamePatiently(from + ending, to + ending);
  }
}

function isDamaged(copy: string): boolean {
  try {
    return !isSoundCopy({ copy });
  } catch {
    // Whatever state it is in, it must not stand in the way of its own replacement.
    return true;
  }
}

function swap(book: string, replacement: string, now: Date): void {
  const nameFor = (damaged: boolean): string =>
    nextBackupPath(book, { occasion: 'restore', damaged }, now);
  // A missing book's journal must not lie ready for a later backup that takes this name.
  let kept = `${nameFor(false)} missing`;
  const partial = unfinishedPathIn(makeBackupFolder(book));
  try {
    if (existsSync(book)) {
      // Byte for byte, since a book that is being replaced may not even open.
      copyFileSync(book, partial);
      kept = nameFor(isDamaged(partial));
      renameDurably(partial, kept);
    }
    // A journal belongs to the old file, and would damage the one that takes its place.
    moveJournals(book, kept);
    renameDurably(replacement, book);
  } catch (error) {
    moveJournals(kept, book);
    discard(partial, kept);
    throw error;
  }
}

/** Puts `replacement` in place of a closed book, which becomes a backup. If it fails, all stays. */
export function replaceBook(book: string, replacement: string, replacing: Replacing): void {
  const { user, now, tip } = replacing;
  try {
    if (tip) lockIfUnchanged(book, user, tip);
    else lock(book, user);
    swap(book, replacement, now);
  } finally {
    releaseLock(book);
  }
}
