import { inject, type InjectionKey, provide, reactive } from 'vue';
import type { RowKind } from '@domain/facts/types';
import type { ImportOptions } from '@main/import/options';
import { call } from '@renderer/shell';

/** With what the screen that asked for it already knows. */
export type ImportSource = ({ file: string } | { text: string }) &
  Pick<ImportOptions, 'kind' | 'openingDate'>;

export const IMPORT_FILTERS = [
  {
    name: 'Spreadsheets, text and bank statements',
    extensions: 'xlsx xlsm xls ods csv tsv txt zip parquet xml sta mt940 ofx qfx'.split(' '),
  },
  { name: 'All files', extensions: ['*'] },
];

/** What the tabs of the Data screen share. */
export interface DataScreen {
  tab: string;
  /** The kind that the Rows tab shows. */
  kind: RowKind;
  /** What waits to be imported. */
  queue: ImportSource[];
  /** The loss tables that wait to be imported. They go first, since contracts name them. */
  tableFiles: string[];
}

const DATA_SCREEN: InjectionKey<DataScreen> = Symbol('data screen');

export function provideDataScreen(start: DataScreen): DataScreen {
  const screen = reactive(start);
  provide(DATA_SCREEN, screen);
  return screen;
}

export function useDataScreen(): DataScreen {
  const screen = inject(DATA_SCREEN);
  if (!screen) throw new Error('This belongs inside the Data screen');
  return screen;
}

/** Sends each file to the tab that imports its kind. */
export async function receiveFiles(screen: DataScreen, files: readonly string[]): Promise<void> {
  if (files.length === 0) return;
  const outlines = await Promise.all(files.map((file) => call('tables.recognise', { file })));
  screen.queue.unshift(...files.filter((_, index) => !outlines[index]).map((file) => ({ file })));
  screen.tableFiles.push(...files.filter((_, index) => outlines[index]));
  screen.tab = screen.tableFiles.length > 0 ? 'tables' : 'import';
}
