import { type Message, Refusal } from '@domain/basics/refusal';
import { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, Kind } from '@domain/facts/types';
import { BookTables } from './loss-tables/book-tables';
import { backupsOf } from './backup-folder';
import { BlobStore } from './blob-store';
import { heldElsewhere, releaseLock, takeLock } from './book-lock';
import { type Edit, FactLog } from './fact-log';
import { FactsAsOf } from './facts-as-of';
import { FileWatch, type FileState } from './file-watch';
import { NoteStore } from './note-store';
import { type LackingNav, navsOnlyIn } from './older-copy';
import { type Connection, pathOf } from './sqlite';
import { CHANGED, MOVED } from './storage-errors';
import { StrikeLog } from './strike-log';
import { sealOf, tipOf } from './tip';

/** Why a book cannot be changed. */
export interface ReadOnly extends Message {
  reason: 'file' | 'held' | 'backup' | 'replaced';
}

/** One fund's file, open. */
export class Book {
  readonly facts: FactLog;
  readonly strikes: StrikeLog;
  readonly blobs: BlobStore;
  readonly notes: NoteStore;
  readonly tables: BookTables;
  /** The last fact that the book held when it was opened. */
  readonly openedAtFact: number;
  /** Why the backup after the last strike failed, until another is made. */
  backupError?: Message;
  /** What the last backup found wrong with the book. */
  damage?: Message;
  /** What the last backup has that the book lacks. */
  olderCopy?: Message;
  /** Why the reports on a NAV that no longer stands could not be set apart. */
  reportsError?: Message;
  /** Whether anything has been written since it was opened. */
  wasWritten = false;
  private isHeld = false;
  private heedsLock = true;
  private isWriting = false;
  private readonly watch: FileWatch;
  private lastRead?: { asOf: number; snapshot: Snapshot };
  private lacking?: LackingNav[];

  constructor(
    readonly db: Connection,
    private readonly openedAs?: ReadOnly,
  ) {
    this.watch = new FileWatch(db);
    this.facts = new FactLog(db);
    this.openedAtFact = this.facts.lastId();
    this.strikes = new StrikeLog(db, this.facts, () => this.navsLacking());
    this.blobs = new BlobStore(db);
    this.notes = new NoteStore(db);
    this.tables = new BookTables(this.blobs);
  }

  get path(): string {
    return pathOf(this.db);
  }

  /** An open book becomes read-only if somebody takes it over, or puts another file in its place. */
  get readOnly(): ReadOnly | undefined {
    const { path } = this;
    if (this.watch.isReplaced) return { reason: 'replaced', place: path, ...MOVED };
    const held = this.heedsLock && !this.db.memory ? heldElsewhere(path) : undefined;
    return this.openedAs ?? (held && { reason: 'held', ...held });
  }

  /** Whether the history still ends where Perilbook last left it. */
  get isSealed(): boolean {
    return this.db.transaction(() => {
      const stored = this.db.prepare<[], Buffer>('SELECT hash FROM seal').pluck().get();
      return stored ? stored.equals(this.seal()) : this.facts.lastId() === 0;
    })();
  }

  /** For whoever takes the book over, and for the work of the window that holds it. */
  passOverLock(): void {
    this.heedsLock = false;
  }

  /** Tells others that the book is open here, until it is closed. */
  hold(user: string): void {
    if (this.openedAs) return;
    takeLock(this.path, user);
    this.isHeld = true;
    this.heedsLock = true;
  }

  checkWritable(): void {
    const { readOnly } = this;
    if (readOnly) throw new Refusal(readOnly);
  }

  /** Drops what was read, if another program has changed the file. Each command begins with it. */
  catchUp(): void {
    if (this.watch.findChange({ trustsFileTimes: true })) this.forget();
  }

  /** What was worked out while the file was being replaced may be part of one and part of the other. */
  checkNotReplaced(): void {
    this.catchUp();
    if (this.watch.isReplaced) throw new Refusal({ place: this.path, ...MOVED });
  }

  /** Differs whenever the facts or the strikes do, whoever changed them. */
  get revision(): string {
    return this.seal().toString('hex');
  }

  /** The NAVs that only its backups have, with no restore to account for that. */
  navsLacking(): LackingNav[] {
    return (this.lacking ??= navsOnlyIn(backupsOf(this.path), this.db, this.strikes));
  }

  /** The book as it stands. */
  snapshot(): Snapshot {
    const asOf = this.facts.lastId();
    if (this.lastRead?.asOf !== asOf) this.lastRead = { asOf, snapshot: this.snapshotAt(asOf) };
    return this.lastRead.snapshot;
  }

  /** The book as it stood once fact `asOf` was written. */
  snapshotAt(asOf: number): Snapshot {
    if (this.lastRead?.asOf === asOf) return this.lastRead.snapshot;
    return new Snapshot(new FactsAsOf(this.facts, asOf), this.tables);
  }

  /**
   * Runs `action` as one transaction: if it throws, nothing that it wrote is kept. It is refused
   * if another program has changed the file since the command began.
   */
  write<T>(action: () => T): T {
    if (this.isWriting) return action();
    this.checkWritable();
    this.isWriting = true;
    try {
      const { result, reading } = this.db.transaction(() => this.sealing(action)).immediate();
      this.wasWritten = true;
      this.watch.accept(reading);
      return result;
    } catch (error) {
      this.forget();
      throw error;
    } finally {
      this.isWriting = false;
    }
  }

  close(): void {
    this.db.close();
    if (this.isHeld) releaseLock(this.path);
  }

  private sealing<T>(action: () => T): { result: T; reading: FileState } {
    // Only now, with SQLite's lock held, can nothing come between these checks and the write.
    const hasChanged = this.watch.findChange({ trustsFileTimes: false });
    this.checkWritable();
    if (hasChanged) throw new Refusal({ place: this.path, ...CHANGED });
    // A broken seal stays broken, so that a later write cannot cover up what was removed.
    const wasSealed = this.isSealed;
    const result = action();
    if (wasSealed) this.db.prepare('INSERT OR REPLACE INTO seal VALUES (1, ?)').run(this.seal());
    return { result, reading: this.watch.read() };
  }

  private forget(): void {
    this.facts.forget();
    this.lastRead = undefined;
    this.lacking = undefined;
  }

  private seal(): Buffer {
    return sealOf(tipOf(this.db));
  }
}

export function additionsOf(facts: FactSet): Edit[] {
  const kinds = Object.keys(facts) as Kind[];
  return kinds.flatMap((kind) => (facts[kind] ?? []).map((fact) => ({ kind, fact })));
}
