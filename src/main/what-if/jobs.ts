import { job } from '../jobs/job';

export const whatIfJobs = {
  measureRisk: job('what-if.measureRisk', async () => (await import('./risk-job')).riskJob),
  measureTrades: job(
    'what-if.measureTrades',
    async () => (await import('@domain/portfolio/trades')).measureTrades,
  ),
  measureStorm: job(
    'what-if.measureStorm',
    async () => (await import('@domain/portfolio/storm')).measureStorm,
  ),
  measureLadder: job(
    'what-if.measureLadder',
    async () => (await import('@domain/portfolio/storm')).measureLadder,
  ),
  notableEvents: job(
    'what-if.notableEvents',
    async () => (await import('@domain/what-if/notable-events')).notableEvents,
  ),
};
