import { job } from '../jobs/job';

export const bookJobs = {
  runOffs: job(
    'book.runOffs',
    async () => (await import('./loss-tables/run-off-job')).computeRunOffs,
  ),
  check: job('book.check', async () => (await import('./integrity')).isSoundCopy),
};
