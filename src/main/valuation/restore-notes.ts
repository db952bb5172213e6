// What a pack and a verification say of a book that was put back to an earlier state.
import { isDeepStrictEqual } from 'node:util';
import { unique } from '@domain/basics/collections';
import { formatCount, formatDay, formatFirstFew, formatMoment } from '@domain/basics/format';
import type { GoneNav, Person, Restore } from '@domain/facts/types';
import { contentsOf } from '../book/backup-contents';
import { backupsOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { identityOfBook } from '../book/identity';
import { recordOf } from '../book/strike-log';
import { keyIdOf } from '../people/keys';
import { peopleOf } from '../people/people';

const MOST_NAMED = 6;
const FINGERPRINT_SHOWN = 12;

function describeNav({ date, version, fingerprint, wasSigned }: GoneNav): string {
  const signed = wasSigned ? 'signed, ' : '';
  return `${formatDay(date)} version ${version} (${signed}${fingerprint.slice(0, FINGERPRINT_SHOWN)})`;
}

function describeGone(gone: readonly GoneNav[]): string {
  const own = gone.filter(({ wasGoneAlready }) => !wasGoneAlready);
  if (own.length === 0) return 'It took back no struck NAV.';
  const named = formatFirstFew(own.map(describeNav), MOST_NAMED);
  return `It took back ${formatCount(own.length, 'struck NAV')}: ${named}.`;
}

function describePeople(people: readonly Person[], ofBackup: readonly Person[]): string[] {
  const keysOf = (some: readonly Person[]): string[] =>
    some.map(({ name, publicKey }) => `${name} with key ${keyIdOf(publicKey)}`).sort();
  if (isDeepStrictEqual(keysOf(people), keysOf(ofBackup))) return [];
  const kept = keysOf(people).join(', ') || 'nobody';
  return [`It kept the book's people, which are not the backup's: ${kept}.`];
}

function describeRestore(restore: Restore, peopleOfBackup: readonly Person[]): string {
  const { by, approvedBy, at, backup, backupMadeAt, reason, signature } = restore;
  const signed = approvedBy
    ? `${by} and ${approvedBy} signed for it.`
    : `Only ${by} signed for it.`;
  return [
    `${by} restored backup ${backup} (made ${formatMoment(backupMadeAt)}) on ${formatMoment(at)}:`,
    `${reason.replace(/\.$/, '')}.`,
    signature ? signed : 'Nobody signed for it.',
    describeGone(restore.gone),
    ...describePeople(restore.people, peopleOfBackup),
  ].join(' ');
}

/** Each restore after fact `lastFact`, with the notes that it carried over. */
export function restoresSince(book: Book, lastFact: number): string[] {
  return book.facts
    .standing('restores')
    .filter(({ id }) => id > lastFact)
    .flatMap(({ id, fact }) => [
      ...fact.earlierNotes,
      describeRestore(fact, peopleOf(book, id - 1)),
    ]);
}

/** An older copy that another program put in the book's place leaves no record, but for this. */
function navsOnlyInBackups(book: Book): string[] {
  const identity = identityOfBook(book.db);
  const gone = book.facts.standing('restores').flatMap(({ fact }) => fact.gone);
  const struck = book.strikes.all().map(recordOf);
  const known = new Set([...struck, ...gone].map(({ fingerprint }) => fingerprint));
  return backupsOf(book.path).flatMap(({ path, number }) => {
    const contents = contentsOf(path);
    const last = contents?.identity === identity ? contents.lastStruck : undefined;
    if (!last || known.has(last.fingerprint)) return [];
    known.add(last.fingerprint);
    return `Backup ${number} has a NAV of ${formatDay(last.date)} that this book lacks, and no restore accounts for it. Another copy may have been put in the book's place.`;
  });
}

/** Empty for a book that was never put back. */
export function restoreReport(book: Book): { restores?: string[] } {
  const restores = unique([...restoresSince(book, 0), ...navsOnlyInBackups(book)]);
  return restores.length > 0 ? { restores } : {};
}
