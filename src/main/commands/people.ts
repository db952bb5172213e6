// The people who sign a book's NAVs.
import { z } from 'zod';
import { Refusal } from '@domain/basics/refusal';
import type { PeopleChange } from '@domain/facts/types';
import { CHANGED } from '../book/storage-errors';
import { describeChange, vouchersNeeded, vouchersOf } from '../people/changes';
import { signedJointly } from '../people/joint-signing';
import { keyIdOf, newKeyPair } from '../people/keys';
import {
  findPerson,
  peopleOf,
  personNamed,
  signersAmong,
  type TwoCredentials,
} from '../people/people';
import type { Session } from '../session/session';
import { backUpAfter } from './backups';
import { command, filledText, noInput } from './command';

const SHORTEST_PASSPHRASE = 12;
const LONGEST_PASSPHRASE = 1000;

export const credentials = {
  /** In a book without people, the session's user unless given. */
  by: filledText.optional(),
  passphrase: z.string().max(LONGEST_PASSPHRASE).optional(),
};
/** For what two people do together, in one step. */
export const twoCredentials = {
  ...credentials,
  approvedBy: credentials.by,
  approverPassphrase: credentials.passphrase,
};
const name = filledText.max(100);
const newPassphrase = z
  .string()
  .min(SHORTEST_PASSPHRASE, `A passphrase needs at least ${SHORTEST_PASSPHRASE} characters`)
  .max(LONGEST_PASSPHRASE);

async function record(
  session: Session,
  makeChange: () => PeopleChange | Promise<PeopleChange>,
  { voucher = {}, reason }: { voucher?: TwoCredentials; reason?: string },
): Promise<{ change: number; summary: string }> {
  const { book, host } = session;
  const { revision } = book;
  book.checkWritable();
  const change = await makeChange();
  const people = peopleOf(book);
  const signers = await signersAmong(people, vouchersNeeded(people, change, voucher.by), voucher);
  const vouchedBy = signers.at(0)?.name;
  const recorded = book.write(() => {
    if (book.revision !== revision) throw new Refusal(CHANGED);
    const fact = signedJointly(book, { ...change, vouchedBy }, signers);
    const summary = describeChange(fact);
    const madeBy = vouchedBy ?? voucher.by ?? host.user();
    const made = { ...session.change(summary, reason), madeBy };
    return { change: book.facts.append(made, [{ kind: 'people', fact }]), summary };
  });
  // A lost book is restored by the people of its newest backup.
  await backUpAfter(session, 'people');
  return recorded;
}

export const peopleCommands = {
  'people.list': command(noInput, ({ session }) =>
    peopleOf(session.book)
      .map((person) => ({
        name: person.name,
        key: keyIdOf(person.publicKey),
        vouchedBy: vouchersOf(person),
      }))
      .sort((a, b) => a.name.localeCompare(b.name)),
  ),

  'people.add': command(
    z.strictObject({ name, newPassphrase, ...twoCredentials }),
    ({ session }, { name, newPassphrase, ...voucher }) => {
      if (findPerson(peopleOf(session.book), name)) {
        const cause = `${name} is one of this book's people already.`;
        throw new Refusal({ field: 'name', cause, remedy: 'Give another name.' });
      }
      const added = async (): Promise<PeopleChange> => ({
        action: 'add',
        name,
        ...(await newKeyPair(newPassphrase)),
      });
      return record(session, added, { voucher });
    },
  ),

  /** Gives a person a new passphrase and key. What they signed with the old key still verifies. */
  'people.reset': command(
    z.strictObject({ name, newPassphrase, reason: filledText, ...twoCredentials }),
    ({ session }, { name, newPassphrase, reason, ...voucher }) => {
      const reset = async (): Promise<PeopleChange> => ({
        action: 'reset',
        name: personNamed(peopleOf(session.book), name, 'name').name,
        ...(await newKeyPair(newPassphrase)),
      });
      return record(session, reset, { voucher, reason });
    },
  ),

  'people.remove': command(
    z.strictObject({ name, reason: filledText, ...credentials }),
    ({ session }, { name, reason, ...voucher }) => {
      const person = personNamed(peopleOf(session.book), name, 'name');
      return record(session, () => ({ action: 'remove', name: person.name }), { voucher, reason });
    },
  ),

  /** The way out when every passphrase is lost. It needs none, so `verify` always tells of it. */
  'people.removeAll': command(z.strictObject({ reason: filledText }), ({ session }, { reason }) => {
    if (peopleOf(session.book).length === 0) {
      throw new Refusal({ cause: 'This book has no people.', remedy: 'There is nothing to do.' });
    }
    return record(session, () => ({ action: 'remove-all' }), { reason });
  }),
};
