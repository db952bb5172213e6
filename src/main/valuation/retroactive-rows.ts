// Rows that reach a NAV from before their own date.
import { type Day, END_OF_TIME } from '@domain/basics/day';
import { collecting } from '@domain/basics/refusal';
import { EVIDENCE_KINDS, firstDayOf } from '@domain/facts/evidence';
import type { FactOf, Kind } from '@domain/facts/types';
import { findPosition, positionsOf } from '@domain/holdings/marks';
import type { Position } from '@domain/holdings/position';
import { kindOf } from '@domain/holdings/registry';
import type { Book } from '../book/book';
import type { FactRow } from '../book/fact-log';
import { struckBeforeRow } from '../book/facts-as-of';

export interface RetroactiveRow {
  change: number;
  from: Day;
}

type Correction = Pick<FactRow, 'change' | 'entry' | 'kind' | 'body'> & { oldBody: string | null };

/** A correction keeps the standing of the report or statement that it corrects. */
function correctedEvidence(book: Book, since: number): RetroactiveRow[] {
  const query = `
    SELECT fact.change, fact.entry, fact.kind, fact.body, old.body AS oldBody
    FROM facts AS fact JOIN facts AS old ON old.id = fact.replaces
    WHERE fact.kind = ? AND fact.id > ?`;
  const corrections = EVIDENCE_KINDS.flatMap((kind) =>
    book.db.prepare<[Kind, number], Correction>(query).all(kind, since),
  );
  if (corrections.length === 0) return [];
  const navs = book.facts.navsStruckBy(book.facts.lastId());
  return corrections.flatMap(({ change, entry, kind, body, oldBody }) =>
    [body, oldBody].flatMap((text) => {
      if (text === null) return [];
      const fact = JSON.parse(text) as FactOf[Kind];
      return {
        change,
        from: firstDayOf(book.snapshot(), kind, fact, () => struckBeforeRow(navs, entry)),
      };
    }),
  );
}

/** The first bid after a bond's maturity takes back its repayment, and correcting that bid can restore it. */
function bidsAfter(
  book: Book,
  { id: bond }: Position,
  maturity: Day,
  since: number,
): RetroactiveRow[] {
  const query = `
    SELECT id, change, replaces FROM facts INDEXED BY quotes_by_bond
    WHERE kind = 'prices' AND subject = ? AND date > ? AND id > ?
      AND (replaces IS NOT NULL OR CAST(body ->> 'bid' AS REAL) > 0)
    ORDER BY id`;
  const isHeldAt = (asOf: number): boolean | undefined =>
    findPosition(book.snapshotAt(asOf), bond)?.isHeldOn(maturity);
  return book.db
    .prepare<[string, Day, number], Pick<FactRow, 'id' | 'change' | 'replaces'>>(query)
    .all(bond, maturity, since)
    .filter(({ replaces }, index) => index === 0 || replaces !== null)
    .filter(({ id }) => collecting([], () => isHeldAt(id - 1) !== isHeldAt(id)))
    .map(({ change }) => ({ change, from: maturity }));
}

/** Of the rows after `since`, in a book that is struck up to `struck`. */
export function retroactiveRows(book: Book, since: number, struck: Day): RetroactiveRow[] {
  const bids = positionsOf(book.snapshot()).flatMap((position) => {
    const from =
      kindOf(position).firstDayAffected?.(position, 'prices', END_OF_TIME) ?? END_OF_TIME;
    return from <= struck ? bidsAfter(book, position, from, since) : [];
  });
  return [...correctedEvidence(book, since), ...bids];
}
