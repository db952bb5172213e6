import { closeSync } from 'node:fs';
import { basename } from 'node:path';
import { placeOf, Refusal } from '@domain/basics/refusal';
import type { Reporter } from '../../jobs/job';
import { LIMITS, megabytes } from '../../sheets/limits';
import { Unsettled } from '../../sheets/question';
import { type ReadOptions, type ReadTable, TABLE_LIMITS } from './options';
import { hasMoreLines, isParquet, type OpenFile, openFile, readPlainFile } from './plain-file';
import { BadRows } from './row-errors';

/** Reads a loss table in any layout. Each fault names the file. */
export async function readTable(
  path: string,
  options: ReadOptions,
  report: Reporter,
): Promise<ReadTable> {
  try {
    return await readEitherWay(path, options, report);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const question = error instanceof Unsettled ? error.question : undefined;
    throw new Refusal(
      error.errors.map((message) => ({
        ...message,
        ...(question && { field: question.option, choices: question.choices }),
        place: placeOf(basename(path), message.place),
      })),
    );
  }
}

async function readEitherWay(
  path: string,
  options: ReadOptions,
  report: Reporter,
): Promise<ReadTable> {
  const file = openFile(path);
  try {
    if (file && file.size > TABLE_LIMITS.fileBytes) {
      const cause = `The file is larger than ${megabytes(TABLE_LIMITS.fileBytes)}.`;
      throw new Refusal({ cause, remedy: 'Leave out its smallest losses, or its unused columns.' });
    }
    if (file && isParquet(file)) {
      return await (await import('./parquet')).readParquet(path, options, report);
    }
    if (file && options.sheet === undefined) return readPlainFile(file, options, report);
  } catch (error) {
    if (!(error instanceof BadRows) || (file && !suitsSheets(file))) throw error;
  } finally {
    if (file) closeSync(file.descriptor);
  }

  report({ label: 'Reading the table', done: 0 });
  const [{ readFileBytes, readSheets }, { readTableSheets }] = await Promise.all([
    import('../../sheets/read-sheets'),
    import('./sheet-rows'),
  ]);
  return readTableSheets(await readSheets(await readFileBytes(path), options.encoding), options);
}

function suitsSheets(file: OpenFile): boolean {
  return !isParquet(file) && file.size <= LIMITS.fileBytes && !hasMoreLines(file, LIMITS.rows);
}
