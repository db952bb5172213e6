import { existsSync, readFileSync } from 'node:fs';
import { explainingWrite, replaceFile } from '../../files/replace-file';
import { supersede } from '../../files/supersede';
import type { Reporter } from '../../jobs/job';
import type { ReportDocument } from '../document';
import { type FileType, fileTypeOf } from '../target';
import { hasSameContents } from './same-contents';

export interface DocumentFile {
  path: string;
  document: ReportDocument;
  /** For what is no report, where the user has said that a file of its name may go. */
  overwrites?: boolean;
}

type Writer = (document: ReportDocument) => Uint8Array | Promise<Uint8Array>;

/** Each brings a large library, so only the one in use is loaded. */
const WRITERS: Record<FileType, () => Promise<Writer>> = {
  pdf: async () => (await import('./pdf/pdf')).pdfOf,
  xlsx: async () => (await import('./workbook/xlsx')).xlsxOf,
  csv: async () => (await import('./csv')).csvOf,
};

/** Gives where the file that was there has been kept, if it said anything else. */
async function writeFile({ path, document, overwrites }: DocumentFile): Promise<string[]> {
  const type = fileTypeOf(path);
  const write = await WRITERS[type]();
  const bytes = await write(document);
  if (overwrites || !existsSync(path)) {
    replaceFile(path, [bytes]);
    return [];
  }
  const saved = explainingWrite(path, () => readFileSync(path));
  if (await hasSameContents(type, saved, bytes)) return [];
  return [explainingWrite(path, () => supersede(path, bytes))];
}

/** The job that writes each document in the form that its path's extension names. */
export async function writeFiles(files: DocumentFile[], report: Reporter): Promise<string[]> {
  const superseded: string[] = [];
  for (const [index, file] of files.entries()) {
    report({ label: `Writing ${file.document.title}`, done: index / files.length });
    superseded.push(...(await writeFile(file)));
  }
  return superseded;
}
