// The library skips the fonts within an xls cell's text. The records are those of [MS-XLS].
import type { CellObject, WorkBook } from '@e965/xlsx';
import { raised } from '../cells/footnote';
import { containers } from './container';

const RECORD = {
  font: 0x31,
  continued: 0x3c,
  sheet: 0x85,
  style: 0xe0,
  strings: 0xfc,
  label: 0xfd,
};
const STRING_FLAG = { wide: 1, phonetic: 4, rich: 8 };
const SUPERSCRIPT = 1;
/** Fonts are numbered 0, 1, 2, 3, 5… */
const SKIPPED_FONT = 4;

interface XlsRecord {
  type: number;
  offset: number;
  data: Buffer;
}

/** From `start` to the next run's, a string is in one font. */
interface Run {
  start: number;
  font: number;
}

/** Turns the superscripts in the cells of `workbook`, which was read from `bytes`, into Unicode's. */
export function raiseInXls(workbook: WorkBook, bytes: Buffer): WorkBook {
  const stream = containers.find(containers.read(bytes, { type: 'buffer' }), 'Workbook');
  const records = recordsOf(Buffer.from(stream?.content ?? []));
  const ofType = (wanted: number): XlsRecord[] => records.filter(({ type }) => type === wanted);
  const isRaised = ofType(RECORD.font).map(({ data }) => data[8] === SUPERSCRIPT);
  if (!isRaised.includes(true)) return workbook;
  isRaised.splice(SKIPPED_FONT, 0, false);

  const runsByString = runsOfStrings(records);
  const fontByStyle = ofType(RECORD.style).map(({ data }) => data.readUInt16LE(0));
  const starts = ofType(RECORD.sheet).map(({ data }) => data.readUInt32LE(0));
  for (const { offset, data } of ofType(RECORD.label)) {
    const cellFont = { start: 0, font: fontByStyle[data.readUInt16LE(4)] };
    const runs = [cellFont, ...runsByString[data.readUInt32LE(6)]];
    if (!runs.some(({ font }) => isRaised[font])) continue;
    const name = workbook.SheetNames[starts.filter((start) => start <= offset).length - 1];
    const grid = workbook.Sheets[name]['!data'] as CellObject[][];
    const cell = grid[data.readUInt16LE(0)][data.readUInt16LE(2)];
    const text = String(cell.v);
    const pieces = runs.map(({ start, font }, index) => {
      const piece = text.slice(start, runs.at(index + 1)?.start);
      return isRaised[font] ? raised(piece) : piece;
    });
    cell.v = pieces.join('');
  }
  return workbook;
}

function recordsOf(stream: Buffer): XlsRecord[] {
  const wanted = Object.values(RECORD);
  const records: XlsRecord[] = [];
  let offset = 0;
  while (offset + 4 <= stream.length) {
    const type = stream.readUInt16LE(offset);
    const end = offset + 4 + stream.readUInt16LE(offset + 2);
    const data = stream.subarray(offset + 4, end);
    if (wanted.includes(type)) records.push({ type, offset, data });
    offset = end;
  }
  return records;
}

/** The runs of each of the workbook's shared strings. */
function runsOfStrings(records: XlsRecord[]): Run[][] {
  const first = records.findIndex(({ type }) => type === RECORD.strings);
  if (first < 0) return [];
  const parts = [records[first].data];
  for (const { type, offset, data } of records.slice(first + 1)) {
    const previous = records[first + parts.length - 1];
    if (type !== RECORD.continued || offset !== previous.offset + 4 + previous.data.length) break;
    parts.push(data);
  }

  const reader = new ContinuedRecord(parts);
  reader.skip(8);
  const strings: Run[][] = [];
  while (!reader.isDone()) {
    const [length, flags] = [reader.number(2), reader.number(1)];
    const count = flags & STRING_FLAG.rich ? reader.number(2) : 0;
    const phonetics = flags & STRING_FLAG.phonetic ? reader.number(4) : 0;
    reader.skipCharacters(length, flags);
    strings.push(
      Array.from({ length: count }, () => ({ start: reader.number(2), font: reader.number(2) })),
    );
    reader.skip(phonetics);
  }
  return strings;
}

/** A record that is too long for one, and goes on in others. */
class ContinuedRecord {
  private readonly bytes: Buffer;
  private readonly partStarts = new Set<number>();
  private at = 0;

  constructor(parts: Buffer[]) {
    this.bytes = Buffer.concat(parts);
    let start = 0;
    for (const { length } of parts) this.partStarts.add((start += length));
  }

  isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  skip(size: number): void {
    this.at += size;
  }

  number(size: number): number {
    this.skip(size);
    return this.bytes.readUIntLE(this.at - size, size);
  }

  /** Where characters go on in another part, it first says again how wide they are. */
  skipCharacters(count: number, firstFlags: number): void {
    let flags = firstFlags;
    for (let left = count; left > 0; left--) {
      if (this.partStarts.has(this.at)) flags = this.number(1);
      this.skip(flags & STRING_FLAG.wide ? 2 : 1);
    }
  }
}
