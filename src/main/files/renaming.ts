// Giving a finished file its name, despite virus scanners and power cuts.
import { closeSync, fsyncSync, openSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import { codeOf } from './error-code';

/** What Windows answers while another program has either file open. */
const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function tryRename(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (HELD.includes(codeOf(error))) return false;
    throw error;
  }
}

/** A virus scanner opens each new file for a moment, and meanwhile it cannot be renamed. */
export function renamePatiently(from: string, to: string): void {
  if (tryRename(from, to)) return;
  for (const milliseconds of PAUSES_MS) {
    pause(milliseconds);
    if (tryRename(from, to)) return;
  }
  throw new Refusal({
    place: to,
    cause: 'The file is open in another program, such as a virus scanner or a syncing program.',
    remedy: 'Close it there, or wait a moment, and try again.',
  });
}

function sync(path: string, flags: string): void {
  const file = openSync(path, flags);
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** A file's name is part of its folder, and reaches the disk only with that. */
export function syncFolder(folder: string): void {
  try {
    sync(folder, 'r');
  } catch {
    // Windows and some shares cannot sync a folder. The file is in place all the same.
  }
}

/** After a power cut, `to` is either as it was or whole. */
export function renameDurably(from: string, to: string): void {
  sync(from, 'r+');
  renamePatiently(from, to);
  syncFolder(dirname(to));
}

/** Tidying up must neither fail finished work nor hide why the work failed. */
export function discard(...paths: string[]): void {
  for (const path of paths) {
    try {
      rmSync(path, { force: true });
    } catch {
      // Another program holds it, or its drive has gone.
    }
  }
}
