import { Refusal } from '@domain/basics/refusal';
import { digestOf } from './hash';
import type { Connection } from './sqlite';

/** Binary data under its own SHA-256, so that a fact which names the digest vouches for it. */
export class BlobStore {
  constructor(private readonly db: Connection) {}

  put(bytes: Uint8Array, digest = digestOf(bytes)): string {
    this.db.prepare('INSERT OR IGNORE INTO blobs (digest, bytes) VALUES (?, ?)').run(digest, bytes);
    return digest;
  }

  get(digest: string): Buffer {
    const query = this.db.prepare<[string], Buffer>('SELECT bytes FROM blobs WHERE digest = ?');
    const bytes = query.pluck().get(digest);
    if (bytes) return bytes;
    throw new Refusal({
      cause: 'Part of a loss table is missing from the book.',
      remedy: 'Restore the book from a backup.',
    });
  }
}
