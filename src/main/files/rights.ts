// `fs.access` sees only the read-only flag on Windows, and not the rights that a share or a folder
// gives. These find out by trying, and throw the system's own error.
import { randomUUID } from 'node:crypto';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { discard } from './renaming';

export function scratchPathIn(folder: string): string {
  return join(folder, `.perilbook-${randomUUID()}.tmp`);
}

export function tryWritingIn(folder: string): void {
  const path = scratchPathIn(folder);
  closeSync(openSync(path, 'wx'));
  discard(path);
}

/** Leaves the file as it is. */
export function tryWritingTo(file: string): void {
  closeSync(openSync(file, 'r+'));
}
