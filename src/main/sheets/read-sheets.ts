// The first stage of every import: bytes to grids of cells.
import { readFile, stat } from 'node:fs/promises';
import { parse } from 'node:path';
import { type Message, Refusal } from '@domain/basics/refusal';
import { codeOf } from '../files/error-code';
import { decodeText, NOT_A_TABLE } from './formats/decode';
import { readDelimited } from './formats/delimited';
import { LIMITS, megabytes, tooLarge } from './limits';
import { DAMAGED, type Sheet } from './sheet';

const [ZIP, XLS] = ['504b0304', 'd0cf11e0'];
const WORKBOOK_PART = /^(\[Content_Types\]\.xml|content\.xml|xl\/)/;
/** What a Mac adds to a zip, and folders. */
const NO_FILE = /^__MACOSX|(^|\/)(\.[^/]*)?$/;
const START_LENGTH = 4000;

const SAVE_STATEMENT = 'Download the statement as camt.053, MT940, OFX, CSV or xlsx.';
const NOT_READ: [start: RegExp, why: Message][] = [
  [/^%PDF/, NOT_A_TABLE],
  [
    /^PAR1[^ -~]/,
    { cause: 'A Parquet file is read only as a loss table.', remedy: 'Export these rows as CSV.' },
  ],
  [
    /^01,[^\n]*,2\/\s*02,/,
    { cause: 'This is a BAI2 statement, which Perilbook does not read.', remedy: SAVE_STATEMENT },
  ],
  [
    /<(\w+:)?BkToCstmr(AcctRpt|DbtCdtNtfctn)\b/,
    { cause: 'This is a camt.052 or camt.054 notice, and no statement.', remedy: SAVE_STATEMENT },
  ],
];

type TextReader = (text: string) => Promise<Sheet[]>;
const TEXT_FORMATS: [start: RegExp, read: TextReader][] = [
  [/<(\w+:)?BkToCstmrStmt\b/, async (text) => [(await import('./formats/bank/camt')).read(text)]],
  [/<OFX>/, async (text) => [(await import('./formats/bank/ofx')).read(text)]],
  [/^:20:[^]*^:25:/m, async (text) => [(await import('./formats/bank/mt940')).read(text)]],
  [/^\s*<(\?xml|!doctype|html|table|meta)/i, readWorkbook],
];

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

/** The format is told from the content, since a file's extension is often wrong. */
export async function readSheets(bytes: Buffer, encoding?: string): Promise<Sheet[]> {
  if (bytes.toString('hex', 0, 4) !== ZIP) return readUnzipped(bytes, encoding);
  const { unzip } = await import('./formats/zip');
  const files = await unzip(bytes).catch((error: unknown) => {
    throw error instanceof Refusal ? error : new Refusal(DAMAGED);
  });
  if ([...files.keys()].some((name) => WORKBOOK_PART.test(name))) return readWorkbook(bytes);

  const sheets: Sheet[] = [];
  for (const [path, content] of files) {
    if (NO_FILE.test(path)) continue;
    if (content.toString('hex', 0, 4) === ZIP) {
      const cause = `The zip holds a workbook or another zip, "${path}".`;
      throw new Refusal({ cause, remedy: 'Unzip it, and import its files.' });
    }
    for (const sheet of await readUnzipped(content, encoding)) {
      sheets.push({ ...sheet, name: `${parse(path).name} ${sheet.name}`.trim() });
    }
  }
  return sheets;
}

async function readUnzipped(bytes: Buffer, given?: string): Promise<Sheet[]> {
  if (bytes.toString('hex', 0, 4) === XLS) return readWorkbook(bytes);
  const start = bytes.toString('latin1', 0, START_LENGTH);
  const refused = NOT_READ.find(([pattern]) => pattern.test(start));
  if (refused) throw new Refusal(refused[1]);

  const { text, encoding } = await decodeText(bytes, given);
  const format = TEXT_FORMATS.find(([pattern]) => pattern.test(text.slice(0, START_LENGTH)));
  const sheets = format ? await format[1](text) : [readDelimited(text)];
  return sheets.map((sheet) => ({ ...sheet, encoding }));
}

async function readWorkbook(source: Buffer | string): Promise<Sheet[]> {
  return (await import('./formats/workbook')).readWorkbook(source);
}
