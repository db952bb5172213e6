// Who may sign, read off the book's history.
import { Refusal } from '@domain/basics/refusal';
import type { PeopleChange, Person, Restore } from '@domain/facts/types';
import type { Book } from '../book/book';
import { isSignedBy, keyIdOf, signWith, type SignedMessage, unlock } from './keys';

/** A person who has given their passphrase. */
export interface Signer {
  name: string;
  key: string;
  sign(statement: SignedMessage): string;
}

export interface Credentials {
  by?: string;
  passphrase?: string;
}

export interface TwoCredentials extends Credentials {
  approvedBy?: string;
  approverPassphrase?: string;
}

/** A fact that says who may sign from then on. */
export interface PeopleFact {
  id: number;
  fact: PeopleChange | Restore;
}

export function isSameName(a: string, b: string): boolean {
  const plain = (name: string): string => name.normalize('NFKC').replace(/\s+/g, ' ').toLowerCase();
  return plain(a) === plain(b);
}

export function afterChange(people: readonly Person[], change: PeopleFact['fact']): Person[] {
  if ('people' in change) return change.people;
  if (change.action === 'remove-all') return [];
  const others = people.filter(({ name }) => !isSameName(name, change.name));
  if (change.action === 'remove') return others;
  const { name, publicKey, lockedKey, vouchedBy, approvedBy } = change;
  return [...others, { name, publicKey, lockedKey, vouchedBy, approvedBy }];
}

export function peopleFacts(book: Book, asOf?: number): PeopleFact[] {
  const facts = [...book.facts.standing('people', asOf), ...book.facts.standing('restores', asOf)];
  return facts.sort((a, b) => a.id - b.id);
}

export function hasHadPeople(book: Book): boolean {
  return peopleFacts(book).some(({ fact }) => afterChange([], fact).length > 0);
}

/** As they stood once fact `asOf` was written, or else as they stand. */
export function peopleOf(book: Book, asOf?: number): Person[] {
  const changes = peopleFacts(book, asOf).map(({ fact }) => fact);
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
export async function signerFor(book: Book, credentials: Credentials): Promise<Signer | undefined> {
  const people = peopleOf(book);
  return people.length === 0 ? undefined : signerAmong(people, credentials);
}

/** The first `count` of two different people, each of whom has given their passphrase. */
export async function signersAmong(
  people: readonly Person[],
  count: number,
  { by, passphrase, approvedBy, approverPassphrase }: TwoCredentials,
): Promise<Signer[]> {
  if (count === 0) return [];
  const first = await signerAmong(people, { by, passphrase });
  if (count === 1) return [first];
  if (approvedBy === undefined || isSameName(approvedBy, first.name)) {
    throw new Refusal({
      field: 'approvedBy',
      cause: `This needs two of the book's people, so ${first.name} cannot do it alone.`,
      remedy: 'Have a second person approve it with their passphrase (--approved-by).',
    });
  }
  const second = { by: approvedBy, passphrase: approverPassphrase };
  const fields = { by: 'approvedBy', passphrase: 'approverPassphrase' };
  return [first, await signerAmong(people, second, fields)];
}

async function signerAmong(
  people: readonly Person[],
  { by = '', passphrase }: Credentials,
  fields = { by: 'by', passphrase: 'passphrase' },
): Promise<Signer> {
  const { name, publicKey, lockedKey } = personNamed(people, by, fields.by);
  const privateKey = passphrase ? await unlock(lockedKey, passphrase) : undefined;
  if (!privateKey) {
    throw new Refusal({
      field: fields.passphrase,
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
  statement: SignedMessage,
): boolean {
  const person = findPerson(people, name);
  if (!person || (key !== undefined && key !== keyIdOf(person.publicKey))) return false;
  return isSignedBy(person.publicKey, statement, signature);
}
