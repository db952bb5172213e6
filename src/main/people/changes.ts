// Adding, resetting and removing people. Each change is signed by somebody who is named already.
import { canonical } from '@domain/facts/identity';
import type { PeopleChange } from '@domain/facts/types';
import type { Book } from '../book/book';
import { keyIdOf, type Statement } from './keys';
import { afterChange, hasSigned, isSameName, type Person, type Signer } from './people';

/** It covers the history before it, so that it cannot be moved to another place or book. */
function statementOf(
  book: Book,
  lastFact: number,
  { signature, ...change }: PeopleChange,
): Statement {
  return ['people', book.facts.hashAt(lastFact).toString('hex'), canonical(change)];
}

/** To be written as the book's next fact. */
export function vouchedFor(book: Book, change: PeopleChange, voucher: Signer): PeopleChange {
  const named = { ...change, vouchedBy: voucher.name };
  return { ...named, signature: voucher.sign(statementOf(book, book.facts.lastId(), named)) };
}

export function describeChange(change: PeopleChange): string {
  if (change.action === 'remove-all') return 'Removed all the people, with no passphrase given';
  const { name, vouchedBy } = change;
  const isOwn = vouchedBy !== undefined && isSameName(vouchedBy, name);
  const vouching = `vouched for by ${vouchedBy ?? 'nobody'}`;
  if (change.action === 'remove') return `Removed ${name}, ${vouching}`;
  const key = `key ${keyIdOf(change.publicKey)}`;
  if (change.action === 'add') return `Added ${name} with ${key}, ${vouching}`;
  return isOwn ? `${name} changed to ${key}` : `Reset ${name} to ${key}, ${vouching}`;
}

export function changesSince(book: Book, lastFact: number): string[] {
  return book.facts
    .standing('people')
    .filter(({ id }) => id > lastFact)
    .map(({ fact }) => describeChange(fact));
}

/** The first fact that changed the people without the signature that it needed. */
export function firstUnvouched(book: Book): number | undefined {
  let people: Person[] = [];
  for (const { id, fact } of book.facts.standing('people')) {
    const needsNobody = people.length === 0 || fact.action === 'remove-all';
    const voucher = { name: fact.vouchedBy, signature: fact.signature };
    if (!needsNobody && !hasSigned(people, voucher, statementOf(book, id - 1, fact))) return id;
    people = afterChange(people, fact);
  }
  return undefined;
}
