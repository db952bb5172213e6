import { basename } from 'node:path';
import { groupBy, unlessEmpty } from '@domain/basics/collections';
import { nameKey } from '@domain/facts/perils';
import type { LossTable } from '@domain/facts/types';
import { type TableColumns, yearCount } from '@domain/risk/tables/columns';
import type { TableSummary } from '@domain/risk/tables/summary';
import { digestOf } from '../book/hash';
import type { Reporter } from '../jobs/job';
import { encodeTable } from '../book/loss-tables/codec';
import type { ReadOptions, ReadTable } from './read/options';
import { readTable } from './read/read-table';

/** What a file says of its table, before the book gives it a name. */
export type TableDescription = Omit<LossTable, 'name' | 'blobs'>;

interface FileRequest {
  path: string;
  options: ReadOptions;
}

function describe({ columns, warnings }: ReadTable, path: string): TableDescription {
  const named = (field: 'peril' | 'region'): string[] | undefined => {
    const names = columns.parts?.labels.flatMap((label) => label[field] ?? []) ?? [];
    return unlessEmpty([...groupBy(names, nameKey).values()].map(([first]) => first).sort());
  };
  const common = {
    layout: columns.layout,
    events: columns.loss.length,
    source: basename(path),
    perils: named('peril'),
    regions: named('region'),
  };
  if (columns.layout === 'event') return { ...common, dated: false, warnings };
  return { ...common, dated: columns.day !== undefined, years: yearCount(columns), warnings };
}

/** Reads a file into the blobs that a book would store. */
export async function encodeTableFile(
  { path, options }: FileRequest,
  report: Reporter,
): Promise<{ table: Omit<LossTable, 'name'>; contents: Uint8Array[] } & Pick<ReadTable, 'toKeep'>> {
  const read = await readTable(path, options, report);
  const contents = encodeTable(read.columns);
  const table = { ...describe(read, path), blobs: contents.map(digestOf) };
  return { table, contents, toKeep: read.toKeep };
}

export async function summariseTableFile(
  { path, options, returnPeriods }: FileRequest & { returnPeriods: number[] },
  report: Reporter,
): Promise<TableDescription & TableSummary> {
  const read = await readTable(path, options, report);
  const summary = await summariseTable({ columns: read.columns, returnPeriods }, report);
  return { ...describe(read, path), ...summary };
}

export async function summariseTable(
  { columns, returnPeriods }: { columns: TableColumns; returnPeriods: number[] },
  report: Reporter,
): Promise<TableSummary> {
  report({ label: 'Working out the exceedance curves', done: 0 });
  const { summarise } = await import('@domain/risk/tables/summary');
  return summarise(columns, returnPeriods);
}
