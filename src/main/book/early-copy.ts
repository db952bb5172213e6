// Copying a large book takes as long as valuing it. So a worker copies it while the NAV is being
// worked out, and the copy is given the strike afterwards.
import { copyPages } from './copying';
import { connect, type Connection } from './sqlite';
import { sqlitePath } from './sqlite-path';

const ALL_PAGES = 2 ** 31 - 1;
const LACKS_ONLY_STRIKES = `
  SELECT (SELECT hash FROM main.facts ORDER BY id DESC) = (SELECT hash FROM copy.facts ORDER BY id DESC)
    AND NOT EXISTS (SELECT id, hash FROM copy.strikes EXCEPT SELECT id, hash FROM main.strikes)`;

/** The job. It holds its read lock to the end, so the copy is of one moment. */
export async function copyWhole({ book, copy }: { book: string; copy: string }): Promise<void> {
  const db = connect(book, { readonly: true, fileMustExist: true });
  try {
    await copyPages(db, copy, ALL_PAGES);
  } finally {
    db.close();
  }
}

/** Adds the strikes that `copy` lacks. It gives false, and adds none, if the copy lacks more. */
export function addStrikesTo(copy: string, db: Connection): boolean {
  db.prepare('ATTACH ? AS copy').run(sqlitePath(copy));
  try {
    return db.transaction(() => {
      if (!db.prepare(LACKS_ONLY_STRIKES).pluck().get()) return false;
      db.exec(`
        INSERT INTO copy.strikes SELECT * FROM main.strikes
          WHERE id > (SELECT coalesce(max(id), 0) FROM copy.strikes);
        INSERT OR REPLACE INTO copy.seal SELECT * FROM main.seal;`);
      return true;
    })();
  } finally {
    db.exec('DETACH copy');
  }
}
