import { createHash, hash } from 'node:crypto';

export const NO_HASH: Buffer = Buffer.alloc(0);

/** Links a row's values to the hash of the row before, so that an edit breaks every later link. */
export function chain(previous: Buffer, values: readonly (string | number | null)[]): Buffer {
  return hash('sha256', Buffer.concat([previous, Buffer.from(JSON.stringify(values))]), 'buffer');
}

export function digestOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}
