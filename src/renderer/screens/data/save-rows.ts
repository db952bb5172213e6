import type { RowKind } from '@domain/facts/types';
import { saveAs, useBook } from '@renderer/shell';

/** Saves one kind's rows or blank template, or with no kind, a workbook of all. */
export async function saveRows(what: {
  kind?: RowKind;
  blank?: boolean;
  type: 'xlsx' | 'csv';
}): Promise<void> {
  const { kind, blank, type } = what;
  const name = blank ? `${kind ?? 'Perilbook'} template` : `${useBook().name} ${kind ?? 'data'}`;
  await saveAs({ name, type }, 'rows.export', (file) => ({ file, kind, blank }));
}
