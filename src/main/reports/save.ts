import type { Context } from '../session/context';
import type { ReportDocument } from './document';
import { checkTarget } from './target';
import type { DocumentFile } from './writers/write-files';
import { reportJobs } from './jobs';

/** Writes `document` as PDF, xlsx or CSV, by the extension of `path`, off the main process. */
export async function saveDocument(
  context: Context,
  document: ReportDocument,
  path: string,
): Promise<{ path: string }> {
  await saveDocuments(context, [{ path, document }]);
  return { path };
}

export async function saveDocuments(context: Context, files: DocumentFile[]): Promise<void> {
  for (const { path } of files) checkTarget(path);
  await context.session.host.workers.run(reportJobs.writeFiles, files, context);
}
