import { formatFirstFew } from '@domain/basics/format';
import { Refusal } from '@domain/basics/refusal';
import { canonical } from '@domain/facts/identity';
import type { Book } from '../book/book';
import { type Amendment, writeChecked } from '../book/checked-write';
import type { Session } from '../session/session';
import { candidateIn, type NamedCandidate, rowOf } from './candidate-rows';
import { NOTED_CANDIDATES } from './saved';

/** In the order in which they were entered. */
export function savedCandidates(book: Book): NamedCandidate[] {
  const snapshot = book.snapshot();
  const noted = NOTED_CANDIDATES.list(book).filter(
    ({ name }) => !snapshot.find('candidates', name),
  );
  return [...noted, ...snapshot.all('candidates').map(candidateIn)];
}

export function savedCandidate(book: Book, name: string): NamedCandidate {
  const found = savedCandidates(book).find((each) => each.name === name);
  if (found) return found;
  const remedy = 'Check the spelling, or import or save it first.';
  throw new Refusal({ cause: `The book has no candidate named "${name}".`, remedy });
}

export function saveCandidate(session: Session, candidate: NamedCandidate, replace: boolean): void {
  const { book } = session;
  const { name } = candidate;
  if (!replace && savedCandidates(book).some((each) => each.name === name)) {
    const cause = `A candidate named "${name}" is saved already.`;
    throw new Refusal({ field: 'name', cause, remedy: 'Choose another name, or replace it.' });
  }
  const after = rowOf(candidate, book.snapshot());
  book.write(() => {
    const old = removalsOf(book, [name]).at(0);
    if (old?.before && canonical(old.before) === canonical(after)) return;
    const change = session.change(`Saved candidate ${name}`, old && 'Its terms were changed');
    writeChecked(book, change, [{ ...old, kind: 'candidates', after }]);
  });
}

/** What takes these candidates out of the book. It is for the inside of a write. */
export function removalsOf(book: Book, names: readonly string[]): Amendment[] {
  for (const name of names) NOTED_CANDIDATES.forget(book, name);
  return book.facts
    .standing('candidates')
    .filter(({ fact }) => names.includes(fact.id))
    .map(({ id, fact }) => ({ kind: 'candidates', before: fact, replaces: id }));
}

/** Gives what was removed, so that it can be put back. */
export function removeCandidates(session: Session, names: readonly string[]): NamedCandidate[] {
  const { book } = session;
  const removed = names.map((name) => savedCandidate(book, name));
  book.write(() => {
    const removals = removalsOf(book, names);
    const change = session.change(
      `Removed candidates: ${formatFirstFew(names)}`,
      'No longer on offer',
    );
    if (removals.length > 0) writeChecked(book, change, removals);
  });
  return removed;
}
