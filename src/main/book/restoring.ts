import { dirname } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import type { WorkerPool } from '../jobs/worker-pool';
import { Book } from './book';
import { openForCopying, openUpgradedCopy } from './book-file';
import { copyBook, discardAbandonedCopies } from './copying';
import { bookJobs } from './jobs';
import { replaceBook, type Replacing } from './replacing';

interface Restoring extends Replacing {
  workers: WorkerPool;
  /** Writes to the restored book, before that takes the place of the other. */
  record(restored: Book): void;
  /** Closes the book that is open, at the last moment. Windows cannot replace an open file. */
  close(): void;
}

/** Puts a backup in place of the book at `path`. The backup itself stays as it is. */
export async function restoreBook(
  path: string,
  backupPath: string,
  restoring: Restoring,
): Promise<void> {
  const backup = await openForCopying(backupPath);
  try {
    discardAbandonedCopies(dirname(path));
    await copyBook(backup, dirname(path), async (copy) => {
      if (!(await restoring.workers.run(bookJobs.check, { copy }))) {
        const cause = 'This backup is damaged, so nothing was changed.';
        throw new Refusal({ place: backupPath, cause, remedy: 'Restore an earlier one.' });
      }
      const db = await openUpgradedCopy(copy);
      try {
        const restored = new Book(db);
        restored.write(() => restoring.record(restored));
      } finally {
        db.close();
      }
      restoring.close();
      replaceBook(path, copy, restoring);
    });
  } finally {
    backup.close();
  }
}
