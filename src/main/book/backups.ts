// Making a backup, checking it, and thinning out those that it makes needless.
import { statSync } from 'node:fs';
import type { Message } from '@domain/basics/refusal';
import { discard, renameDurably } from '../files/renaming';
import type { WorkerPool } from '../jobs/worker-pool';
import { contentsOf } from './backup-contents';
import { backupFolderOf, backupsOf, makeBackupFolder, nextBackupPath } from './backup-folder';
import { copyBook, discardAbandonedCopies } from './copying';
import { identityOfBook } from './identity';
import { type CopyToCheck, isSoundCopy } from './integrity';
import { bookJobs } from './jobs';
import { type Backup, type Occasion, surplusOf } from './retention';
import { connect, type Connection, pathOf } from './sqlite';
import { holdsAllOf } from './tip';

/** Never another fund's, nor one with a row that the book has lost to a restore or an older copy. */
function isCoveredBy(db: Connection, { path }: Backup): boolean {
  const contents = contentsOf(path);
  return contents?.identity === identityOfBook(db) && holdsAllOf(db, contents.tip);
}

/** A backup gives way only to `newest`, which has been found sound and holds all that it does. */
function prune(book: string, newest: string): void {
  discardAbandonedCopies(backupFolderOf(book));
  const [backups, { size }] = [backupsOf(book), statSync(newest)];
  if (surplusOf(backups, size).length === 0) return;
  const db = connect(newest, { readonly: true, fileMustExist: true });
  try {
    const covered = backups.filter((backup) => !backup.damaged && isCoveredBy(db, backup));
    discard(...surplusOf(covered, size).map(({ path }) => path));
  } finally {
    db.close();
  }
}

/** A damaged copy is kept too, since it may be the only other one of the latest rows. */
function keep(
  book: string,
  copy: string,
  found: Pick<Backup, 'occasion' | 'damaged'>,
  now: Date,
): string {
  const path = nextBackupPath(book, found, now);
  renameDurably(copy, path);
  if (!found.damaged) prune(book, path);
  return path;
}

/** The book that a restore replaced is no guide, since it has rows that the book has not. */
function toCheck(book: string, copy: string): CopyToCheck {
  const earlier = backupsOf(book).find(
    ({ damaged, occasion }) => !damaged && occasion !== 'restore',
  );
  return { copy, earlier: earlier?.path };
}

/** With `workers`, one of them checks the copy, which takes long for a large book. */
export function backUp(
  db: Connection,
  occasion: Occasion,
  now: Date,
  workers?: WorkerPool,
): Promise<string> {
  const book = pathOf(db);
  return copyBook(db, makeBackupFolder(book), async (copy) => {
    const check = toCheck(book, copy);
    const isSound = workers ? await workers.run(bookJobs.check, check) : isSoundCopy(check);
    return keep(book, copy, { occasion, damaged: !isSound }, now);
  });
}

/** What the book's last backup found. It is said until a sound one is made or restored. */
export function knownDamage(db: Connection): Message | undefined {
  const newest = backupsOf(pathOf(db)).at(0);
  if (!newest?.damaged || newest.occasion === 'restore') return undefined;
  if (contentsOf(newest.path) && !isCoveredBy(db, newest)) return undefined;
  return {
    place: pathOf(db),
    cause: `The book was found damaged when backup ${newest.number} was made. No earlier backup is removed while it is.`,
    remedy: 'Verify it to see where, and restore the newest backup that is not marked as damaged.',
  };
}
