// Where a book's history ends. Each hash covers all the rows before it, so two stand for the whole.
import { chain, NO_HASH } from './hash';
import type { Connection } from './sqlite';

interface Link {
  id: number;
  hash: Buffer;
}

const LOGS = ['facts', 'strikes'] as const;

export type Tip = Record<(typeof LOGS)[number], Link | undefined>;

export function tipOf(db: Connection): Tip {
  const last = (log: keyof Tip): Link | undefined =>
    db.prepare<[], Link>(`SELECT id, hash FROM ${log} ORDER BY id DESC LIMIT 1`).get();
  return db.transaction(() => ({ facts: last('facts'), strikes: last('strikes') }))();
}

export function sealOf({ facts, strikes }: Tip): Buffer {
  return chain(facts?.hash ?? NO_HASH, [strikes?.hash.toString('hex') ?? null]);
}

export function isSameTip(one: Tip, other: Tip): boolean {
  return sealOf(one).equals(sealOf(other));
}

/** Whether the book has every fact and strike of the history that ends at `tip`. */
export function holdsAllOf(db: Connection, tip: Tip): boolean {
  return LOGS.every((log) => {
    const link = tip[log];
    return !link || db.prepare(`SELECT 1 FROM ${log} WHERE id = @id AND hash = @hash`).get(link);
  });
}
