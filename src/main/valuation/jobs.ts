import { job } from '../jobs/job';

export const valuationJobs = {
  checkHistory: job('verify.history', async () => (await import('./recomputing')).checkHistory),
  recompute: job('verify.strikes', async () => (await import('./recomputing')).recomputeStrikes),
};
