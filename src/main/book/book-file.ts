import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Message, Refusal } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';
import { tryWritingIn, tryWritingTo } from '../files/rights';
import { backUp } from './backups';
import { journalsBeside } from './copying';
import { APPLICATION_ID, LAST_FORMAT_READ_ALIKE, MIGRATIONS } from './schema';
import { connect, type Connection, pathOf } from './sqlite';
import { DAMAGED, explained, NO_SUCH_BOOK, NOT_A_BOOK } from './storage-errors';

const SQLITE_MAGIC = 'SQLite format 3\0';
const APPLICATION_ID_OFFSET = 68;
const NO_RIGHT = ['EACCES', 'EPERM', 'EROFS'];

function configure(db: Connection): void {
  // A Mac's ordinary sync leaves the data in the drive's own cache.
  db.pragma('fullfsync = ON');
  // A write-ahead log needs shared memory, which a network drive cannot give.
  db.pragma('journal_mode = DELETE');
  // Deleting the journal is the commit, and only EXTRA syncs the folder after that.
  db.pragma('synchronous = EXTRA');
  // Or else each statement that inserts several rows keeps its own journal in a file.
  db.pragma('temp_store = MEMORY');
  db.pragma('foreign_keys = ON');
  db.pragma('trusted_schema = OFF');
}

function migrate(db: Connection, migrations: readonly string[]): void {
  db.transaction(() => {
    for (const migration of migrations.slice(formatOf(db))) db.exec(migration);
    db.pragma(`application_id = ${APPLICATION_ID}`);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}

function formatOf(db: Connection): number {
  return db.pragma('user_version', { simple: true }) as number;
}

export function checkNewBookPath(path: string): void {
  if (existsSync(path)) {
    const remedy = 'Choose another name, or open that book.';
    throw new Refusal({ place: path, cause: 'A file of this name exists already.', remedy });
  }
  const journal = journalsBeside(path).at(0);
  if (journal) {
    throw new Refusal({
      place: journal,
      cause: 'An earlier book of this name left this file in a crash. It would damage a new one.',
      remedy: 'Choose another name, or move this file to where that book is now, which needs it.',
    });
  }
  if (!existsSync(dirname(path))) {
    const remedy = 'Create it, or choose another.';
    throw new Refusal({ place: path, cause: 'That folder does not exist.', remedy });
  }
  tryWritingIn(dirname(path));
}

/** An empty book in memory, to be filled and then copied to its file whole. */
export function blankBook(): Connection {
  const db = connect(':memory:');
  migrate(db, MIGRATIONS);
  return db;
}

/** Reads the header without SQLite, which might write to a database that is somebody else's. */
function checkIsBook(path: string): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Refusal({ place: path, ...NO_SUCH_BOOK });
  if (!stats.isFile()) throw new Refusal({ place: path, ...NOT_A_BOOK });

  const header = Buffer.alloc(APPLICATION_ID_OFFSET + 4);
  const file = openSync(path, 'r');
  const length = readSync(file, header);
  closeSync(file);
  const startsWell = SQLITE_MAGIC.startsWith(
    header.toString('latin1', 0, Math.min(length, SQLITE_MAGIC.length)),
  );
  if (startsWell && length < header.length) throw new Refusal({ place: path, ...DAMAGED });
  if (!startsWell || header.readUInt32BE(APPLICATION_ID_OFFSET) !== APPLICATION_ID) {
    throw new Refusal({ place: path, ...NOT_A_BOOK });
  }
}

/** SQLite reads a last page that is cut short as if it ended in zeros. */
function checkIsWhole(db: Connection): void {
  const size = (name: string): number => db.pragma(name, { simple: true }) as number;
  db.transaction(() => {
    const expected = size('page_count') * size('page_size');
    if (statSync(pathOf(db)).size < expected) throw new Refusal({ place: pathOf(db), ...DAMAGED });
  })();
}

/** The journal needs the folder too. The file's flag is honoured even for a superuser. */
export function isWritable(path: string): boolean {
  try {
    tryWritingTo(path);
    tryWritingIn(dirname(path));
    return (statSync(path).mode & 0o222) !== 0;
  } catch (error) {
    // A full disk or a busy file may pass, and is named when a change meets it.
    return !NO_RIGHT.includes(codeOf(error));
  }
}

export interface OpenOptions {
  now: Date;
  /** Why the book may not be changed, if it may not. */
  readOnly?: Message;
  migrations?: readonly string[];
}

function checkIsKnown(db: Connection, migrations: readonly string[]): void {
  const format = formatOf(db);
  if (format > migrations.length) {
    throw new Refusal({
      place: pathOf(db),
      cause: `A newer version of Perilbook saved this book (format ${format}; this one reads up to ${migrations.length}).`,
      remedy: 'Update Perilbook to open it. The book has not been touched.',
    });
  }
}

async function bringUpToDate(db: Connection, options: OpenOptions): Promise<void> {
  const { now, readOnly, migrations = MIGRATIONS } = options;
  const format = formatOf(db);
  checkIsKnown(db, migrations);
  checkIsWhole(db);
  if (readOnly) {
    db.pragma('query_only = ON');
    if (format === migrations.length || migrations.length <= LAST_FORMAT_READ_ALIKE) return;
    const cause = 'This book must be upgraded before it can be read, and cannot be changed here.';
    throw new Refusal({ place: pathOf(db), cause, remedy: 'Open a copy of it in another folder.' });
  }
  configure(db);
  if (format === migrations.length) return;
  await backUp(db, 'migration', now);
  migrate(db, migrations);
}

/** Gives an open connection only if the file is a book and `prepare` accepts it. */
async function openIf(
  path: string,
  prepare: (db: Connection) => void | Promise<void>,
): Promise<Connection> {
  let db: Connection | undefined;
  try {
    checkIsBook(path);
    db = connect(path, { fileMustExist: true });
    await prepare(db);
    return db;
  } catch (error) {
    db?.close();
    throw explained(error, path);
  }
}

export function openBookFile(path: string, options: OpenOptions): Promise<Connection> {
  return openIf(path, (db) => bringUpToDate(db, options));
}

/** Opens a backup of any known format. */
export function openForCopying(path: string): Promise<Connection> {
  return openIf(path, (db) => {
    checkIsKnown(db, MIGRATIONS);
    checkIsWhole(db);
  });
}

/** For a copy of a backup. The backup itself keeps the older format. */
export function openUpgradedCopy(path: string): Promise<Connection> {
  return openIf(path, (db) => migrate(db, MIGRATIONS));
}
