// A row about a position is checked by that position's own kind.
import type { Message } from '../basics/refusal';
import type { HoldingKind } from '../holdings/kind';
import { HOLDING_KINDS } from '../holdings/registry';
import { subjectOf } from '../facts/identity';
import type { Snapshot } from '../facts/snapshot';
import type { FactOf, Kind } from '../facts/types';
import { type RowCheck, errorIf } from '../facts/validation';

export function kindHolding(book: Snapshot, id: string): HoldingKind | undefined {
  return HOLDING_KINDS.find(({ terms }) => book.find(terms, id));
}

/** Side pockets and the ledger know a position by its id alone. */
function ownId(id: string, kind: HoldingKind, book: Snapshot): Message[] {
  const other = HOLDING_KINDS.find((each) => each !== kind && book.find(each.terms, id));
  const remedy = 'Choose another id.';
  return [
    ...errorIf(other !== undefined, 'id', `A ${other?.one} already has the id "${id}".`, remedy),
    ...errorIf(id.includes(';'), 'id', 'An id cannot hold a semicolon.', remedy),
  ];
}

/** Nothing for a kind of row that is not about positions. */
export function checkPositionRow<K extends Kind>(
  row: K,
  fact: FactOf[K],
  book: Snapshot,
): Message[] {
  const takers = HOLDING_KINDS.filter(({ checks }) => row in checks);
  if (takers.length === 0) return [];
  const id = subjectOf(row, fact);
  // With no such position, the first kind that takes the row says that it is unknown.
  const kind = takers.find(({ terms }) => book.find(terms, id)) ?? takers[0];
  const check = (kind.checks as Record<K, RowCheck<FactOf[K]>>)[row];
  return [...(kind.terms === row ? ownId(id, kind, book) : []), ...check(fact, book)];
}
