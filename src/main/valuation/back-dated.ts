import { type Day, earlierOf } from '@domain/basics/day';
import { POLICY_FIELDS } from '@domain/facts/settings';
import { dateOf } from '@domain/facts/identity';
import type { FactSet, Kind } from '@domain/facts/types';
import { withAuthor } from '../book/author';
import type { Book } from '../book/book';
import type { StrikeRow } from '../book/strike-log';
import { retroactiveRows } from './retroactive-rows';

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

type ChangeRow = Omit<BackDatedChange, 'from' | 'takenIn'> & {
  lastFact: number;
  earliest: Day;
  undoes: number | null;
};

/** The settings that a NAV's figures depend on, as JSON paths. The rest only name, date or check it. */
const VALUING_SETTINGS = POLICY_FIELDS.map((name) => `'$.${name}'`).join();

const VALUE_NOTHING = [
  'accounts',
  'approvals',
  'past-prices',
  'buffers',
  'events',
  'left-unrestated',
  'bank-balances',
  'withdrawals',
  'bank-lines',
  'bank-matches',
  'their-values',
  'break-notes',
  'limits',
  'candidates',
  'people',
  'restores',
];
const DEFINITIONS = ['curves', 'classes', 'bonds', 'securities', 'loss-tables'];
const listed = (kinds: readonly string[]): string => kinds.map((kind) => `'${kind}'`).join();

const FIRST_DISTRIBUTION = `(
  SELECT min(date) FROM facts AS paid WHERE paid.kind = 'distributions' AND paid.id < fact.id)`;

// A holiday has no day from which it counts, but it moves no coupon further back than a week.
// An investor's undated choice to reinvest counts from the first distribution.
const REACHES_FROM = `CASE fact.kind
  WHEN 'holidays' THEN date(min(coalesce(fact.body, old.body) ->> 'date', coalesce(old.body, fact.body) ->> 'date'), '-7 days')
  WHEN 'investors' THEN ${FIRST_DISTRIBUTION}
  ELSE min(fact.date, coalesce(old.date, fact.date)) END`;

// A new definition values nothing until a dated fact refers to it, but a corrected one does,
// and so do new terms for an old one.
const VALUED_CHANGES = `
  SELECT fact.change, made_at AS madeAt, made_by AS madeBy, summary, reason, undoes,
    max(fact.id) AS lastFact, min(${REACHES_FROM}) AS earliest
  FROM facts AS fact
    JOIN changes ON changes.id = fact.change
    LEFT JOIN facts AS old ON old.id = fact.replaces
  WHERE fact.id > ?
    AND fact.kind NOT IN (${listed(VALUE_NOTHING)})
    AND (fact.replaces IS NOT NULL OR fact.kind NOT IN (${listed(DEFINITIONS)})
      OR (fact.kind IN ('curves', 'classes') AND EXISTS (
        SELECT 1 FROM facts AS other
        WHERE other.kind = fact.kind AND other.subject = fact.subject AND other.change < fact.change)))
    AND (fact.kind <> 'holidays' OR EXISTS (
      SELECT 1 FROM facts AS bond
      WHERE bond.kind = 'bonds' AND bond.change < fact.change
        AND bond.body ->> 'calendar' IN (fact.subject, old.subject)))
    AND (fact.kind <> 'investors' OR (
      coalesce(fact.body ->> 'reinvest', 0) <> coalesce(old.body ->> 'reinvest', 0)
      AND ${FIRST_DISTRIBUTION} IS NOT NULL))
    AND (fact.kind <> 'pockets' OR coalesce(fact.body, old.body) ->> 'action' <> 'keep')
    AND (fact.kind <> 'settings' OR
      json_extract(fact.body, ${VALUING_SETTINGS}) IS NOT json_extract(old.body, ${VALUING_SETTINGS}))
  GROUP BY fact.change ORDER BY fact.change`;

/** A change and its undoing come to nothing, unless a NAV was struck between the two. */
function withoutUndone(rows: readonly ChangeRow[], strikes: readonly StrikeRow[]): ChangeRow[] {
  const left = new Map(rows.map((row) => [row.change, row]));
  for (const undoing of rows.toReversed()) {
    const undone = undoing.undoes === null ? undefined : left.get(undoing.undoes);
    if (!undone || !left.has(undoing.change)) continue;
    const sawOnlyTheFirst = ({ lastFact }: StrikeRow): boolean =>
      lastFact >= undone.lastFact && lastFact < undoing.lastFact;
    if (strikes.some(sawOnlyTheFirst)) continue;
    left.delete(undone.change);
    left.delete(undoing.change);
  }
  return [...left.values()];
}

/** The first struck NAV that the dated rows among these would reach, were they entered. */
export function firstNavReachedBy(book: Book, added: FactSet): Day | undefined {
  const undated = [...VALUE_NOTHING, ...DEFINITIONS, 'holidays', 'investors', 'settings'];
  const [earliest] = (Object.keys(added) as Kind[])
    .filter((kind) => !undated.includes(kind))
    .flatMap((kind) => (added[kind] ?? []).map((fact) => dateOf(kind, fact)))
    .sort();
  if (!earliest) return undefined;
  return book.strikes.current().find(({ date }) => date >= earliest)?.date;
}

/** Those that were entered after row `since`. Only a recent one is quick on a large book. */
export function backDatedSince(book: Book, since: number): BackDatedChange[] {
  const strikes = book.strikes.current();
  const last = strikes.at(-1);
  if (!last) return [];
  const rows = book.db.prepare<[number], ChangeRow>(VALUED_CHANGES).all(since).map(withAuthor);
  if (rows.length === 0) return [];
  const reaches = retroactiveRows(book, since, last.date);
  return withoutUndone(rows, strikes).flatMap(({ lastFact, earliest, undoes, ...change }) => {
    const days = reaches.filter((reach) => reach.change === change.change).map(({ from }) => from);
    const from = days.reduce(earlierOf, earliest);
    const reached = strikes.find((strike) => strike.lastFact < lastFact && strike.date >= from);
    return reached ? [{ ...change, from: reached.date, takenIn: lastFact <= last.lastFact }] : [];
  });
}

/** `recent` looks only at what was entered since the last strike. */
export function backDatedChanges(book: Book, scope: 'recent' | 'all'): BackDatedChange[] {
  const strike = scope === 'recent' ? book.strikes.last() : book.strikes.current().at(0);
  if (!strike) return [];
  const decided = scope === 'recent' ? lastFactLeft(book) : 0;
  return backDatedSince(book, Math.max(strike.lastFact, decided));
}

/** The last fact that a decision to leave the NAVs as they are has covered. */
export function lastFactLeft(book: Book): number {
  return book.facts.standing('left-unrestated').at(-1)?.id ?? 0;
}
