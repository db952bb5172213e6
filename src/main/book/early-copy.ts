// Copying a large book takes as long as valuing it. So a worker copies it while the NAV is being
// worked out, and the copy is given the strike afterwards.
import { connect, type Connection } from './sqlite';
import { sqlitePath } from './sqlite-path';

/** The job. It holds its read lock to the end, so the copy is of one moment. */
export async function copyWhole({ book, copy }: { book: string; copy: string }): Promise<void> {
  const db = connect(book, { readonly: true, fileMustExist: true });
  try {
    await db.backup(sqlitePath(copy), { progress: ({ remainingPages }) => remainingPages });
  } finally {
    db.close();
  }
}

/** Adds the strikes that `copy` lacks. It gives false, and adds none, if the copy lacks more. */
export function addStrikesTo(copy: string, db: Connection): boolean {
  db.prepare('ATTACH ? AS copy').run(sqlitePath(copy));
  try {
    const sameFacts = 'SELECT (SELECT max(id) FROM main.facts) = (SELECT max(id) FROM copy.facts)';
    if (!db.prepare(sameFacts).pluck().get()) return false;
    db.transaction(() =>
      db.exec(`
        INSERT INTO copy.strikes SELECT * FROM main.strikes
          WHERE id > (SELECT coalesce(max(id), 0) FROM copy.strikes);
        INSERT OR REPLACE INTO copy.seal SELECT * FROM main.seal;`),
    )();
    return true;
  } finally {
    db.exec('DETACH copy');
  }
}
