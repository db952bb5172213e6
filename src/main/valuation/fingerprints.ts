// What two people sign. A strike's own hash will not do, since it covers their signatures.
import type { Day } from '@domain/basics/day';
import { canonical } from '@domain/facts/identity';
import type { Signed, Withdrawal } from '@domain/facts/types';
import type { Nav, SignOff } from '@domain/nav/types';
import type { Book } from '../book/book';
import { chain, digestOf } from '../book/hash';
import { type PackedNav, recordOf, type StrikeRow, unpack } from '../book/strike-log';
import type { SignedMessage } from '../people/keys';

/** A withdrawal and a strike are approved in different words. A restatement is a strike. */
export type Deed = 'strike' | 'withdraw';

function inKeyOrder(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

interface Lineage {
  /** The fingerprint of the NAV that it is rolled forward from. */
  previous: string;
  lastFact: number;
  version: number;
}

/** Notices are left out, since they change with the day on which a draft is looked at. */
function fingerprintOf(book: Book, { notices, ...nav }: Nav, lineage: Lineage): string {
  const { previous, lastFact, version } = lineage;
  const figures = digestOf(JSON.stringify(nav, inKeyOrder));
  return chain(book.facts.hashAt(lastFact), [previous, version, figures]).toString('hex');
}

function fingerprintIn(row: StrikeRow | undefined): string {
  return row ? recordOf(row).fingerprint : '';
}

/** The same whether the drafts, which are in date order, are then struck together or one by one. */
export function draftFingerprints(
  book: Book,
  drafts: readonly PackedNav[],
  lastFact: number,
): string[] {
  const first: Day = drafts.at(0)?.headline.date ?? '';
  let previous = fingerprintIn(book.strikes.before(first));
  return drafts.map(({ headline, bytes }) => {
    const version = book.strikes.nextVersion(headline.date);
    previous = fingerprintOf(book, unpack(bytes), { previous, lastFact, version });
    return previous;
  });
}

export function struckFingerprint(book: Book, row: StrikeRow, lastFact: number): string {
  const previous = fingerprintIn(book.strikes.byId(row.previous));
  return fingerprintOf(book, book.strikes.asStored(row), {
    previous,
    lastFact,
    version: row.version,
  });
}

export function approverStatement(
  book: Book,
  deed: Deed,
  { fingerprint, lastFactApproved }: Pick<Signed, 'fingerprint' | 'lastFactApproved'>,
): SignedMessage {
  return [`approve ${deed}`, fingerprint, book.facts.hashAt(lastFactApproved).toString('hex')];
}

/** Whoever does the deed also signs its record: the names, the time and the reasons. */
export function signatoryStatement(
  book: Book,
  deed: Deed,
  { fingerprint, lastFact }: { fingerprint: string; lastFact: number },
  { signed, ...record }: SignOff | Withdrawal,
): SignedMessage {
  return [deed, fingerprint, book.facts.hashAt(lastFact).toString('hex'), canonical(record)];
}
