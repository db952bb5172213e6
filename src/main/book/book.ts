import { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, Kind } from '@domain/facts/types';
import { BookTables } from '../tables/book-tables';
import { BlobStore } from './blob-store';
import { type Edit, FactLog } from './fact-log';
import { NoteStore } from './note-store';
import type { Connection } from './sqlite';
import { StrikeLog } from './strike-log';

/** One fund's file, open. */
export class Book {
  readonly facts: FactLog;
  readonly strikes: StrikeLog;
  readonly blobs: BlobStore;
  readonly notes: NoteStore;
  readonly tables: BookTables;
  private lastRead?: { asOf: number; snapshot: Snapshot };

  constructor(readonly db: Connection) {
    this.facts = new FactLog(db);
    this.strikes = new StrikeLog(db, this.facts);
    this.blobs = new BlobStore(db);
    this.notes = new NoteStore(db);
    this.tables = new BookTables(this.blobs);
  }

  get path(): string {
    return this.db.name;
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
    return new Snapshot(
      {
        all: (kind) => this.facts.standing(kind, asOf).map(({ fact }) => fact),
        quotesBackFrom: (bond, day) => this.facts.quotesBackFrom(bond, day, asOf),
      },
      this.tables,
    );
  }

  /** Runs `action` as one transaction: if it throws, nothing that it wrote is kept. */
  write<T>(action: () => T): T {
    try {
      return this.db.transaction(action).immediate();
    } catch (error) {
      this.facts.forget();
      this.lastRead = undefined;
      throw error;
    }
  }

  close(): void {
    this.db.close();
  }
}

export function additionsOf(facts: FactSet): Edit[] {
  const kinds = Object.keys(facts) as Kind[];
  return kinds.flatMap((kind) => (facts[kind] ?? []).map((fact) => ({ kind, fact })));
}
