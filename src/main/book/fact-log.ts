import type { Statement } from 'better-sqlite3';
import { remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import { canonical, dateOf, subjectOf } from '@domain/facts/identity';
import type { Difference } from '@domain/facts/snapshot';
import type { FactOf, Kind, Quote } from '@domain/facts/types';
import { type Author, storedAuthor, withAuthor } from './author';
import { Differences } from './differences';
import { chain, NO_HASH } from './hash';
import { QuoteMonths } from './quote-months';
import type { Connection } from './sqlite';
import { DAMAGED } from './storage-errors';

/** Who did something, when and why. */
export interface Change extends Author {
  madeAt: string;
  summary: string;
  reason: string | null;
  undoes: number | null;
}

/** An addition has a fact, a removal replaces a row, and a correction does both. */
export interface Edit<K extends Kind = Kind> {
  kind: K;
  fact: FactOf[K] | null;
  replaces?: number;
}

/** A fact that stands, with the row to name when correcting or removing it. */
export interface CurrentRow<K extends Kind> {
  id: number;
  fact: FactOf[K];
}

export interface FactRow {
  id: number;
  change: number;
  /** The id of the first row in this fact's line of corrections. */
  entry: number;
  replaces: number | null;
  kind: Kind;
  subject: string;
  date: Day;
  body: string | null;
}

export interface NetEdit extends Pick<FactRow, 'kind' | 'subject' | 'body'> {
  oldBody: string | null;
  lastId: number;
  lastBody: string | null;
}

interface Version {
  id: number;
  entry: number;
  fact: unknown;
}

/** One statement for many rows writes a large import a quarter faster. */
const ROWS_AT_ONCE = 200;

export function factHash(previous: Buffer, row: FactRow, change: Change): Buffer {
  const ofRow = [row.id, row.change, row.entry, row.replaces, row.kind, row.subject, row.date];
  const ofChange = [change.madeAt, change.madeBy, change.summary, change.reason, change.undoes];
  return chain(previous, [...ofRow, row.body, ...ofChange]);
}

/** The book's facts. Rows are only added, so the state at any earlier row can be read again. */
export class FactLog {
  private readonly versions = new Map<Kind, Version[]>();
  private readonly quotes: QuoteMonths;
  private readonly written: Differences;

  constructor(private readonly db: Connection) {
    this.written = new Differences(db);
    this.quotes = new QuoteMonths(
      db,
      (body) => this.parse(body) as Quote,
      () => this.lastId(),
    );
  }

  lastId(): number {
    return this.db.prepare<[], number>('SELECT max(id) FROM facts').pluck().get() ?? 0;
  }

  hashAt(id: number): Buffer {
    const query = this.db.prepare<[number], Buffer>('SELECT hash FROM facts WHERE id = ?');
    return query.pluck().get(id) ?? NO_HASH;
  }

  /** The facts of a kind that stood once row `asOf` was written, as first recorded. */
  standing<K extends Kind>(kind: K, asOf = this.lastId()): CurrentRow<K>[] {
    return this.entries(kind, asOf).map(({ id, fact }) => ({ id, fact }));
  }

  /** The same, each with the first row in its line of corrections. */
  entries<K extends Kind>(kind: K, asOf: number): (CurrentRow<K> & Pick<FactRow, 'entry'>)[] {
    const byEntry = new Map<number, Version>();
    for (const version of this.versionsOf(kind)) {
      if (version.id > asOf) break;
      byEntry.set(version.entry, version);
    }
    return [...byEntry.values()]
      .filter(({ fact }) => fact !== null)
      .map(({ id, entry, fact }) => ({ id, entry, fact: fact as FactOf[K] }));
  }

  /** The NAVs that had been struck, and not withdrawn, once row `asOf` was written. By date. */
  navsStruckBy(asOf: number): { date: Day; lastFact: number }[] {
    const query = `
      SELECT date, min(last_fact) AS lastFact FROM strikes AS strike
      WHERE last_fact <= @asOf AND NOT EXISTS (
        SELECT 1 FROM facts INDEXED BY facts_by_kind
        WHERE kind = 'withdrawals' AND facts.date = strike.date
          AND facts.id > strike.last_fact AND facts.id <= @asOf)
      GROUP BY date ORDER BY date`;
    return this.db.prepare<[object], { date: Day; lastFact: number }>(query).all({ asOf });
  }

  /** Some bonds' quotes that stand, from one day to another. All of them are too many to read. */
  standingQuotes(bonds: readonly string[], from: Day, to: Day): CurrentRow<'prices'>[] {
    const query = this.db.prepare<[string, Day, Day], { id: number; body: string }>(`
      SELECT id, body FROM facts AS quote INDEXED BY quotes_by_bond
      WHERE kind = 'prices' AND subject = ? AND date BETWEEN ? AND ? AND body IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM facts WHERE replaces = quote.id)`);
    return bonds
      .flatMap((bond) => query.all(bond, from, to))
      .map(({ id, body }) => ({ id, fact: this.parse(body) as Quote }));
  }

  /** How many facts of a kind stand. */
  count(kind: Kind): number {
    const query = `
      SELECT count(*) FROM facts AS fact WHERE kind = ? AND body IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM facts WHERE replaces = fact.id)`;
    return this.db.prepare<[Kind], number>(query).pluck().get(kind) ?? 0;
  }

  quotesBackFrom(bond: string, day: Day, asOf: number): Iterable<Quote> {
    return this.quotes.backFrom(bond, day, asOf);
  }

  /** What the rows after `from` and up to `to` are about, as they are and as they were before. */
  differences(from: number, to: number): Difference[] {
    return this.written.between(from, to);
  }

  /** The facts that stand and were written after row `after`, with the change that wrote each. */
  writtenAfter(
    after: number,
    quotesFrom: Day,
  ): (CurrentRow<Kind> & Pick<FactRow, 'change' | 'kind'>)[] {
    const query = `
      SELECT id, change, kind, body FROM facts AS fact
      WHERE id > ? AND body IS NOT NULL AND (kind <> 'prices' OR date >= ?)
        AND NOT EXISTS (SELECT 1 FROM facts WHERE replaces = fact.id)`;
    type Row = Pick<FactRow, 'id' | 'change' | 'kind'> & { body: string };
    const known = new Map<Kind, Map<number, unknown>>();
    // A fact is the very object that snapshots hold, but for quotes, which are too many to keep.
    const factOf = ({ id, kind, body }: Row): unknown =>
      kind === 'prices'
        ? this.parse(body)
        : remembered(
            known,
            kind,
            () => new Map(this.versionsOf(kind).map((v) => [v.id, v.fact])),
          ).get(id);
    const rows = this.db.prepare<[number, Day], Row>(query).all(after, quotesFrom);
    return rows.map((row) => ({ ...row, fact: factOf(row) as FactOf[Kind] }));
  }

  /** Adds one change and its rows, and gives the change's id. Call it inside `Book.write`. */
  append({ account, ...made }: Change, edits: readonly Edit[]): number {
    const change = { ...made, madeBy: storedAuthor({ ...made, account }) };
    const insertChange = this.db.prepare(`
      INSERT INTO changes (made_at, made_by, summary, reason, undoes)
      VALUES (@madeAt, @madeBy, @summary, @reason, @undoes)`);
    const inserts = new Map<number, Statement>();

    const changeId = Number(insertChange.run(change).lastInsertRowid);
    let id = this.lastId();
    let hash = this.hashAt(id);
    for (let start = 0; start < edits.length; start += ROWS_AT_ONCE) {
      const some = edits.slice(start, start + ROWS_AT_ONCE);
      const values: unknown[] = [];
      for (const edit of some) {
        id += 1;
        const row = this.rowFor(edit, id, changeId);
        hash = factHash(hash, row, change);
        const { entry, replaces, kind, subject, date, body } = row;
        values.push(id, changeId, entry, replaces, kind, subject, date, body, hash);
      }
      remembered(inserts, some.length, () => this.insertOf(some.length)).run(...values);
    }
    return changeId;
  }

  change(id: number): Change {
    const query = `
      SELECT made_at AS madeAt, made_by AS madeBy, summary, reason, undoes FROM changes WHERE id = ?`;
    const change = this.db.prepare<[number], Change>(query).get(id);
    if (change) return withAuthor(change);
    throw new Refusal({ cause: `There is no change ${id}.`, remedy: 'See the history.' });
  }

  changeThatWrote(fact: number): Change {
    const query = this.db.prepare<[number], number>('SELECT change FROM facts WHERE id = ?');
    return this.change(query.pluck().get(fact) ?? 0);
  }

  /** For each row that a change wrote: the body that it replaced, and where its line ends now. */
  effectsOf(change: number): NetEdit[] {
    const query = `
      WITH RECURSIVE line (origin, id) AS (
        SELECT id, id FROM facts WHERE change = ?
        UNION ALL SELECT origin, facts.id FROM line JOIN facts ON facts.replaces = line.id
      )
      SELECT written.kind, written.subject, written.body, old.body AS oldBody,
        last.id AS lastId, last.body AS lastBody
      FROM (SELECT origin, max(id) AS id FROM line GROUP BY origin) AS ends
      JOIN facts AS written ON written.id = ends.origin
      JOIN facts AS last ON last.id = ends.id
      LEFT JOIN facts AS old ON old.id = written.replaces
      ORDER BY written.id`;
    return this.db.prepare<[number], NetEdit>(query).all(change);
  }

  /** Drops what was read, which after a rollback may include rows that never came to be. */
  forget(): void {
    this.versions.clear();
    this.quotes.forget();
    this.written.forget();
  }

  private insertOf(count: number): Statement {
    const rows = Array.from({ length: count }, () => '(?, ?, ?, ?, ?, ?, ?, ?, ?)');
    return this.db.prepare(`
      INSERT INTO facts (id, change, entry, replaces, kind, subject, date, body, hash)
      VALUES ${rows.join(', ')}`);
  }

  private parse(body: string): unknown {
    try {
      return JSON.parse(body);
    } catch {
      throw new Refusal({ place: this.db.name, ...DAMAGED });
    }
  }

  private rowFor({ kind, fact, replaces }: Edit, id: number, change: number): FactRow {
    const old = replaces === undefined ? undefined : this.row(replaces, kind);
    const entry = old?.entry ?? id;
    const filed = fact ? { subject: subjectOf(kind, fact), date: dateOf(kind, fact) } : old;
    if (!filed) throw new Error('A removal must name the row that it removes');
    const { subject, date } = filed;
    return {
      id,
      change,
      entry,
      replaces: replaces ?? null,
      kind,
      subject,
      date,
      body: fact && canonical(fact),
    };
  }

  private row(id: number, kind: Kind): FactRow {
    const query = 'SELECT * FROM facts WHERE id = ? AND kind = ?';
    const row = this.db.prepare<[number, Kind], FactRow>(query).get(id, kind);
    if (!row) throw new Error(`Row ${id} is not among the ${kind}`);
    return row;
  }

  private versionsOf(kind: Kind): Version[] {
    const versions = remembered(this.versions, kind, () => []);
    const query = 'SELECT id, entry, body FROM facts WHERE kind = ? AND id > ? ORDER BY id';
    const newRows = this.db.prepare<[Kind, number], Pick<FactRow, 'id' | 'entry' | 'body'>>(query);
    for (const { id, entry, body } of newRows.iterate(kind, versions.at(-1)?.id ?? 0)) {
      versions.push({ id, entry, fact: body === null ? null : this.parse(body) });
    }
    return versions;
  }
}
