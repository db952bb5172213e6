import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { LIMITS, megabytes, tooLarge } from '../limits';

/** The files in a zip, by name. The library throws at one that is larger than it declares. */
export async function unzip(bytes: Buffer): Promise<Map<string, Buffer>> {
  const zip = await fromBufferPromise(bytes);
  const files = new Map<string, Buffer>();
  let size = 0;
  for await (const entry of zip.eachEntry()) {
    size += entry.uncompressedSize;
    if (size > LIMITS.unzippedBytes) {
      throw tooLarge(`The file unzips to more than ${megabytes(LIMITS.unzippedBytes)}.`);
    }
    files.set(entry.fileName, await buffer(await zip.openReadStreamPromise(entry)));
  }
  return files;
}
