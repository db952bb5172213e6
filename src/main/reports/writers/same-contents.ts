// Whether a saved file is the very report that is about to be written, but for when it was made.
import { isDeepStrictEqual } from 'node:util';
import type { FileType } from '@domain/basics/reports';

const PDF_DATE_AND_ID = /\(D:\d{14}Z\)|\/ID \[<\w+> <\w+>\]/g;
const WORKBOOK_DATES = 'docProps/core.xml';

async function partsOfWorkbook(bytes: Buffer): Promise<unknown> {
  const { containers } = await import('../../sheets/formats/container');
  const zip = containers.read(bytes, { type: 'buffer' });
  const names = zip.FullPaths.filter((name) => !name.endsWith(WORKBOOK_DATES));
  return names.map((name) => [name, Buffer.from(containers.find(zip, name)?.content ?? [])]);
}

const ESSENCES: Record<FileType, (bytes: Buffer) => unknown> = {
  pdf: (bytes) => bytes.toString('latin1').replace(PDF_DATE_AND_ID, ''),
  xlsx: partsOfWorkbook,
  csv: (bytes) => bytes,
};

export async function hasSameContents(
  type: FileType,
  saved: Buffer,
  fresh: Uint8Array,
): Promise<boolean> {
  const essenceOf = ESSENCES[type];
  try {
    return isDeepStrictEqual(await essenceOf(saved), await essenceOf(Buffer.from(fresh)));
  } catch {
    // What is saved under that name is no workbook at all.
    return false;
  }
}
