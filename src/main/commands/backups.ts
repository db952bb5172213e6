import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import { contentsOf } from '../book/backup-contents';
import { backupFolderOf, backupsOf, originalOf } from '../book/backup-folder';
import { backUp, knownDamage } from '../book/backups';
import type { Book } from '../book/book';
import { formerPathOf } from '../book/former-name';
import { identityOfBook } from '../book/identity';
import type { Backup, Occasion } from '../book/retention';
import { explained } from '../book/storage-errors';
import { olderCopyError } from '../book/older-copy';
import { reportsFolderOf } from '../reports/report-folders';
import { command, noInput } from './command';
import type { Session } from '../session/session';

export interface ListedBackup extends Backup {
  /** Absent, like the next two, if the backup cannot be read. */
  fund?: string;
  lastStruck?: Day;
  isOfAnotherBook?: boolean;
}

/** A smaller book is checked in less time than a worker takes to start. */
const LARGE_BOOK_BYTES = 4e6;

function isLarge({ path }: Book): boolean {
  return statSync(path).size > LARGE_BOOK_BYTES;
}

export async function backUpBook({ book, host }: Session, occasion: Occasion): Promise<string> {
  const path = await backUp(
    book.db,
    occasion,
    host.now(),
    isLarge(book) ? host.workers : undefined,
  );
  book.backupError = undefined;
  book.damage = knownDamage(book.db);
  book.olderCopy &&= olderCopyError(book.db, book.strikes);
  return path;
}

const DONE = {
  strike: 'The NAV is struck',
  restored: 'The book is restored',
  people: 'The change of people is made',
};

/** What was done stands whether or not this works, so a failure is a warning and not a refusal. */
export async function backUpAfter(session: Session, occasion: keyof typeof DONE): Promise<void> {
  const { book } = session;
  try {
    await backUpBook(session, occasion);
  } catch (error) {
    const refusal = explained(error, undefined);
    const why = refusal instanceof Refusal ? refusal.errors[0] : undefined;
    // Unlike a refused change, this one was made.
    const reason = why?.cause.replace(', so nothing was changed', '') ?? '';
    book.backupError = {
      place: backupFolderOf(book.path),
      cause: `${DONE[occasion]}, but the backup after it could not be written. ${reason}`.trim(),
      remedy: why?.remedy ?? 'Try again.',
    };
  }
}

/** A window stays open, so it answers first and then backs a large book up. */
export async function backUpAfterStrike(session: Session): Promise<void> {
  const { book, host } = session;
  if (!host.holdsBooks || !isLarge(book)) return backUpAfter(session, 'strike');
  session.afterAnswering(async () => {
    // Windows may have shut the window down.
    if (book.db.open) await backUpAfter(session, 'strike');
  });
}

/** The book whose backups are meant: the open one, or the one that it is itself a backup of. */
export function bookPathOf({ book }: Session): string {
  return originalOf(book.path) ?? book.path;
}

function listed(backup: Backup, identity: string): ListedBackup {
  const contents = contentsOf(backup.path);
  if (!contents) return backup;
  const { fund, lastStruck } = contents;
  const isOfAnotherBook = contents.identity !== identity;
  return { ...backup, fund, lastStruck: lastStruck?.date, isOfAnotherBook };
}

/** Where to look for backups that the list lacks. */
function hintFor(path: string, identity: string, isEmpty: boolean): string | undefined {
  const former = formerPathOf(path, identity);
  if (!former) {
    return isEmpty
      ? 'If the book was renamed or moved, its backups and reports are still in the folders with its old name. Rename or move them to match.'
      : undefined;
  }
  const [backups, reports] = [backupFolderOf, reportsFolderOf].map(
    (folderOf) => `"${basename(folderOf(former))}" to "${basename(folderOf(path))}"`,
  );
  const found = `This book was once named ${basename(former)}, and has backups under that name.`;
  // Each folder numbers its own from 1, so two cannot be poured together.
  return isEmpty
    ? `${found} Rename the folder ${backups}, and any ${reports}.`
    : `${found} Those are in "${basename(backupFolderOf(former))}", and are not listed here.`;
}

export const backupCommands = {
  'backups.list': command(noInput, ({ session }) => {
    const path = bookPathOf(session);
    const identity = identityOfBook(session.book.db);
    const backups = backupsOf(path).map((backup) => listed(backup, identity));
    const hint = hintFor(path, identity, backups.length === 0);
    return { folder: backupFolderOf(path), backups, hint };
  }),

  'backups.make': command(noInput, async ({ session }) => {
    session.book.checkWritable();
    return { path: await backUpBook(session, 'manual') };
  }),
};
