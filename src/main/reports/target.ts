// The file that a report goes into: whether it can be written, and writing it whole or not at all.
import { accessSync, constants, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { randomUUID } from 'node:crypto';
import { dirname, extname, join } from 'node:path';
import { type Fault, Refusal } from '@domain/basics/refusal';

const FILE_TYPES = ['pdf', 'xlsx', 'csv'] as const;
export type FileType = (typeof FILE_TYPES)[number];

const NO_FOLDER: Fault = {
  cause: 'Its folder does not exist.',
  remedy: 'Make the folder, or choose another.',
};
const LOCKED: Fault = {
  cause: 'The file is open in another program, or you may not write to it.',
  remedy: 'Close it there, or save under another name or in another folder.',
};
const READ_ONLY: Fault = {
  cause: 'The file or its folder is read-only.',
  remedy: 'Save under another name or in another folder.',
};
const DISK_FULL: Fault = {
  cause: 'The disk is full.',
  remedy: 'Free some space, or save on another disk.',
};
const IS_FOLDER: Fault = { cause: 'This is a folder.', remedy: 'Give the name of a file.' };

const FAULT_BY_CODE: Partial<Record<string, Fault>> = {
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

export function fileTypeOf(path: string, allowed: readonly FileType[] = FILE_TYPES): FileType {
  const extension = extname(path).slice(1).toLowerCase();
  const type = allowed.find((candidate) => candidate === extension);
  if (type) return type;
  const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' });
  throw new Refusal({
    place: path,
    cause: extension
      ? `This report cannot be written as a .${extension} file.`
      : 'The name does not say which kind of file to write.',
    remedy: `End the name with ${choices.format(allowed.map((choice) => `.${choice}`))}.`,
  });
}

/** Refuses before any work is done what would surely be refused after it. */
export function checkTarget(path: string): void {
  fileTypeOf(path);
  explained(path, () => {
    accessSync(dirname(path), constants.W_OK);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) return;
    if (existing.isDirectory()) throw new Refusal({ place: path, ...IS_FOLDER });
    // A rename would replace even a read-only file.
    if ((existing.mode & 0o222) === 0) throw new Refusal({ place: path, ...READ_ONLY });
    accessSync(path, constants.W_OK);
  });
}

/** Writes beside the file and renames, so that a failure leaves the old file as it was. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const partial = join(dirname(path), `.perilbook-${randomUUID()}.tmp`);
  explained(path, () => {
    try {
      writeFileSync(partial, bytes, { flush: true });
      renameSync(partial, path);
    } finally {
      rmSync(partial, { force: true });
    }
  });
}

/** Turns the system's error into a refusal. */
function explained(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const unknown = { cause: `It could not be written (${code}).`, remedy: 'Try another folder.' };
    throw new Refusal({ place: path, ...(FAULT_BY_CODE[code] ?? unknown) });
  }
}
