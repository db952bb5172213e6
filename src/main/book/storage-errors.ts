// What SQLite's and the system's errors mean for someone whose book it is.
import { type Message, Refusal } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';

export const DAMAGED: Message = {
  cause: 'The book is damaged or cut short.',
  remedy:
    'If it is still being copied or synced, wait and try again. ' +
    'Otherwise open the newest sound file in its backups folder, and restore that.',
};
export const NO_SUCH_BOOK: Message = {
  cause: 'There is no such book.',
  remedy: 'Check the name, and whether it was moved or its drive is disconnected.',
};
export const NOT_A_BOOK: Message = {
  cause: 'This file is not a Perilbook book.',
  remedy: 'Choose a .perilbook file. To load a spreadsheet, open a book and import it.',
};
export const CHANGED: Message = {
  cause: 'The book has changed meanwhile, so this was not done.',
  remedy: 'Try again.',
};
export const READ_ONLY: Message = {
  cause: 'The file or its folder is read-only, so it cannot be changed.',
  remedy: 'Ask for the right to write there, or work on a copy in another folder.',
};
export const TOO_LONG: Message = {
  cause: 'The path is too long.',
  remedy: 'Give the book a shorter name, or keep it in fewer folders.',
};
const DISK_FULL: Message = {
  cause: 'The disk is full, so nothing was changed.',
  remedy: 'Free some space, and try again.',
};
export const BUSY: Message = {
  cause: 'Another program is using the book, so nothing was changed.',
  remedy: 'Wait for it to finish, and try again.',
};
export const MOVED: Message = {
  cause: 'The file was moved or replaced while it was open, as a syncing program may do.',
  remedy: 'Close the book, and open it again.',
};
const UNREACHABLE: Message = {
  cause: 'The drive would not read or write the file, so nothing was changed.',
  remedy: 'Check that it is connected and has room, and try again.',
};

/** The first code that an error's own begins with applies. */
const ERRORS: [code: string, Message][] = [
  ['SQLITE_READONLY_DBMOVED', MOVED],
  ['SQLITE_READONLY', READ_ONLY],
  ['SQLITE_PERM', READ_ONLY],
  ['SQLITE_FULL', DISK_FULL],
  ['SQLITE_BUSY', BUSY],
  ['SQLITE_LOCKED', BUSY],
  ['SQLITE_CORRUPT', DAMAGED],
  ['SQLITE_NOTADB', DAMAGED],
  ['SQLITE_IOERR', UNREACHABLE],
  ['SQLITE_CANTOPEN', UNREACHABLE],
  ['ENOSPC', DISK_FULL],
  ['EDQUOT', DISK_FULL],
  ['EACCES', READ_ONLY],
  ['EROFS', READ_ONLY],
  ['EPERM', READ_ONLY],
  ['EBUSY', BUSY],
  ['ENAMETOOLONG', TOO_LONG],
];

/** A refusal in place of a storage error. Any other error is given back as it is. */
export function explained(error: unknown, place: string | undefined): unknown {
  const known = ERRORS.find(([code]) => codeOf(error).startsWith(code))?.[1];
  const isSystemError = error instanceof Error && 'syscall' in error;
  const message = known ?? (isSystemError ? UNREACHABLE : undefined);
  const path = isSystemError && 'path' in error ? String(error.path) : place;
  return message ? new Refusal({ place: path, ...message }) : error;
}

export function isRefusedFor(error: unknown, ...errors: Message[]): error is Refusal {
  return error instanceof Refusal && errors.some(({ cause }) => cause === error.errors[0].cause);
}

/** Whether a book is gone or unreadable, and not merely busy or out of reach. */
export function isLoss(error: unknown): error is Refusal {
  return isRefusedFor(error, NO_SUCH_BOOK, NOT_A_BOOK, DAMAGED);
}
