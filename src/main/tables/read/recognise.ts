import { closeSync } from 'node:fs';
import { Refusal } from '@domain/basics/refusal';
import type { Heading } from '../../sheets/layout/headings';
import { readFileBytes, readSheets } from '../../sheets/read-sheets';
import { outlineOf, type TableOutline } from './header';
import { firstLineOf, openFile } from './plain-file';
import { tableIn } from './sheet-layout';

/** Tells a loss table from other files by its header. Null for any file that cannot be read. */
export async function recogniseTable(path: string): Promise<TableOutline | null> {
  const headings = plainHeadings(path) ?? (await headingsInSheets(path));
  return (headings && outlineOf(headings)) ?? null;
}

function plainHeadings(path: string): Heading[] | undefined {
  const file = openFile(path);
  if (!file) return undefined;
  try {
    return firstLineOf(file)?.headings;
  } finally {
    closeSync(file.descriptor);
  }
}

async function headingsInSheets(path: string): Promise<Heading[] | undefined> {
  try {
    const sheets = await readSheets(await readFileBytes(path));
    const tables = sheets
      .filter(({ isHidden }) => !isHidden)
      .flatMap((sheet) => tableIn(sheet) ?? []);
    return tables.at(0)?.header.headings;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
