// Who may sign, read off the book's history.
import { Refusal } from '@domain/basics/refusal';
import type { KeyPair, PeopleChange } from '@domain/facts/types';
import type { Book } from '../book/book';
import { isSignedBy, keyIdOf, signWith, type Statement, unlock } from './keys';

export interface Person extends KeyPair {
  name: string;
  /** Who vouched for their present key. Nobody does for the first person's. */
  vouchedBy?: string;
}

/** A person who has given their passphrase. */
export interface Signer {
  name: string;
  key: string;
  sign(statement: Statement): string;
}

export interface Credentials {
  by?: string;
  passphrase?: string;
}

export function isSameName(a: string, b: string): boolean {
  const plain = (name: string): string => name.normalize('NFKC').replace(/\s+/g, ' ').toLowerCase();
  return plain(a) === plain(b);
}

export function afterChange(people: readonly Person[], change: PeopleChange): Person[] {
  if (change.action === 'remove-all') return [];
  const others = people.filter(({ name }) => !isSameName(name, change.name));
  if (change.action === 'remove') return others;
  const { name, publicKey, lockedKey, vouchedBy } = change;
  return [...others, { name, publicKey, lockedKey, vouchedBy }];
}

/** As they stood once fact `asOf` was written, or else as they stand. */
export function peopleOf(book: Book, asOf?: number): Person[] {
  const changes = book.facts.standing('people', asOf).map(({ fact }) => fact);
  return changes.reduce(afterChange, []);
}

export function findPerson(people: readonly Person[], name: string): Person | undefined {
  return people.find((person) => isSameName(person.name, name));
}

export function personNamed(people: readonly Person[], name: string, field: string): Person {
  const person = findPerson(people, name);
  if (person) return person;
  const names = people.map((each) => each.name).join(', ');
  throw new Refusal({
    field,
    cause: name ? `"${name}" is not one of this book's people.` : 'Nobody is named to sign this.',
    remedy: names ? `Choose one of: ${names}.` : 'Add them first.',
  });
}

/** Undefined in a book without people, where a name is taken as it is typed. */
export async function signerFor(
  book: Book,
  { by = '', passphrase }: Credentials,
): Promise<Signer | undefined> {
  const people = peopleOf(book);
  if (people.length === 0) return undefined;
  const { name, publicKey, lockedKey } = personNamed(people, by, 'by');
  const privateKey = passphrase ? await unlock(lockedKey, passphrase) : undefined;
  if (!privateKey) {
    throw new Refusal({
      field: 'passphrase',
      cause: passphrase ? `This is not ${name}'s passphrase.` : `This needs ${name}'s passphrase.`,
      remedy:
        "Type it again. If it is forgotten, another of the book's people can reset it under Data, People.",
    });
  }
  return { name, key: keyIdOf(publicKey), sign: (statement) => signWith(privateKey, statement) };
}

/** Whether `signature` is that of the person called `name`, with the key that `key` names. */
export function hasSigned(
  people: readonly Person[],
  { name = '', key, signature = '' }: { name?: string; key?: string; signature?: string },
  statement: Statement,
): boolean {
  const person = findPerson(people, name);
  if (!person || (key !== undefined && key !== keyIdOf(person.publicKey))) return false;
  return isSignedBy(person.publicKey, statement, signature);
}
