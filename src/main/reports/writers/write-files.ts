import { replaceFile } from '../../files/replace-file';
import type { Reporter } from '../../jobs/job';
import type { ReportDocument } from '../document';
import { type FileType, fileTypeOf } from '../target';

export interface DocumentFile {
  path: string;
  document: ReportDocument;
}

type Writer = (document: ReportDocument) => Uint8Array | Promise<Uint8Array>;

/** Each brings a large library, so only the one in use is loaded. */
const WRITERS: Record<FileType, () => Promise<Writer>> = {
  pdf: async () => (await import('./pdf/pdf')).pdfOf,
  xlsx: async () => (await import('./workbook/xlsx')).xlsxOf,
  csv: async () => (await import('./csv')).csvOf,
};

/** The job that writes each document in the form that its path's extension names. */
export async function writeFiles(files: DocumentFile[], report: Reporter): Promise<void> {
  for (const [index, { path, document }] of files.entries()) {
    report({ label: `Writing ${document.title}`, done: index / files.length });
    const write = await WRITERS[fileTypeOf(path)]();
    replaceFile(path, [await write(document)]);
  }
}
