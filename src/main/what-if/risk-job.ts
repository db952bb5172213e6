import { type MeasuredRisk, measureRisk, type RiskQuestion } from '@domain/portfolio/measure';
import type { Reporter } from '../jobs/job';

const PROGRESS_STEP = 0.02;

export function riskJob(question: RiskQuestion, report: Reporter): MeasuredRisk {
  let reported = -Infinity;
  return measureRisk(question, (done) => {
    if (done < reported + PROGRESS_STEP) return;
    reported = done;
    report({ label: 'Following the book through its trials', done });
  });
}
