import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { APPLICATION_ID, MIGRATIONS } from './schema';
import { connect, type Connection } from './sqlite';

function configure(db: Connection): void {
  // A write-ahead log needs shared memory, which a network drive cannot give.
  db.pragma('journal_mode = DELETE');
  db.pragma('synchronous = FULL');
  db.pragma('foreign_keys = ON');
}

function migrate(db: Connection, from: number): void {
  db.transaction(() => {
    for (const migration of MIGRATIONS.slice(from)) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  })();
}

export function createBookFile(path: string): Connection {
  if (existsSync(path)) {
    const remedy = 'Choose another name, or open that book.';
    throw new Refusal({ place: path, cause: 'A file of this name exists already.', remedy });
  }
  if (!existsSync(dirname(path))) {
    const remedy = 'Create it, or choose another.';
    throw new Refusal({ place: path, cause: 'That folder does not exist.', remedy });
  }
  const db = connect(path);
  configure(db);
  migrate(db, 0);
  return db;
}

export function openBookFile(path: string): Connection {
  if (!existsSync(path)) {
    const remedy = 'Check the name, or make a new book.';
    throw new Refusal({ place: path, cause: 'There is no such book.', remedy });
  }
  const db = connect(path, { fileMustExist: true });
  configure(db);
  const format = db.pragma('user_version', { simple: true }) as number;
  if (format < MIGRATIONS.length) migrate(db, format);
  return db;
}
