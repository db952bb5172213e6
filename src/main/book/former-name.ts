// Backups are found by the book's name, so renaming the book leaves them behind.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { contentsOf } from './backup-contents';
import { backupsOf, bookOfFolder } from './backup-folder';

/** The path that the book had, if backups of it lie beside it under a name that no book has now. */
export function formerPathOf(book: string, identity: string): string | undefined {
  const isFormer = (other: string): boolean =>
    other !== book &&
    !existsSync(other) &&
    backupsOf(other).some(({ path }) => contentsOf(path)?.identity === identity);
  try {
    return readdirSync(dirname(book))
      .flatMap((name) => bookOfFolder(join(dirname(book), name)) ?? [])
      .find(isFormer);
  } catch {
    // A folder that may not be listed, such as a colleague's, costs only this hint.
    return undefined;
  }
}
