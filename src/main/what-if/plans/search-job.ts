import loadHighs from 'highs';
import { type LineProgramme, LineSearch, type SizedLines } from '@domain/portfolio/best-lines';
import type { Reporter } from '../../jobs/job';

export interface SearchQuestion extends LineProgramme {
  /** Absent if only the frontier is wanted. */
  best?: { tvar100?: number };
  drawsFrontier: boolean;
}

export interface SearchAnswer {
  best?: SizedLines;
  /** Given where no shares keep within the TVaR. */
  safest?: SizedLines;
  frontier: SizedLines[];
}

const highs = await loadHighs();

export function searchJob(question: SearchQuestion, report: Reporter): SearchAnswer {
  const search = new LineSearch(highs, question);
  try {
    report({ label: 'Choosing the lines', done: 0 });
    const best = question.best && search.best(question.best.tvar100);
    if (question.best && !best) return { safest: search.safest(), frontier: [] };
    const frontier = question.drawsFrontier
      ? search.frontier((done) => report({ label: 'Drawing the frontier', done }))
      : [];
    return { best, frontier };
  } finally {
    search.dispose();
  }
}
