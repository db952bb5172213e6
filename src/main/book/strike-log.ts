import { deflateSync, inflateSync } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import { remembered } from '@domain/basics/collections';
import type { Day } from '@domain/basics/day';
import { Refusal } from '@domain/basics/refusal';
import type { GoneNav, NavVersion } from '@domain/facts/types';
import { type CashMovement, cashMovementsIn } from '@domain/ledger/cash-movements';
import { headlineOf } from '@domain/nav/summary';
import type { Headline, Nav, NavView, SignOff, StrikeRecord } from '@domain/nav/types';
import { inTodaysShape } from '@domain/nav/upgrade';
import type { FactLog } from './fact-log';
import { chain, digestOf, NO_HASH } from './hash';
import { NoteStore } from './note-store';
import type { Connection } from './sqlite';
import { DAMAGED } from './storage-errors';

export interface StrikeRow {
  id: number;
  date: Day;
  version: number;
  /** The strike that this one was rolled forward from. */
  previous: number | null;
  lastFact: number;
  signOff: string;
  headline: string;
  hash: Buffer;
  /** 1 once a restatement has replaced it. */
  superseded: number;
  /** 1 once its date has been withdrawn. */
  withdrawn: number;
}

/** A NAV made ready to store, so that a long run of them need not be held as objects. */
export interface PackedNav {
  headline: Headline;
  cash: CashMovement[];
  bytes: Buffer;
}

const CASH_NOTES = 'cash-movements';
const QUICK_COMPRESSION = 3;
const NAVS_KEPT_UNPACKED = 4;
const SELECT = `
  SELECT id, date, version, previous, last_fact AS lastFact, sign_off AS signOff, headline, hash,
    EXISTS (SELECT 1 FROM strikes WHERE date = strike.date AND version > strike.version) AS superseded,
    EXISTS (
      SELECT 1 FROM facts INDEXED BY facts_by_kind
      WHERE kind = 'withdrawals' AND facts.date = strike.date AND facts.id > strike.last_fact
    ) AS withdrawn
  FROM strikes AS strike`;

export function pack(nav: Nav): PackedNav {
  return {
    headline: headlineOf(nav),
    cash: cashMovementsIn(nav.entries ?? []),
    bytes: deflateSync(JSON.stringify(nav), { level: QUICK_COMPRESSION }),
  };
}

export function unpack(bytes: Buffer): Nav {
  return JSON.parse(inflateSync(bytes).toString()) as Nav;
}

export function headlineIn(row: StrikeRow): Headline {
  return JSON.parse(row.headline) as Headline;
}

export function recordOf(row: StrikeRow): StrikeRecord {
  const { version, lastFact } = row;
  const signOff = JSON.parse(row.signOff) as SignOff;
  return {
    ...signOff,
    rules: signOff.rules ?? 1,
    version,
    lastFact,
    fingerprint: signOff.signed?.fingerprint ?? row.hash.toString('hex'),
  };
}

export function versionIn(row: StrikeRow): NavVersion {
  const { fingerprint, signed } = recordOf(row);
  return { date: row.date, version: row.version, fingerprint, wasSigned: signed !== undefined };
}

export function statusOf({
  withdrawn,
  superseded,
}: StrikeRow): Exclude<NavView['status'], 'draft'> {
  if (withdrawn) return 'withdrawn';
  return superseded ? 'superseded' : 'struck';
}

/** The book's struck NAVs. A restatement adds versions, and the old ones stay. */
export class StrikeLog {
  private readonly storedByHash = new LRUCache<string, Nav>({ max: NAVS_KEPT_UNPACKED });
  private readonly navsByHash = new LRUCache<string, Nav>({ max: NAVS_KEPT_UNPACKED });

  constructor(
    private readonly db: Connection,
    private readonly facts: FactLog,
    /** Versions that are known only from the book's backups. */
    private readonly lacking: () => readonly NavVersion[] = () => [],
  ) {}

  lastId(): number {
    return this.db.prepare<[], number>('SELECT max(id) FROM strikes').pluck().get() ?? 0;
  }

  /** Every version, in the order struck. */
  all(): StrikeRow[] {
    return this.db.prepare<[], StrikeRow>(`${SELECT} ORDER BY id`).all();
  }

  /** The versions that stand, in date order. */
  current(): StrikeRow[] {
    return this.db
      .prepare<[], StrikeRow>(`${SELECT} WHERE NOT superseded AND NOT withdrawn ORDER BY date`)
      .all();
  }

  byId(id: number | null): StrikeRow | undefined {
    return this.first('id = ?', id);
  }

