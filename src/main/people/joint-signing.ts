// Changes to the people, and restores: facts that one or two people sign as they are written.
import { canonical } from '@domain/facts/identity';
import type { Person } from '@domain/facts/types';
import type { Book } from '../book/book';
import type { SignedMessage } from './keys';
import { hasSigned, isSameName, type PeopleFact, type Signer } from './people';

type Fact = PeopleFact['fact'];

/** It covers the history before it, so that it cannot be moved to another place or book. */
function statementOf(book: Book, lastFact: number, fact: Fact): SignedMessage {
  const { signature, approverSignature, ...record } = fact;
  const purpose = 'people' in fact ? 'restore' : 'people';
  return [purpose, book.facts.hashAt(lastFact).toString('hex'), canonical(record)];
}

/** To be written as the book's next fact. It names the first signer already. */
export function signedJointly<Signed extends Fact>(
  book: Book,
  fact: Signed,
  signers: readonly Signer[],
): Signed {
  const named = { ...fact, approvedBy: signers.at(1)?.name };
  const statement = statementOf(book, book.facts.lastId(), named);
  const [signature, approverSignature] = signers.map((signer) => signer.sign(statement));
  return { ...named, signature, approverSignature };
}

/** Whether everyone that a fact names as its signer is one of `people`, and did sign it. */
export function isSignedAsNamed(
  book: Book,
  { id, fact }: PeopleFact,
  people: readonly Person[],
): boolean {
  const { signature, approvedBy, approverSignature } = fact;
  const name = ('people' in fact ? fact.by : fact.vouchedBy) ?? '';
  const statement = statementOf(book, id - 1, fact);
  if (!hasSigned(people, { name, signature }, statement)) return false;
  if (approvedBy === undefined) return true;
  const approver = { name: approvedBy, signature: approverSignature };
  return !isSameName(name, approvedBy) && hasSigned(people, approver, statement);
}
