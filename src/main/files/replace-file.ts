// Writing a user's file whole or not at all, and saying why it could not be written.
// `atomically` and `write-file-atomic` will not do: they take a write that a full disk cuts short
// for a whole one, and put it in place of the good file.
import { closeSync, fsyncSync, mkdirSync, openSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Message, Refusal } from '@domain/basics/refusal';
import { codeOf } from './error-code';
import { discard, renamePatiently } from './renaming';
import { scratchPathIn, tryWritingIn, tryWritingTo } from './rights';

type Piece = Uint8Array | string;

const NO_FOLDER: Message = {
  cause: 'Its folder does not exist.',
  remedy: 'Make the folder, or choose another.',
};

const LOCKED: Message = {
  cause: 'The file is open in another program, or you may not write to it.',
  remedy: 'Close it there, or save under another name or in another folder.',
};

const READ_ONLY: Message = {
  cause: 'The file or its folder is read-only.',
  remedy: 'Save under another name or in another folder.',
};

const DISK_FULL: Message = {
  cause: 'The disk is full.',
  remedy: 'Free some space, or save on another disk.',
};

const IS_FOLDER: Message = { cause: 'This is a folder.', remedy: 'Give the name of a file.' };

const ERROR_BY_CODE: Partial<Record<string, Message>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EBUSY: LOCKED,
  EPERM: LOCKED,
  EACCES: READ_ONLY,
  EROFS: READ_ONLY,
  ENOSPC: DISK_FULL,
  EDQUOT: DISK_FULL,
  ENAMETOOLONG: { cause: 'The name is too long.', remedy: 'Choose a shorter one.' },
};

function checkExisting(path: string): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing) return;
  if (existing.isDirectory()) throw new Refusal({ place: path, ...IS_FOLDER });
  // A rename would replace even a read-only file.
  if ((existing.mode & 0o222) === 0) throw new Refusal({ place: path, ...READ_ONLY });
  tryWritingTo(path);
}

/** Refuses now what `replaceFile` would refuse only once the work is done. */
export function checkReplaceable(path: string): void {
  explainingWrite(path, () => {
    tryWritingIn(dirname(path));
    checkExisting(path);
  });
}

/** Writes beside the file and renames, so that a failure leaves the old file as it was. */
export function replaceFile(path: string, pieces: Iterable<Piece>): void {
  const partial = scratchPathIn(dirname(path));
  explainingWrite(path, () => {
    checkExisting(path);
    try {
      writePieces(partial, pieces);
      renamePatiently(partial, path);
    } finally {
      discard(partial);
    }
  });
}

/** With any folders above it that are missing. */
export function makeFolder(path: string): void {
  explainingWrite(path, () => mkdirSync(path, { recursive: true }));
}

function writePieces(path: string, pieces: Iterable<Piece>): void {
  const file = openSync(path, 'w');
  try {
    for (const piece of pieces) writeFileSync(file, piece);
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Turns the system's error into a refusal. */
export function explainingWrite<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const code = codeOf(error);
    if (!code) throw error;
    const unknown = { cause: `It could not be written (${code}).`, remedy: 'Try another folder.' };
    throw new Refusal({ place: path, ...(ERROR_BY_CODE[code] ?? unknown) });
  }
}
