// A paper that no longer holds is moved out of the way, and never deleted: it may have been issued.
import { constants, copyFileSync, existsSync, readdirSync, rmdirSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { discard, renamePatiently } from './renaming';
import { makeFolder, replaceFile } from './replace-file';

const FOLDER = 'Superseded';

function freePlaceFor(path: string): string {
  const folder = join(dirname(path), FOLDER);
  const extension = extname(path);
  makeFolder(folder);
  for (let copy = 1; ; copy += 1) {
    const name = `${basename(path, extension)}${copy === 1 ? '' : ` (${copy})`}${extension}`;
    if (!existsSync(join(folder, name))) return join(folder, name);
  }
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