  /** The version that stands, unless another is asked for. */
  on(date: Day, version?: number): StrikeRow | undefined {
    if (version === undefined) return this.first('date = ? AND NOT withdrawn', date);
    return this.first('date = ? AND version = ?', date, version);
  }

  before(date: Day): StrikeRow | undefined {
    return this.first('date < ? AND NOT withdrawn', date);
  }

  last(): StrikeRow | undefined {
    return this.first('NOT withdrawn');
  }

  /** In today's shape. A stored NAV is hashed, so an older one is upgraded only as it is read. */
  navOf(row: StrikeRow): Nav {
    return remembered(this.navsByHash, row.hash.toString('hex'), () =>
      inTodaysShape(this.asStored(row), recordOf(row).rules),
    );
  }

  /** With only the fields that the release which struck it knew. */
  asStored(row: StrikeRow): Nav {
    try {
      return remembered(this.storedByHash, row.hash.toString('hex'), () =>
        unpack(this.bytesOf(row)),
      );
    } catch (error) {
      if (error instanceof Error && error.name === 'SqliteError') throw error;
      throw new Refusal({ place: this.db.name, ...DAMAGED });
    }
  }

  /** Kept beside a NAV, so that a bank reconciliation need not unpack years of them. Older ones have none. */
  cashOf({ hash }: StrikeRow): CashMovement[] | undefined {
    return new NoteStore(this.db).read(CASH_NOTES, hash.toString('hex')) as
      CashMovement[] | undefined;
  }

  /** The versions that restores took back. */
  gone(): GoneNav[] {
    return this.facts.standing('restores').flatMap(({ fact }) => fact.gone);
  }

  /** Though it may have been withdrawn. */
  lastVersion(date: Day): StrikeRow | undefined {
    return this.first('date = ?', date);
  }

  /** The number of a version that the book has lost is never used again: it may have been issued. */
  nextVersion(date: Day): number {
    const lost = [...this.gone(), ...this.lacking()];
    const versions = lost.filter((nav) => nav.date === date).map(({ version }) => version);
    return Math.max(this.lastVersion(date)?.version ?? 0, ...versions) + 1;
  }

  versionBefore({ date, version }: StrikeRow): StrikeRow | undefined {
    return this.first('date = ? AND version < ?', date, version);
  }

  /** Adds the next version for the NAV's date. Call it inside `Book.write`. */
  append({ headline, cash, bytes }: PackedNav, lastFact: number, signOff: SignOff): void {
    const { date } = headline;
    const previousRow = this.byId(this.lastId());
    const row = {
      id: (previousRow?.id ?? 0) + 1,
      date,
      version: this.nextVersion(date),
      previous: this.before(date)?.id ?? null,
      lastFact,
      signOff: JSON.stringify(signOff),
      headline: JSON.stringify(headline),
    };
    const hash = this.hashOf(previousRow?.hash ?? NO_HASH, row, bytes);
    const insert = this.db.prepare(`
      INSERT INTO strikes (id, date, version, previous, last_fact, sign_off, headline, hash, nav)
      VALUES (@id, @date, @version, @previous, @lastFact, @signOff, @headline, @hash, @bytes)`);
    insert.run({ ...row, hash, bytes });
    new NoteStore(this.db).save(CASH_NOTES, hash.toString('hex'), cash);
  }

  /** Whether a row is as it was written, given the hash of the row before it. */
  isIntact(row: StrikeRow, previousHash: Buffer): boolean {
    return this.hashOf(previousHash, row, this.bytesOf(row)).equals(row.hash);
  }

  private hashOf(
    previous: Buffer,
    row: Omit<StrikeRow, 'hash' | 'superseded' | 'withdrawn'>,
    nav: Buffer,
  ): Buffer {
    const factsSeen = this.facts.hashAt(row.lastFact).toString('hex');
    const links = [row.id, row.date, row.version, row.previous, row.lastFact, factsSeen];
    return chain(previous, [...links, row.signOff, row.headline, digestOf(nav)]);
  }

  private bytesOf({ id }: StrikeRow): Buffer {
    const query = this.db.prepare<[number], Buffer>('SELECT nav FROM strikes WHERE id = ?');
    return query.pluck().get(id) ?? Buffer.alloc(0);
  }

  private first(condition: string, ...values: (string | number | null)[]): StrikeRow | undefined {
    const query = `${SELECT} WHERE ${condition} ORDER BY date DESC, version DESC LIMIT 1`;
    return this.db.prepare<unknown[], StrikeRow>(query).get(...values);
  }
}
