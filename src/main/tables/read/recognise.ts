import { closeSync } from 'node:fs';
import { Refusal } from '@domain/basics/refusal';
import type { Heading } from '../../sheets/layout/headings';
import { readFileBytes, readSheets } from '../../sheets/read-sheets';
import { outlineOf, type TableOutline } from './header';
import { firstLineOf, isParquet, openFile } from './plain-file';
import { tableIn } from './sheet-layout';

/** Tells a loss table from other files by its header. Null for any file that cannot be read. */
export async function recogniseTable(path: string): Promise<TableOutline | null> {
  try {
    const headings = (await headingsAtStart(path)) ?? (await headingsInSheets(path));
    return (headings && outlineOf(headings)) ?? null;
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

async function headingsAtStart(path: string): Promise<Heading[] | undefined> {
  const file = openFile(path);
  if (!file) return undefined;
  try {
    if (isParquet(file)) return (await (await import('./parquet')).openParquet(path)).headings;
    return firstLineOf(file)?.headings;
  } finally {
    closeSync(file.descriptor);
  }
}

async function headingsInSheets(path: string): Promise<Heading[] | undefined> {
  const sheets = await readSheets(await readFileBytes(path));
  const tables = sheets
    .filter(({ isHidden }) => !isHidden)
    .flatMap((sheet) => tableIn(sheet) ?? []);
  return tables.at(0)?.header.headings;
}
