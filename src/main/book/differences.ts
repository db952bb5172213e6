import type { Difference } from '@domain/facts/snapshot';
import type { Connection } from './sqlite';

/** The earliest date that one change gave a subject, with the last of those rows. */
type Step = Difference & { id: number };

// A correction differs twice: as it is written, and as the row that it replaces was.
const STEPS = `
  SELECT max(id) AS id, kind, subject, min(date) AS date FROM (
    SELECT id, change, kind, subject, date FROM facts WHERE id > @from AND id <= @to
    UNION ALL
    SELECT written.id, written.change, old.kind, old.subject, old.date
    FROM facts AS written JOIN facts AS old ON old.id = written.replaces
    WHERE written.id > @from AND written.id <= @to)
  GROUP BY subject, kind, change ORDER BY subject, kind, change DESC`;

/** Of each subject's steps, latest first, those that reach further back than any later one. */
function reachingFurther(steps: Iterable<Step>): Step[][] {
  const bySubject: Step[][] = [];
  for (const step of steps) {
    const own = bySubject.at(-1) ?? [];
    const later = own.at(-1);
    if (later?.kind !== step.kind || later.subject !== step.subject) bySubject.push([step]);
    else if (step.date < later.date) own.push(step);
  }
  return bySubject;
}

/** Each past NAV asks what has been written since it, so one reading answers for all later ones. */
export class Differences {
  private read?: { from: number; to: number; bySubject: Step[][] };

  constructor(private readonly db: Connection) {}

  /** `from` is the last row of a change. */
  between(from: number, to: number): Difference[] {
    if (this.read?.to !== to || from < this.read.from) {
      const steps = this.db.prepare<[object], Step>(STEPS).iterate({ from, to });
      this.read = { from, to, bySubject: reachingFurther(steps) };
    }
    return this.read.bySubject.flatMap((steps) => steps.findLast(({ id }) => id > from) ?? []);
  }

  forget(): void {
    this.read = undefined;
  }
}
