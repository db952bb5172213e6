import { job } from '../jobs/job';

export const bookJobs = {
  runOffs: job(
    'book.runOffs',
    async () => (await import('./loss-tables/run-off-job')).computeRunOffs,
  ),
  copy: job('book.copy', async () => (await import('./early-copy')).copyWhole),
  check: job('book.check', async () => (await import('./integrity')).isSoundCopy),
};
