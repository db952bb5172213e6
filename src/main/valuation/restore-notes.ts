// What a pack and a verification say of a book that was put back to an earlier state.
import { isDeepStrictEqual } from 'node:util';
import { unique } from '@domain/basics/collections';
import { formatCount, formatDay, formatFirstFew, formatMoment } from '@domain/basics/format';
import type { NavVersion, Person, Restore } from '@domain/facts/types';
import type { Book } from '../book/book';
import { keyIdOf } from '../people/keys';
import { peopleOf } from '../people/people';

const MOST_NAMED = 6;
/** The restore's own row in the history has them all. */
const MOST_CHANGES_NAMED = 30;
const FINGERPRINT_SHOWN = 12;

function describeNav({ date, version, fingerprint, wasSigned }: NavVersion): string {
  const signed = wasSigned ? 'signed, ' : '';
  return `${formatDay(date)} version ${version} (${signed}${fingerprint.slice(0, FINGERPRINT_SHOWN)})`;
}

function describeNavs(navs: readonly NavVersion[]): string {
  const named = formatFirstFew(navs.map(describeNav), MOST_NAMED);
  return `${formatCount(navs.length, 'struck NAV')}: ${named}`;
}

function describeEffects({ gone, back = [], dropped = [], peopleChanged = [] }: Restore): string[] {
  const own = gone.filter(({ wasGoneAlready }) => !wasGoneAlready);
  const effects = [`It took back ${own.length > 0 ? describeNavs(own) : 'no struck NAV'}.`];
  if (back.length > 0) effects.push(`It brought back ${describeNavs(back)}.`);
  if (dropped.length > 0) {
    const named = formatFirstFew(dropped, MOST_CHANGES_NAMED);
    effects.push(`It dropped ${formatCount(dropped.length, 'change')}: ${named}.`);
  }
  if (peopleChanged.length > 0) {
    effects.push(`Since the backup, the people had changed: ${peopleChanged.join('; ')}.`);
  }
  return effects;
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
    ...describeEffects(restore),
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

function navsOnlyInBackups(book: Book): string[] {
  return book
    .navsLacking()
    .map(
      ({ backup, date, version }) =>
        `Backup ${backup} has a NAV of ${formatDay(date)} that this book lacks (version ${version}), and no restore accounts for it. Another copy may have been put in the book's place. Restore that backup to have it back, or else recall any reports on it.`,
    );
}

/** Empty for a book that was never put back. */
export function restoreReport(book: Book): { restores?: string[] } {
  const restores = unique([...restoresSince(book, 0), ...navsOnlyInBackups(book)]);
  return restores.length > 0 ? { restores } : {};
}
