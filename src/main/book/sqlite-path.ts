// Node reaches a path of any length, but SQLite does not.
import path from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { TOO_LONG } from './storage-errors';

/** Windows' limit of 259 characters, less the `-journal` that SQLite adds. */
const LONGEST_PLAIN = 251;
/** SQLite's own limit, with the same allowance. It has twice this on Windows. */
const LONGEST_BYTES = 504;

/** The path as SQLite must be given it: on Windows, a long one begins with `\\?\`. */
export function sqlitePath(file: string, system = path): string {
  const longest = system === path.win32 ? 2 * LONGEST_BYTES : LONGEST_BYTES;
  if (Buffer.byteLength(file) > longest) throw new Refusal({ place: file, ...TOO_LONG });
  return file.length > LONGEST_PLAIN ? system.toNamespacedPath(file) : file;
}

/** The path as the user knows it. */
export function plainPath(file: string): string {
  return file.replace(/^\\\\\?\\UNC\\/, '\\\\').replace(/^\\\\\?\\/, '');
}
