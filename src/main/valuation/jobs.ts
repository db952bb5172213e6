import { job } from '../jobs/job';

export const valuationJobs = {
  checkHistory: job('verify.history', async () => (await import('./recomputing')).checkHistory),
  dailyMarks: job('marks.daily', async () => (await import('./daily-marks-job')).markEachDay),
  recompute: job('verify.strikes', async () => (await import('./recomputing')).recomputeStrikes),
};
