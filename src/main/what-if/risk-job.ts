import { type MeasuredRisk, measureRisk } from '@domain/portfolio/measure';
import type { Portfolio } from '@domain/portfolio/simulation';
import type { Reporter } from '../jobs/job';

const PROGRESS_STEP = 0.02;

export function riskJob(portfolio: Portfolio, report: Reporter): MeasuredRisk {
  let reported = -Infinity;
  return measureRisk(portfolio, (done) => {
    if (done < reported + PROGRESS_STEP) return;
    reported = done;
    report({ label: 'Following the book through its trials', done });
  });
}
