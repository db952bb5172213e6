import { createHash, hash } from 'node:crypto';

export const NO_HASH: Buffer = Buffer.alloc(0);

/** Links a row's values to the hash of the row before, so that an edit breaks every later link. */
export function chain(previous: Buffer, values: readonly (string | number | null)[]): Buffer {
  const linked = Buffer.concat([previous, Buffer.from(JSON.stringify(values))]);
  // By way of text the digest lands in Node's pool, where a buffer of its own is slow to make and free.
  return Buffer.from(hash('sha256', linked, 'binary'), 'binary');
}

export function digestOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}
