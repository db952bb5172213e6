import loadHighs from 'highs';
import { type LineProgramme, LineSearch, type SizedLines } from '@domain/portfolio/best-lines';
import { type CededPlan, CededSearch } from '@domain/portfolio/ceded-search';
import type { Reporter } from '../../jobs/job';

export interface SearchQuestion extends LineProgramme {
  /** Absent if only the frontier is wanted. */
  best?: { tvar100?: number };
  drawsFrontier: boolean;
  /** Given where the plan or the book has retrocession of the fund's own claims. */
  ceded?: CededPlan;
}

export interface SearchAnswer {
  best?: SizedLines;
  /** Given where no shares keep within the TVaR. */
  safest?: SizedLines;
  frontier: SizedLines[];
}

const highs = await loadHighs();

export function searchJob(question: SearchQuestion, report: Reporter): SearchAnswer {
  const gross = new LineSearch(highs, question);
  const search = question.ceded ? new CededSearch(gross, question.ceded) : gross;
  try {
    report({ label: 'Choosing the lines', done: 0 });
    const best = question.best && search.best(question.best.tvar100);
    if (question.best && !best) return { safest: search.safest(), frontier: [] };
    const frontier = question.drawsFrontier
      ? search.frontier((done) => report({ label: 'Drawing the frontier', done }))
      : [];
    return { best, frontier };
  } finally {
    gross.dispose();
  }
}
