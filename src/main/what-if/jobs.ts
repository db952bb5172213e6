import { job } from '../jobs/job';

export const whatIfJobs = {
  measureRisk: job('what-if.measureRisk', async () => (await import('./risk-job')).riskJob),
  measureOffers: job(
    'what-if.measureOffers',
    async () => (await import('@domain/portfolio/measure')).measureOffers,
  ),
  measureOdds: job(
    'what-if.measureOdds',
    async () => (await import('@domain/portfolio/odds')).oddsOfEach,
  ),
  searchLines: job(
    'what-if.searchLines',
    async () => (await import('./plans/search-job')).searchJob,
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
