import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { Refusal } from '@domain/basics/refusal';
import { ENCODINGS } from '../options';

/** Left to choose among all that it knows, the library takes a lone ñ or £ for Polish. */
const DETECTED = [
  ...['utf-8', 'utf-16', 'utf-16-le', 'utf-16-be'],
  ...['windows-1252', 'mac-roman', 'cp932', 'windows-1251', 'gb18030', 'cp949'],
];

export const NOT_A_TABLE = {
  cause: 'The file is not a table: it is neither text nor an Excel workbook.',
  remedy: 'Save the table as xlsx or CSV, or copy its rows and paste them.',
};

/** A file's text, with its encoding unless that is UTF-8, which leaves no doubt. */
export async function decodeText(
  bytes: Buffer,
  given?: string,
): Promise<{ text: string; encoding?: string }> {
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new Refusal({
      cause: `"${String(given)}" is not an encoding.`,
      remedy: `Use utf-8, utf-16 or one of ${Object.keys(ENCODINGS).join(', ')}.`,
    });
  }
  if (isUtf8(bytes) && !bytes.includes(0)) return { text: iconv.decode(bytes, 'utf-8') };
  const { chardet } = await import('jschardet');
  const options = { includeEncodings: DETECTED, maxBytes: bytes.length };
  const encoding = (given ?? chardet.detect(bytes, options).encoding)?.toLowerCase();
  if (!encoding) throw new Refusal(NOT_A_TABLE);
  return { text: iconv.decode(bytes, encoding), encoding };
}
