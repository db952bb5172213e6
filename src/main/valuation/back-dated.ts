import type { Day } from '@domain/basics/day';
import type { Book } from '../book/book';

/** A change that reaches back to a NAV which was struck without it. */
export interface BackDatedChange {
  change: number;
  madeAt: string;
  madeBy: string;
  summary: string;
  reason: string | null;
  /** The first day from which it would alter a struck NAV. */
  from: Day;
  /** Whether a later strike has already taken it in. */
  takenIn: boolean;
}

type ChangeRow = Omit<BackDatedChange, 'from' | 'takenIn'> & { lastFact: number; earliest: Day };

// A new definition values nothing until a dated fact refers to it, but a corrected one does.
const VALUED_CHANGES = `
  SELECT fact.change, made_at AS madeAt, made_by AS madeBy, summary, reason,
    max(fact.id) AS lastFact, min(min(fact.date, coalesce(old.date, fact.date))) AS earliest
  FROM facts AS fact
    JOIN changes ON changes.id = fact.change
    LEFT JOIN facts AS old ON old.id = fact.replaces
  WHERE fact.id > ?
    AND fact.kind NOT IN ('approvals', 'investors', 'buffers', 'bank-balances')
    AND (fact.replaces IS NOT NULL OR fact.kind NOT IN ('curves', 'classes', 'bonds', 'loss-tables'))
  GROUP BY fact.change`;

/** `recent` looks only at what was entered since the last strike, which is quick on any book. */
export function backDatedChanges(book: Book, scope: 'recent' | 'all'): BackDatedChange[] {
  const strikes = book.strikes.current();
  const seenByLast = strikes.at(-1)?.lastFact;
  if (seenByLast === undefined) return [];
  const since = scope === 'recent' ? seenByLast : strikes[0].lastFact;
  const rows = book.db.prepare<[number], ChangeRow>(VALUED_CHANGES).all(since);
  return rows.flatMap(({ lastFact, earliest, ...change }) => {
    const reached = strikes.find((strike) => strike.lastFact < lastFact && strike.date >= earliest);
    return reached ? [{ ...change, from: reached.date, takenIn: lastFact <= seenByLast }] : [];
  });
}
