import { readFileSync, statSync } from 'node:fs';
import { Refusal } from '@domain/basics/refusal';
import { STUDY_VERSION } from '@domain/lab/fields';
import { parseStudy, type Study } from '@domain/lab/study';
import { codeOf } from '../files/error-code';
import { replaceFile } from '../files/replace-file';

const LARGEST_FILE_BYTES = 1_000_000;

export function readStudy(path: string): Study {
  try {
    return parseStudy(readJson(path));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(error.errors.map((message) => ({ place: path, ...message })));
  }
}

/** With its defaults written out, so that a later change to one cannot move its results. */
export function writeStudy(path: string, study: Study): void {
  if (!path.toLowerCase().endsWith('.json')) {
    const cause = 'A study is saved as a JSON file.';
    throw new Refusal({ place: path, cause, remedy: 'End the name with .json.' });
  }
  const text = JSON.stringify({ version: STUDY_VERSION, ...study }, null, 2);
  replaceFile(path, [`${text}\n`]);
}

function readJson(path: string): unknown {
  const bytes = readBytes(path);
  // Windows editors save with a byte order mark, which the decoder drops, and some as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal({
      cause: `This is not a JSON file in UTF-8 (${(error as Error).message}).`,
      remedy: 'Correct it, or choose a study that Perilbook saved.',
    });
  }
}

function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= LARGEST_FILE_BYTES) return readFileSync(path);
  } catch (error) {
    const code = codeOf(error);
    throw new Refusal({
      cause: code === 'ENOENT' ? 'There is no such file.' : `It could not be read (${code}).`,
      remedy: 'Check the name, and that it is a file that you may read.',
    });
  }
  throw new Refusal({
    cause: 'The file is over 1 MB, which no study is.',
    remedy: 'Choose a study that Perilbook saved.',
  });
}
