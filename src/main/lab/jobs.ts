import { job } from '../jobs/job';

export const labJobs = {
  starter: job('lab.starter', async () => (await import('./study-job')).labStarter),
  fundYears: job('lab.fundYears', async () => (await import('./study-job')).labFundYears),
  study: job('lab.study', async () => (await import('./study-job')).labStudy),
  task: job('lab.task', async () => (await import('./task-job')).labTask),
};
