// The first stage of every import: bytes to grids of cells.
import { readFile, stat } from 'node:fs/promises';
import { Refusal } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';
import { decodeText } from './formats/decode';
import { readDelimited } from './formats/delimited';
import { LIMITS, megabytes, tooLarge } from './limits';
import type { Sheet } from './sheet';

const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];
const MARKUP = /^\s*<(\?xml|!doctype|html|table|meta)/i;

export async function readFileBytes(path: string, most = LIMITS.fileBytes): Promise<Buffer> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Refusal({ cause: 'This is not a file.', remedy: 'Choose one.' });
    if (stats.size > most) throw tooLarge(`The file is larger than ${megabytes(most)}.`);
    return await readFile(path);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const isMissing = codeOf(error) === 'ENOENT';
    throw new Refusal(
      isMissing
        ? { cause: 'There is no such file.', remedy: 'Check its name and folder.' }
        : { cause: 'The file cannot be opened.', remedy: 'Close it elsewhere, or copy it first.' },
    );
  }
}

export function isWorkbook(bytes: Buffer): boolean {
  return WORKBOOK_SIGNATURES.includes(bytes.toString('hex', 0, 4));
}

/** The format is told from the content, since a file's extension is often wrong. */
export async function readSheets(bytes: Buffer, encoding?: string): Promise<Sheet[]> {
  const source = isWorkbook(bytes) ? bytes : decodeText(bytes, encoding);
  if (typeof source === 'string' && !MARKUP.test(source)) return [readDelimited(source)];
  const { readWorkbook } = await import('./formats/workbook');
  return readWorkbook(source);
}
