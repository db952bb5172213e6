import { openSync, readSync, statSync } from 'node:fs';
import type { Reporter } from '../../jobs/job';
import { type Heading, headingsOf } from '../../sheets/layout/headings';
import { isTableHeader, readHeader } from './header';
import type { ReadOptions, ReadTable } from './options';
import { PlainRows } from './plain-rows';
import { BadRows } from './row-errors';
import { TableBuilder } from './table-builder';

const CHUNK_BYTES = 1 << 20;
const LONGEST_HEADER = 1 << 14;
const LINE_FEED = 0x0a;
const SEPARATORS = [',', ';', '\t', '|'];

export interface OpenFile {
  descriptor: number;
  size: number;
}

interface FirstLine {
  headings: Heading[];
  separator: string;
  /** In bytes, with its line feed. */
  length: number;
}

/** Undefined if it cannot be streamed. The general reader then says why not. */
export function openFile(path: string): OpenFile | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? { descriptor: openSync(path, 'r'), size: stats.size } : undefined;
  } catch {
    return undefined;
  }
}

function startOf({ descriptor }: OpenFile): Buffer {
  const bytes = Buffer.alloc(LONGEST_HEADER);
  readSync(descriptor, bytes, 0, bytes.length, 0);
  return bytes;
}

export function isParquet(file: OpenFile): boolean {
  return /^PAR1[^ -~]/.test(startOf(file).toString('latin1', 0, 5));
}

/** Undefined unless the file is text that starts with a loss table's header. */
export function firstLineOf(file: OpenFile): FirstLine | undefined {
  const bytes = startOf(file);
  const length = bytes.indexOf(LINE_FEED) + 1;
  // A second line with no figure in it is the rest of the header.
  if (/^[^\d\n]*[a-z][^\d\n]*\n/i.test(bytes.toString('latin1', length))) return undefined;
  const text = bytes.toString('utf8', 0, length).replace(/^\ufeff|\r?\n$/g, '');
  const used = SEPARATORS.filter((separator) => text.includes(separator));
  if (used.length !== 1 || /[\0\r\ufffd]/.test(text)) return undefined;
  const cells = text.split(used[0]).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'));
  const headings = headingsOf({ line: 1, cells });
  const isPlain = cells.every((cell) => !cell.includes('"'));
  return isPlain && isTableHeader(headings) ? { headings, separator: used[0], length } : undefined;
}

/** Streams a plain CSV file. Throws `BadRows` at anything that it cannot be sure of. */
export function readPlainFile(file: OpenFile, options: ReadOptions, report: Reporter): ReadTable {
  const first = firstLineOf(file);
  if (!first) {
    throw new BadRows({
      place: 'row 1',
      cause: 'This is not the header of a loss table in plain CSV.',
      remedy: 'Save a table this large as CSV in UTF-8, with its header on the first line.',
    });
  }
  const builder = new TableBuilder(readHeader(first.headings, options), options);
  builder.errors.line = 1;
  const rows = new PlainRows(
    builder,
    first.separator.charCodeAt(0),
    first.headings.length,
    options,
  );

  const bytes = Buffer.allocUnsafe(CHUNK_BYTES + 1);
  for (let position = first.length; position < file.size;) {
    report({ label: 'Reading the table', done: position / file.size });
    let filled = readSync(file.descriptor, bytes, 0, CHUNK_BYTES, position);
    if (position + filled >= file.size) bytes[filled++] = LINE_FEED;
    const end = filled > 0 ? bytes.lastIndexOf(LINE_FEED, filled - 1) + 1 : 0;
    if (end === 0) {
      const place = `row ${builder.errors.line + 1}`;
      throw new BadRows({ place, cause: 'This row has no end.', remedy: 'Save the file again.' });
    }
    rows.read(bytes, end);
    position += end;
  }
  rows.finish();
  return builder.finish();
}

export function hasMoreLines({ descriptor, size }: OpenFile, most: number): boolean {
  const bytes = Buffer.alloc(size);
  readSync(descriptor, bytes, 0, size, 0);
  let lines = 0;
  for (let at = 0; at < size; at++) if (bytes[at] === LINE_FEED) lines++;
  return lines > most;
}
