// Adding, resetting and removing people. One person must never come by two keys unseen.
import { formatMoment } from '@domain/basics/format';
import type { PeopleChange, Person } from '@domain/facts/types';
import type { Book } from '../book/book';
import { isSignedAsNamed } from './joint-signing';
import { keyIdOf } from './keys';
import { afterChange, isSameName, peopleFacts, peopleOf } from './people';

function isOwn({ name }: { name: string }, by: string | undefined): boolean {
  return by !== undefined && isSameName(by, name);
}

/** How many people must vouch for a change that `by` makes. A new key needs two, if two can. */
export function vouchersNeeded(
  people: readonly Person[],
  change: PeopleChange,
  by: string | undefined,
): number {
  if (change.action === 'remove-all') return 0;
  if (change.action === 'add') return Math.min(people.length, 2);
  if (change.action === 'remove' || isOwn(change, by)) return 1;
  return people.length > 2 ? 2 : 1;
}

export function vouchersOf({
  vouchedBy,
  approvedBy,
}: Pick<Person, 'vouchedBy' | 'approvedBy'>): string | undefined {
  return approvedBy ? `${vouchedBy} and ${approvedBy}` : vouchedBy;
}

export function describeChange(change: PeopleChange): string {
  if (change.action === 'remove-all') return 'Removed all the people, with no passphrase given';
  const { name } = change;
  const vouching = `vouched for by ${vouchersOf(change) ?? 'nobody'}`;
  if (change.action === 'remove') return `Removed ${name}, ${vouching}`;
  const key = `key ${keyIdOf(change.publicKey)}`;
  if (change.action === 'add') return `Added ${name} with ${key}, ${vouching}`;
  if (isOwn(change, change.vouchedBy)) return `${name} changed to ${key}`;
  return `Reset ${name} to ${key}, ${vouching}`;
}

export function changesSince(book: Book, lastFact: number): string[] {
  return book.facts
    .standing('people')
    .filter(({ id }) => id > lastFact)
    .map(({ fact }) => describeChange(fact));
}

/** What was done and how, if it could let one person sign alone. `before` are the people then. */
function weakening(before: readonly Person[], change: PeopleChange): [string, string] | undefined {
  if (change.action === 'remove-all') return ['removed all the people', 'with no passphrase'];
  const { action, name } = change;
  if (action === 'remove') {
    const left = afterChange(before, change);
    if (left.length === 0) return ['removed all the people', `the last being ${name}`];
    return left.length === 1 ? [`removed ${name}`, `which left only ${left[0].name}`] : undefined;
  }
  if (change.approvedBy || before.length < 2 || isOwn(change, change.vouchedBy)) return undefined;
  return [action === 'add' ? `added ${name}` : `gave ${name} a new key`, 'with no second person'];
}

/** What is no fault, and every verification tells of. */
export function lastingNotes(book: Book): string[] {
  return book.facts.standing('people').flatMap(({ id, fact }) => {
    const found = weakening(peopleOf(book, id - 1), fact);
    if (!found) return [];
    const [what, how] = found;
    const { madeBy, madeAt, reason } = book.facts.changeThatWrote(id);
    return `${madeBy} ${what} on ${formatMoment(madeAt)}, ${how}${reason ? `: ${reason}` : '.'}`;
  });
}

/** The first fact that changed the people without the signatures that it needed. */
export function firstUnvouched(book: Book): number | undefined {
  let people: Person[] = [];
  for (const entry of peopleFacts(book)) {
    const { id, fact } = entry;
    const isRestore = 'people' in fact;
    // A restore is signed by the people of the book that it replaced.
    const signers = isRestore ? fact.people : people;
    const needsNobody = signers.length === 0 || (!isRestore && fact.action === 'remove-all');
    const lacksSecond = isRestore && signers.length > 1 && !fact.approvedBy;
    if (!needsNobody && (lacksSecond || !isSignedAsNamed(book, entry, signers))) return id;
    people = afterChange(people, fact);
  }
  return undefined;
}
