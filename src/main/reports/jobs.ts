import { job } from '../jobs/job';

export const reportJobs = {
  writeFiles: job(
    'reports.writeFiles',
    async () => (await import('./writers/write-files')).writeFiles,
  ),
  /** The same, but if it is loaded ahead of need, so is its large library. */
  writePdfs: job('reports.writePdfs', async (isAhead) => {
    if (isAhead) await (await import('./writers/pdf/rehearsal')).rehearse();
    return (await import('./writers/write-files')).writeFiles;
  }),
};
