import { job } from '../jobs/job';

export const reportJobs = {
  writeFiles: job(
    'reports.writeFiles',
    async () => (await import('./writers/write-files')).writeFiles,
  ),
};
