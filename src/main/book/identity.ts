import type { Connection } from './sqlite';

/** The same for a book and for every copy and backup of it, whatever their formats. */
export function identityOfBook(db: Connection): string {
  const hasTable = db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'identity'").get();
  const query = hasTable ? 'SELECT token FROM identity' : 'SELECT hash FROM facts WHERE id = 1';
  return db.prepare<[], Buffer>(query).pluck().get()?.toString('hex') ?? '';
}
