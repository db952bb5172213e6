import { createRequire } from 'node:module';
import type Database from 'better-sqlite3';
import { nativeBinding } from './native-binding';

export type Connection = Database.Database;

export function connect(path: string, options: Database.Options = {}): Connection {
  // Loaded on first use, since a study or a loss table's summary needs no book.
  const Sqlite = createRequire(import.meta.url)('better-sqlite3') as typeof Database;
  return new Sqlite(path, { ...options, nativeBinding: nativeBinding() });
}
