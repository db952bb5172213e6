// A paper that no longer holds is moved out of the way, and never deleted: it may have been issued.
import { constants, copyFileSync, existsSync, readdirSync, rmdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { discard, renamePatiently } from './renaming';
import { makeFolder, replaceFile } from './replace-file';

const FOLDER = 'Superseded';

function placeFor(path: string, copy: number): string {
  const extension = extname(path);
  const name = `${basename(path, extension)}${copy === 1 ? '' : ` (${copy})`}${extension}`;
  return join(dirname(path), FOLDER, name);
}

function copiesOf(path: string): number {
  let copies = 0;
  while (existsSync(placeFor(path, copies + 1))) copies += 1;
  return copies;
}

function freePlaceFor(path: string): string {
  makeFolder(join(dirname(path), FOLDER));
  return placeFor(path, copiesOf(path) + 1);
}

/** Undoes the last `moveToSuperseded` of `path`, unless something else is there now. */
export function bringBack(path: string): boolean {
  const copies = copiesOf(path);
  if (copies === 0 || existsSync(path)) return false;
  renamePatiently(placeFor(path, copies), path);
  return true;
}

/** Moves a file or a folder into `Superseded` beside it, and gives its new path. */
export function moveToSuperseded(path: string): string {
  const kept = freePlaceFor(path);
  renamePatiently(path, kept);
  return kept;
}

/** The same for a file that `bytes` take the place of. If that fails, it stays where it was. */
export function supersede(path: string, bytes: Uint8Array): string {
  const kept = freePlaceFor(path);
  copyFileSync(path, kept, constants.COPYFILE_EXCL);
  try {
    replaceFile(path, [bytes]);
  } catch (error) {
    discard(kept);
    if (readdirSync(dirname(kept)).length === 0) rmdirSync(dirname(kept));
    throw error;
  }
  return kept;
}
