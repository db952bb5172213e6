import Database from 'better-sqlite3';
import { nativeBinding } from './native-binding';

export type Connection = Database.Database;

export function connect(path: string, options: Database.Options = {}): Connection {
  return new Database(path, { ...options, nativeBinding: nativeBinding() });
}
