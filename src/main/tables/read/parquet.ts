// A loss table in Parquet, read a group of rows at a time.
import { asyncBufferFromFile, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import type { AsyncBuffer, FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { Refusal } from '@domain/basics/refusal';
import type { Reporter } from '../../jobs/job';
import { type Heading, headingsOf } from '../../sheets/layout/headings';
import { tidy } from '../../sheets/sheet';
import { blankValues } from './fields';
import { readHeader } from './header';
import type { ReadOptions, ReadTable } from './options';
import { addRow, cellReaders } from './sheet-rows';
import { TableBuilder } from './table-builder';

/** Where pandas keeps the numbers of its rows. */
const ROW_NUMBERS = /^__index_level_\d+__$/;

function damaged(): never {
  const cause = 'The Parquet file is damaged or cut short.';
  throw new Refusal({ cause, remedy: 'Export the table again.' });
}

export async function openParquet(
  path: string,
): Promise<{ file: AsyncBuffer; metadata: FileMetaData; columns: string[]; headings: Heading[] }> {
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  const columns = parquetSchema(metadata)
    .children.map(({ element }) => element.name)
    .filter((name) => !ROW_NUMBERS.test(name));
  return { file, metadata, columns, headings: headingsOf({ line: 1, cells: columns }) };
}

function cellOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'string' ? tidy(value) : String(value ?? '');
}

export async function readParquet(
  path: string,
  options: ReadOptions,
  report: Reporter,
): Promise<ReadTable> {
  const { headings, ...source } = await openParquet(path);
  const builder = new TableBuilder(readHeader(headings, options), options);
  const readers = cellReaders(builder, [], { ...options, decimal: '.' });
  const values = blankValues();
  let rowStart = 0;
  for (const group of source.metadata.row_groups) {
    report({ label: 'Reading the table', done: rowStart / Number(source.metadata.num_rows) });
    const rowEnd = rowStart + Number(group.num_rows);
    let rows: unknown[][] = [];
    const onComplete = (read: unknown[][]): void => void (rows = read);
    await parquetRead({ ...source, compressors, rowStart, rowEnd, onComplete }).catch(damaged);
    for (const row of rows) {
      builder.errors.line += 1;
      addRow({ line: builder.errors.line, cells: row.map(cellOf) }, readers, builder, values);
    }
    rowStart = rowEnd;
  }
  return builder.finish();
}
