import { statSync } from 'node:fs';
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import {
  backUp,
  backupFolderOf,
  backupsOf,
  beginBackup,
  type EarlyBackup,
  originalOf,
} from '../book/backups';
import type { Book } from '../book/book';
import { openBook, restoreBook } from '../book/opening';
import { explained } from '../book/storage-faults';
import { bookInfo } from './book';
import { command, noInput } from './command';
import type { Session } from '../session/session';

/** The strike stands whether or not this works, so a failure is a warning and not a refusal. */
export async function backUpAfterStrike({ book, host }: Session): Promise<void> {
  try {
    await backUp(book.db, 'strike', host.now());
    book.backupFault = undefined;
  } catch (error) {
    const refusal = explained(error, undefined);
    const why = refusal instanceof Refusal ? refusal.faults[0] : undefined;
    // Unlike a refused change, the strike was made.
    const reason = why?.cause.replace(', so nothing was changed', '') ?? '';
    book.backupFault = {
      place: backupFolderOf(book.path),
      cause: `The NAV is struck, but the backup after it could not be written. ${reason}`.trim(),
      remedy: why?.remedy ?? 'Try again.',
    };
  }
}

/** A smaller book is copied in less time than a worker takes to start. */
const LARGE_BOOK_BYTES = 8e6;

async function finishBackup(session: Session, book: Book, early?: EarlyBackup): Promise<void> {
  if (early?.finish(session.host.now())) book.backupFault = undefined;
  else if (book.db.open) await backUpAfterStrike(session);
  early?.abandon();
}

/**
 * Works something out, strikes it, and backs the book up. Nobody waits for a large book's copy: a
 * command makes it meanwhile, and a window, which stays open, makes it once it has answered.
 */
export async function strikeWithBackup<Drafted>(
  session: Session,
  workOut: () => Promise<Drafted>,
  strike: (drafted: Drafted) => void,
): Promise<Drafted> {
  const { book, host } = session;
  const isLarge = !book.readOnly && statSync(book.path).size > LARGE_BOOK_BYTES;
  const copy = (): Promise<EarlyBackup> => beginBackup(book.db, host.workers);
  const copying = isLarge && !host.holdsBooks ? copy() : undefined;
  try {
    const drafted = await workOut();
    const early = await copying;
    const last = book.strikes.lastId();
    strike(drafted);
    if (book.strikes.lastId() === last) return drafted;
    if (!isLarge || early) await finishBackup(session, book, early);
    else session.afterAnswering(async () => finishBackup(session, book, await copy()));
    return drafted;
  } finally {
    (await copying)?.abandon();
  }
}

/** The book whose backups are meant: the open one, or the one that it is itself a backup of. */
function bookPathOf({ book }: Session): string {
  return originalOf(book.path) ?? book.path;
}

export const backupCommands = {
  'backups.list': command(noInput, ({ session }) => {
    const path = bookPathOf(session);
    return { folder: backupFolderOf(path), backups: backupsOf(path) };
  }),

  'backups.make': command(noInput, async ({ session: { book, host } }) => {
    book.checkWritable();
    const path = await backUp(book.db, 'manual', host.now());
    book.backupFault = undefined;
    return { path };
  }),

  /** With no number, it restores the backup that is open. */
  'backups.restore': command(
    z.strictObject({ number: z.int().optional() }),
    async ({ session }, { number }) => {
      await session.finishWork();
      if (session.book.readOnly?.reason !== 'backup') session.book.checkWritable();
      const path = bookPathOf(session);
      const chosen = backupsOf(path).find((backup) =>
        number === undefined ? backup.path === session.book.path : backup.number === number,
      );
      if (!chosen) {
        const remedy = 'Choose one from the list.';
        throw new Refusal({
          place: backupFolderOf(path),
          cause: 'There is no such backup.',
          remedy,
        });
      }
      const now = session.host.now();
      const wasOpen = session.book.path;
      try {
        await restoreBook(path, chosen.path, { now, close: () => session.use(undefined) });
      } catch (error) {
        if (!session.hasBook) session.use(await openBook(wasOpen, now));
        throw error;
      }
      session.use(await openBook(path, now));
      return bookInfo(session);
    },
  ),
};
