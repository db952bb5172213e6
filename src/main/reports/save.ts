import type { Context } from '../session/context';
import type { ReportDocument } from './document';
import { checkTarget, fileTypeOf } from './target';
import type { DocumentFile } from './writers/write-files';
import { reportJobs } from './jobs';

/** Starting another worker costs about as much as writing this many files. */
const LEAST_FOR_A_WORKER = 40;

/** Has a worker get ready for a PDF, while what goes into it is still being gathered. */
export function expectPdf({ session }: Context): void {
  session.host.workers.preload(reportJobs.writePdfs);
}

export interface Saved {
  path: string;
  /** Where earlier files with other contents have been moved to. */
  superseded: string[];
}

/** Writes `document` as PDF, xlsx or CSV, by the extension of `path`, off the main process. */
export async function saveDocument(
  context: Context,
  document: ReportDocument,
  path: string,
): Promise<Saved> {
  return { path, superseded: await saveDocuments(context, [{ path, document }]) };
}

/** No file that says anything else is written over. It gives where those have been moved to. */
export async function saveDocuments(context: Context, files: DocumentFile[]): Promise<string[]> {
  for (const { path } of files) checkTarget(path);
  if (context.session.hasBook) context.session.book.checkNotReplaced();
  const { workers } = context.session.host;
  const count = Math.min(workers.size, Math.ceil(files.length / LEAST_FOR_A_WORKER));
  const shares = Array.from({ length: count }, (_, worker) =>
    files.filter((_file, index) => index % count === worker),
  );
  const isPdf = files.some(({ path }) => fileTypeOf(path) === 'pdf');
  const writing = isPdf ? reportJobs.writePdfs : reportJobs.writeFiles;
  // One failure stops the others. They keep pace, so the first's progress stands for all.
  const failed = new AbortController();
  const signal = AbortSignal.any([context.signal, failed.signal]);
  const runs = shares.map((share, index) =>
    workers.run(writing, share, { signal, report: index ? undefined : context.report }),
  );
  return (await Promise.all(runs).finally(() => failed.abort())).flat();
}
