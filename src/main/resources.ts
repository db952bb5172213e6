import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This code runs from `src/main` in tests and from `out/main` once built: two folders down in both.
const APP_ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');

/** A file that ships in `resources/`. It can only be read: in the packaged app it is archived. */
export function resourcePath(...names: string[]): string {
  return join(APP_ROOT, 'resources', ...names);
}

/** A file that the build wrote to `out/`. */
export function builtPath(...names: string[]): string {
  return join(APP_ROOT, 'out', ...names);
}
