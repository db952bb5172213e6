// Reads the fact log as a history: who changed what, when and why.
import type { FactOf, Kind } from '@domain/facts/types';
import { withAuthor } from './author';
import type { Change } from './fact-log';
import type { Connection } from './sqlite';

export interface ListedChange extends Change {
  id: number;
  rows: number;
  /** The later change that reversed it, unless that has been reversed in turn. */
  undoneBy: number | null;
}

/** An addition has only `after`, a removal only `before`, and a correction both. */
export interface ChangedFact {
  id: number;
  kind: Kind;
  before?: FactOf[Kind];
  after?: FactOf[Kind];
}

export interface Page {
  skip: number;
  count: number;
}

const CHANGES = `
  SELECT id, made_at AS madeAt, made_by AS madeBy, summary, reason, undoes,
    (SELECT count(*) FROM facts WHERE change = changes.id) AS rows
  FROM changes ORDER BY id DESC`;

const FACTS_OF_CHANGE = `
  SELECT fact.id, fact.kind, fact.body AS after, old.body AS before
  FROM facts AS fact LEFT JOIN facts AS old ON old.id = fact.replaces
  WHERE fact.change = @change ORDER BY fact.id LIMIT @count OFFSET @skip`;

/** The newest first. */
export function listChanges(db: Connection): ListedChange[] {
  const undoings = new Map<number, number>();
  const changes = db.prepare<[], Omit<ListedChange, 'undoneBy'>>(CHANGES).all();
  return changes.map((change) => {
    const undoneBy = undoings.get(change.id) ?? null;
    if (change.undoes !== null && undoneBy === null) undoings.set(change.undoes, change.id);
    return { ...withAuthor(change), undoneBy };
  });
}

/** The changes written after fact `id`. */
export function changesAfter(db: Connection, id: number): Set<number> {
  const query = db.prepare<[number], number>('SELECT DISTINCT change FROM facts WHERE id > ?');
  return new Set(query.pluck().all(id));
}

export function factsOfChange(db: Connection, change: number, page: Page): ChangedFact[] {
  type Row = Pick<ChangedFact, 'id' | 'kind'> & Record<'before' | 'after', string | null>;

  const rows = db.prepare<[object], Row>(FACTS_OF_CHANGE).all({ change, ...page });
  return rows.map((row) => ({ ...row, before: factIn(row.before), after: factIn(row.after) }));
}

/** A removal has no body. */
export function factIn(body: string | null): FactOf[Kind] | undefined {
  return body === null ? undefined : (JSON.parse(body) as FactOf[Kind]);
}

/** A change's last row. Its hash stands for the whole history up to there. */
export interface ChangeEnd {
  id: number;
  kind: Kind;
  hash: string;
}

/** The oldest first. */
export function changeEnds(db: Connection): ChangeEnd[] {
  const query = `
    SELECT id, kind, hex(hash) AS hash FROM facts
    WHERE id IN (SELECT max(id) FROM facts GROUP BY change) ORDER BY id`;
  return db.prepare<[], ChangeEnd>(query).all();
}
