import { type Fault, Refusal } from '@domain/basics/refusal';
import { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, Kind } from '@domain/facts/types';
import { BookTables } from './loss-tables/book-tables';
import { BlobStore } from './blob-store';
import { heldElsewhere, releaseLock, takeLock } from './book-lock';
import { type Edit, FactLog } from './fact-log';
import { FactsAsOf } from './facts-as-of';
import { chain } from './hash';
import { NoteStore } from './note-store';
import { type Connection, pathOf } from './sqlite';
import { StrikeLog } from './strike-log';

/** Why a book cannot be changed. */
export interface ReadOnly extends Fault {
  reason: 'file' | 'held' | 'backup';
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
  backupFault?: Fault;
  private isHeld = false;
  private lastRead?: { asOf: number; snapshot: Snapshot };

  constructor(
    readonly db: Connection,
    private readonly openedAs?: ReadOnly,
  ) {
    this.facts = new FactLog(db);
    this.openedAtFact = this.facts.lastId();
    this.strikes = new StrikeLog(db, this.facts);
    this.blobs = new BlobStore(db);
    this.notes = new NoteStore(db);
    this.tables = new BookTables(this.blobs);
  }

  get path(): string {
    return pathOf(this.db);
  }

  /** A book that this window holds becomes read-only if somebody takes it over. */
  get readOnly(): ReadOnly | undefined {
    const held = this.isHeld ? heldElsewhere(this.path) : undefined;
    return this.openedAs ?? (held && { reason: 'held', ...held });
  }

  /** Whether the history still ends where Perilbook last left it. */
  get isSealed(): boolean {
    const stored = this.db.prepare<[], Buffer>('SELECT hash FROM seal').pluck().get();
    return stored ? stored.equals(this.seal()) : this.facts.lastId() === 0;
  }

  /** Tells others that the book is open here, until it is closed. */
  hold(user: string): void {
    if (this.openedAs) return;
    takeLock(this.path, user);
    this.isHeld = true;
  }

  checkWritable(): void {
    const { readOnly } = this;
    if (readOnly) throw new Refusal(readOnly);
  }

  /** Differs whenever a fact or a strike has been added, by anyone. */
  get revision(): string {
    return `${this.facts.lastId()}.${this.strikes.lastId()}`;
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

  /** Runs `action` as one transaction: if it throws, nothing that it wrote is kept. */
  write<T>(action: () => T): T {
    this.checkWritable();
    const sealing = (): T => {
      // A broken seal stays broken, so that a later write cannot cover up what was removed.
      const wasSealed = this.isSealed;
      const result = action();
      if (wasSealed) this.db.prepare('INSERT OR REPLACE INTO seal VALUES (1, ?)').run(this.seal());
      return result;
    };
    try {
      return this.db.transaction(sealing).immediate();
    } catch (error) {
      this.facts.forget();
      this.lastRead = undefined;
      throw error;
    }
  }

  close(): void {
    this.db.close();
    if (this.isHeld) releaseLock(this.path);
  }

  private seal(): Buffer {
    const lastStrike = this.strikes.byId(this.strikes.lastId());
    return chain(this.facts.hashAt(this.facts.lastId()), [
      lastStrike?.hash.toString('hex') ?? null,
    ]);
  }
}

export function additionsOf(facts: FactSet): Edit[] {
  const kinds = Object.keys(facts) as Kind[];
  return kinds.flatMap((kind) => (facts[kind] ?? []).map((fact) => ({ kind, fact })));
}
