// Checks every signature in a book against the keys that its people had at the time.
import { formatDay } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { Kind, Withdrawal } from '@domain/facts/types';
import type { SignOff } from '@domain/nav/types';
import type { Book } from '../book/book';
import { recordOf, type StrikeRow } from '../book/strike-log';
import { firstUnvouched, lastingNotes } from '../people/changes';
import { hasHadPeople, hasSigned, isSameName, peopleOf } from '../people/people';
import {
  approverStatement,
  type Deed,
  signatoryStatement,
  struckFingerprint,
} from './fingerprints';

export interface SignatureReport {
  /** How many struck NAVs carry two signatures. */
  signed: number;
  /** What is no fault, and an auditor should ask about. */
  notes: string[];
}

/** All that may be written between an approval and its deed. */
const WRITTEN_IN_SIGNING: Kind[] = ['approvals', 'restated-cash', 'pockets'];

interface Done {
  deed: Deed;
  record: SignOff | Withdrawal;
  lastFact: number;
  /** What its fingerprint should be. */
  fingerprintAt(lastFactApproved: number): string | undefined;
}

/** Why a strike or a withdrawal is not signed as it had to be, if it is not. */
function flawIn(book: Book, { deed, record, lastFact, fingerprintAt }: Done): string | undefined {
  const people = peopleOf(book, lastFact);
  const { by = '', approvedBy = '', signed } = record;
  if (!signed) return people.length > 0 ? 'It is unsigned, though the book had people.' : undefined;
  const { fingerprint, lastFactApproved } = signed;
  const since = book.facts.differences(lastFactApproved, lastFact);
  const isAsApproved =
    lastFactApproved < lastFact && since.every(({ kind }) => WRITTEN_IN_SIGNING.includes(kind));
  if (!isAsApproved || fingerprint !== fingerprintAt(lastFactApproved)) {
    return 'The NAV, or the history before it, is not what was signed.';
  }
  if (isSameName(by, approvedBy)) return `${by} signed it twice.`;
  const approver = {
    name: approvedBy,
    key: signed.approverKey,
    signature: signed.approverSignature,
  };
  if (!hasSigned(people, approver, approverStatement(book, deed, signed))) {
    return `The approval does not carry ${approvedBy}'s signature.`;
  }
  const statement = signatoryStatement(book, deed, { fingerprint, lastFact }, record);
  const isSigned = hasSigned(people, { ...signed, name: by }, statement);
  return isSigned ? undefined : `It does not carry ${by}'s signature.`;
}

function errorAt(place: string, cause: string | undefined): Message[] {
  const remedy =
    'Do not rely on it. Compare the book with a backup, and find out who had the file.';
  return cause ? [{ place, cause, remedy }] : [];
}

export function strikeSignatureErrors(book: Book, row: StrikeRow, place: string): Message[] {
  const flaw = flawIn(book, {
    deed: 'strike',
    record: JSON.parse(row.signOff) as SignOff,
    lastFact: row.lastFact,
    fingerprintAt: (approved) => struckFingerprint(book, row, approved),
  });
  return errorAt(place, flaw);
}

function withdrawalErrors(book: Book, rows: readonly StrikeRow[]): Message[] {
  return book.facts.standing('withdrawals').flatMap(({ id, fact }) => {
    const row = rows.findLast(({ date, lastFact }) => date === fact.date && lastFact < id);
    const fingerprintAt = (): string | undefined => row && recordOf(row).fingerprint;
    const flaw = flawIn(book, { deed: 'withdraw', record: fact, lastFact: id - 1, fingerprintAt });
    return errorAt(`The withdrawal of the NAV of ${formatDay(fact.date)}`, flaw);
  });
}

/** Of changes to people, restores and withdrawals. Perilbook never corrects or removes any. */
export function historySignatureErrors(book: Book, rows: readonly StrikeRow[]): Message[] {
  const query = `
    SELECT min(id) FROM facts WHERE kind IN ('people', 'restores', 'withdrawals') AND replaces IS NOT NULL`;
  const unvouched = book.db.prepare<[], number>(query).pluck().get() ?? firstUnvouched(book);
  if (unvouched === undefined) return withdrawalErrors(book, rows);
  return errorAt(`Fact ${unvouched}`, "None of the book's people signed this change.");
}

/** Undefined for a book that never had people. */
export function signatureReport(
  book: Book,
  rows: readonly StrikeRow[],
): SignatureReport | undefined {
  if (!hasHadPeople(book)) return undefined;
  return { signed: rows.filter((row) => recordOf(row).signed).length, notes: lastingNotes(book) };
}
