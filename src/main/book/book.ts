import { Snapshot } from '@domain/facts/snapshot';
import type { FactSet, Kind } from '@domain/facts/types';
import { BookTables } from '../tables/book-tables';
import { BlobStore } from './blob-store';
import { type Edit, FactLog } from './fact-log';
import { NoteStore } from './note-store';
import type { Connection } from './sqlite';

/** One fund's file, open. */
export class Book {
  readonly facts: FactLog;
  readonly blobs: BlobStore;
  readonly notes: NoteStore;
  readonly tables: BookTables;
  private lastRead?: { asOf: number; snapshot: Snapshot };

  constructor(readonly db: Connection) {
    this.facts = new FactLog(db);
    this.blobs = new BlobStore(db);
    this.notes = new NoteStore(db);
    this.tables = new BookTables(this.blobs);
  }

  get path(): string {
    return this.db.name;
  }

  /** The book as it stands, or as it stood once fact `asOf` was written. */
  snapshot(asOf = this.facts.lastId()): Snapshot {
    if (this.lastRead?.asOf !== asOf) {
      const snapshot = new Snapshot(
        {
          all: (kind) => this.facts.standing(kind, asOf).map(({ fact }) => fact),
          quotesBackFrom: (bond, day) => this.facts.quotesBackFrom(bond, day, asOf),
        },
        this.tables,
      );
      this.lastRead = { asOf, snapshot };
    }
    return this.lastRead.snapshot;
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
