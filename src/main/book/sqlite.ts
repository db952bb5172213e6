import { createRequire } from 'node:module';
import type Database from 'better-sqlite3';
import { nativeBinding } from './native-binding';
import { plainPath, sqlitePath } from './sqlite-path';

export type Connection = Database.Database;

export function connect(path: string, options: Database.Options = {}): Connection {
  // Loaded on first use, since a study or a loss table's summary needs no book.
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof Database;
  return new Sqlite(sqlitePath(path), { ...options, nativeBinding: nativeBinding() });
}

export function pathOf(db: Connection): string {
  return plainPath(db.name);
}
