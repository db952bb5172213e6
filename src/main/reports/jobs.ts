import { job } from '../jobs/job';

export const reportJobs = {
  writeFiles: job(
    'reports.writeFiles',
    async () => (await import('./writers/write-files')).writeFiles,
  ),
  /** The same, but loading it also loads the PDF writer's large libraries. */
  writePdfs: job('reports.writePdfs', async () => {
    await import('./writers/pdf/pdf');
    return (await import('./writers/write-files')).writeFiles;
  }),
};
