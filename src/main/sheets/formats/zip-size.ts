import { inflateRawSync } from 'node:zlib';
import { codeOf } from '../../files/error-code';
import { LIMITS, megabytes, tooLarge } from '../limits';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const STORED = 0;

/**
 * Refuses a workbook that unzips past the limit. The sizes that a zip declares may be false, so
 * each part is really inflated, under a cap. A damaged zip throws an ordinary error.
 */
export function checkUnzippedSize(zip: Buffer): void {
  let room = LIMITS.unzippedBytes;
  for (const { method, declaredSize, data } of partsOf(zip)) {
    const isMeasured = method !== STORED && declaredSize < room;
    room -= Math.max(declaredSize, isMeasured ? inflatedSize(data, room) : 0);
    if (room <= 0) {
      throw tooLarge(`The workbook unzips to more than ${megabytes(LIMITS.unzippedBytes)}.`);
    }
  }
}

function inflatedSize(data: Buffer, most: number): number {
  try {
    return inflateRawSync(data, { maxOutputLength: most }).length;
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') return Infinity;
    throw error;
  }
}

/** Walks the central directory. The offsets are those of the zip format's fixed headers. */
function* partsOf(zip: Buffer): Generator<{ method: number; declaredSize: number; data: Buffer }> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  const count = zip.readUInt16LE(end + 8);
  let entry = zip.readUInt32LE(end + 16);
  for (let index = 0; index < count; index++) {
    const local = zip.readUInt32LE(entry + 42);
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    const declared = zip.readUInt32LE(entry + 24);
    // All ones says that the size is given elsewhere, in the zip64 form.
    const declaredSize = declared === 0xffffffff ? 0 : declared;
    yield { method: zip.readUInt16LE(local + 8), declaredSize, data: zip.subarray(start) };
    const tail = [28, 30, 32].reduce((sum, at) => sum + zip.readUInt16LE(entry + at), 0);
    entry += 46 + tail;
  }
}
