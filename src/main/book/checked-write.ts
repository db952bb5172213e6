import { remembered } from '@domain/basics/collections';
import { type Message, refuseAny } from '@domain/basics/refusal';
import { snakeCase } from '@domain/basics/spelling';
import { checkRevisions, type Revision } from '@domain/checks';
import { keyFieldsOf, keyOf, subjectOf } from '@domain/facts/identity';
import type { Kind } from '@domain/facts/types';
import type { Book } from './book';
import type { Change } from './fact-log';

/** A revision, with the row that it follows unless it starts a new entry. */
export interface Amendment extends Revision {
  replaces?: number;
}

/** Writes the amendments as one change if the book would still be sound, and gives its id. */
export function writeChecked(book: Book, change: Change, amendments: Amendment[]): number {
  return book.write(() => {
    refuseAny(keysTaken(book, amendments));
    refuseAny(checkRevisions(book.snapshot(), amendments).flat());
    const edits = amendments.map(({ kind, after = null, replaces }) => ({
      kind,
      fact: after,
      replaces,
    }));
    return book.facts.append(change, edits);
  });
}

function keysTaken(book: Book, amendments: Amendment[]): Message[] {
  const replaced = new Set(amendments.map(({ replaces }) => replaces));
  const keysByKind = new Map<Kind, Set<string | null>>();
  return amendments.flatMap(({ kind, after }) => {
    const key = after && keyOf(kind, after);
    if (!after || !key) return [];
    const taken = remembered(keysByKind, kind, () => {
      const staying = book.facts.standing(kind).filter(({ id }) => !replaced.has(id));
      return new Set(staying.map(({ fact }) => keyOf(kind, fact)));
    });
    if (!taken.has(key)) return [];
    const fields: string[] = keyFieldsOf(kind) ?? [];
    const words = snakeCase(fields.join(', ')).replaceAll('_', ' ');
    return {
      place: subjectOf(kind, after),
      cause: `The book already has a row of ${kind} with the same ${words}.`,
      remedy: 'Correct that row instead.',
    };
  });
}
