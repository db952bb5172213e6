// The file that a report goes into: its type, and whether it can be written.
import { extname } from 'node:path';
import { Refusal } from '@domain/basics/refusal';
import type { FileType } from '@domain/basics/reports';
import { checkReplaceable } from '../files/replace-file';

const FILE_TYPES: FileType[] = ['pdf', 'xlsx', 'csv'];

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
  checkReplaceable(path);
}
