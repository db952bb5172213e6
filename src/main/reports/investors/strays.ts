// Letters that an earlier run left in a folder, for investors who now have none.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { moveToSuperseded } from '../../files/supersede';
import type { DocumentFile } from '../writers/write-files';

const PDF_ESCAPES: Partial<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
};

/** One folder may take the post of several funds. A PDF's own title begins with its fund's name. */
function isOfFund(path: string, fund: string): boolean {
  const title = Buffer.from(`\ufeff${fund} · `, 'utf16le').swap16().toString('latin1');
  return readFileSync(path, 'latin1')
    .replace(/\\(.)/gs, (_escape, letter: string) => PDF_ESCAPES[letter] ?? letter)
    .includes(title);
}

/** Sets apart the fund's letters whose names begin with `start`, and that are not among `current`. */
export function supersedeStrays(
  folder: string,
  { fund, start }: { fund: string; start: string },
  current: readonly DocumentFile[],
): string[] {
  if (!existsSync(folder)) return [];
  // Some disks keep a name in another case or form than it was given in.
  const plain = (name: string): string => name.normalize().toLowerCase();
  const wanted = new Set(current.map(({ path }) => plain(basename(path))));
  return readdirSync(folder)
    .filter((name) => name.startsWith(start) && name.endsWith('.pdf') && !wanted.has(plain(name)))
    .map((name) => join(folder, name))
    .filter((path) => isOfFund(path, fund))
    .map(moveToSuperseded);
}
