import { job } from '../jobs/job';

export const reportJobs = {
  writeFiles: job(
    'reports.writeFiles',
    async () => (await import('./writers/write-files')).writeFiles,
  ),
  /** The same, with its large library loaded as the job is, which can be ahead of need. */
  writePdfs: job('reports.writePdfs', async () => {
    await (await import('./writers/pdf/rehearsal')).rehearse();
    return (await import('./writers/write-files')).writeFiles;
  }),
};
