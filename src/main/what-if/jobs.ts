import { job } from '../jobs/job';

export const whatIfJobs = {
  measureRisk: job('what-if.measureRisk', async () => (await import('./risk-job')).riskJob),
  notableEvents: job(
    'what-if.notableEvents',
    async () => (await import('@domain/what-if/notable-events')).notableEvents,
  ),
};
