// Comparing a large book's facts with a backup's takes a fraction of the time that hashing does.
import type { Connection } from './sqlite';
import { sqlitePath } from './sqlite-path';

/** Backups of earlier formats were not checked when they were made. */
const FIRST_FORMAT_CHECKED = 3;

const COLUMNS = {
  facts: ['change', 'entry', 'replaces', 'kind', 'subject', 'date', 'body', 'hash'],
  changes: ['made_at', 'made_by', 'summary', 'reason', 'undoes'],
};

function differs(db: Connection, table: string, columns: string[]): boolean {
  const differences = columns.map((column) => `theirs.${column} IS NOT ours.${column}`);
  const query = `
    SELECT 1 FROM earlier.${table} AS theirs LEFT JOIN main.${table} AS ours USING (id)
    WHERE ${differences.join(' OR ')} LIMIT 1`;
  return db.prepare(query).get() !== undefined;
}

/** The last fact of a checked backup, if `db` has all its facts letter for letter. Otherwise 0. */
export function lastFactAsIn(db: Connection, backup: string): number {
  try {
    db.prepare('ATTACH ? AS earlier').run(sqlitePath(backup));
    if (Number(db.pragma('earlier.user_version', { simple: true })) < FIRST_FORMAT_CHECKED)
      return 0;
    if (Object.entries(COLUMNS).some(([table, columns]) => differs(db, table, columns))) return 0;
    return db.prepare<[], number>('SELECT max(id) FROM earlier.facts').pluck().get() ?? 0;
  } catch {
    // A backup that cannot be read says nothing of this copy.
    return 0;
  }
}
