// What restoring a backup would take back, and who must sign for it.
import { basename } from 'node:path';
import type { Day } from '@domain/basics/day';
import { formatMoment } from '@domain/basics/format';
import { type Message, Refusal } from '@domain/basics/refusal';
import type { GoneNav, Kind, NavVersion, PastDealing, Person, Restore } from '@domain/facts/types';
import { pastDealingOf } from '@domain/nav/past-dealing';
import { backupsOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { type ChangeEnd, changeEnds } from '../book/history';
import { identityOfBook } from '../book/identity';
import { readBook } from '../book/opening';
import type { Backup } from '../book/retention';
import { explained, isLoss } from '../book/storage-errors';
import { type StrikeRow, versionIn } from '../book/strike-log';
import { type Tip, tipOf } from '../book/tip';
import { lastingNotes } from '../people/changes';
import { hasHadPeople, peopleOf } from '../people/people';
import { restoresSince } from './restore-notes';
import { withdrawnOn } from './withdrawn';

/** All of a book that going back to an earlier one must not wipe out. */
interface Legacy {
  identity: string;
  fund: string;
  tip: Tip;
  /** Undefined if it never had any. */
  people?: Person[];
  struck: NavVersion[];
  /** Those of them that are neither restated nor withdrawn. */
  standing: NavVersion[];
  goneAlready: GoneNav[];
  changes: ChangeEnd[];
  notes: string[];
}

type Losses = Required<Pick<Restore, 'gone' | 'dropped' | 'peopleChanged'>>;

/** A book, and what it has that the backup has not. */
type Replaced = Legacy & { losses: Losses };

export interface RestorePlan {
  record: Losses &
    Required<Pick<Restore, 'backup' | 'backupMadeAt' | 'back' | 'people' | 'earlierNotes'>>;
  signersNeeded: number;
  /** The NAVs that will stand again. */
  revived: NavVersion[];
  /** Where the book that is to be replaced ends, if it can be read. */
  tip?: Tip;
  /** The fund of that book, if the backup is not one of its own. */
  otherFund?: string;
  /** For a lost book, whose people cannot be changed until it is back. */
  wayOut?: Message;
}

/** Nobody enters these again, and the note tells of people and restores in its own words. */
const NOT_LISTED_AS_DROPPED: Kind[] = ['people', 'restores', 'approvals'];

function legacyOf(book: Book): Legacy {
  return {
    identity: identityOfBook(book.db),
    fund: book.snapshot().settings.name,
    tip: tipOf(book.db),
    people: hasHadPeople(book) ? peopleOf(book) : undefined,
    struck: book.strikes.all().map(versionIn),
    standing: book.strikes.current().map(versionIn),
    goneAlready: book.strikes.gone(),
    changes: changeEnds(book.db),
    notes: [...lastingNotes(book), ...restoresSince(book, 0)],
  };
}

function isAmong(navs: readonly NavVersion[]): (nav: NavVersion) => boolean {
  const fingerprints = new Set(navs.map(({ fingerprint }) => fingerprint));
  return ({ fingerprint }) => fingerprints.has(fingerprint);
}

function without<Nav extends NavVersion>(
  navs: readonly Nav[],
  others: readonly NavVersion[],
): Nav[] {
  const isOther = isAmong(others);
  return navs.filter((nav) => !isOther(nav));
}

/** A damaged NAV gives nothing, and must not make the whole book count as lost. */
function dealtAt(
  book: Book,
  row: StrikeRow,
  lastShared: number,
  today: Day,
): PastDealing | undefined {
  if (row.superseded) return undefined;
  try {
    const struck = { nav: book.strikes.navOf(row), seen: book.snapshotAt(row.lastFact) };
    const debts = book.facts.standing('restated-cash').filter(({ id }) => id > lastShared);
    const takenBackOn = (row.withdrawn ? withdrawnOn(book, row.date) : undefined) ?? today;
    return pastDealingOf(
      struck,
      takenBackOn,
      debts.map(({ fact }) => fact),
    );
  } catch (error) {
    if (isLoss(explained(error, book.path))) return undefined;
    throw error;
  }
}

function lossesOf(book: Book, own: Legacy, restored: Legacy, today: Day): Losses {
  const shared = new Set(restored.changes.map(({ hash }) => hash));
  const lastShared = own.changes.findLast(({ hash }) => shared.has(hash))?.id ?? 0;
  const since = own.changes.filter(({ id }) => id > lastShared);
  const describe = ({ id }: ChangeEnd): string => {
    const { summary, madeBy, madeAt } = book.facts.changeThatWrote(id);
    return `${summary} (${madeBy}, ${formatMoment(madeAt)})`;
  };
  const known = [...restored.struck, ...restored.goneAlready];
  const isKnown = isAmong(known);
  const goneNow = book.strikes
    .all()
    .filter((row) => !isKnown(versionIn(row)))
    .map((row) => ({ ...versionIn(row), dealt: dealtAt(book, row, lastShared, today) }));
  const goneAlready = without(own.goneAlready, known);
  return {
    gone: [...goneNow, ...goneAlready.map((nav) => ({ ...nav, wasGoneAlready: true }))],
    dropped: since.filter(({ kind }) => !NOT_LISTED_AS_DROPPED.includes(kind)).map(describe),
    peopleChanged: since.filter(({ kind }) => kind === 'people').map(describe),
  };
}

async function readUnlessLost(
  path: string,
  restored: Legacy,
  now: Date,
): Promise<Replaced | undefined> {
  try {
    return await readBook(path, now, (book) => {
      const own = legacyOf(book);
      return { ...own, losses: lossesOf(book, own, restored, now.toISOString().slice(0, 10)) };
    });
  } catch (error) {
    if (isLoss(error)) return undefined;
    throw error;
  }
}

/** It speaks for a book that is gone, so that losing the file is no way round its people. */
async function newestBackupOf(path: string, restored: Legacy, now: Date): Promise<Replaced> {
  for (const backup of backupsOf(path)) {
    const replaced = await readUnlessLost(backup.path, restored, now);
    if (replaced?.identity === restored.identity) return replaced;
  }
  return { ...restored, losses: { gone: [], dropped: [], peopleChanged: [] } };
}

function wayOutFor(path: string): Message {
  return {
    cause: 'If one of these people cannot sign any more, the book can be put back by hand.',
    remedy: `Copy the newest sound backup out of its folder, and name it ${basename(path)} in the book's place. Then open it and change its people, which it will record.`,
  };
}

export async function planRestore(path: string, backup: Backup, now: Date): Promise<RestorePlan> {
  const restored = await readBook(backup.path, now, legacyOf);
  const present = await readUnlessLost(path, restored, now);
  const isOwn = present?.identity === restored.identity;
  if (!isOwn && present?.people?.length) {
    throw new Refusal({
      place: backup.path,
      cause: `This is a backup of another book, of ${restored.fund}, and people sign the one that it would replace.`,
      remedy:
        'Close this book and give its file another name. Then open the backup, and restore it.',
    });
  }
  const replaced = isOwn ? present : await newestBackupOf(path, restored, now);
  const people = replaced.people ?? restored.people ?? [];
  if (isOwn && present.people?.length === 1) {
    const cause = `A restore needs two people, and the book names only ${people[0].name}.`;
    throw new Refusal({ place: path, cause, remedy: 'Add a second person.' });
  }
  const record = {
    backup: backup.number,
    backupMadeAt: backup.madeAt,
    ...replaced.losses,
    back: without(restored.struck, replaced.struck),
    people,
    earlierNotes: replaced.notes.filter((note) => !restored.notes.includes(note)),
  };
  return {
    record,
    signersNeeded: Math.min(people.length, 2),
    revived: without(restored.standing, replaced.standing),
    tip: present?.tip,
    otherFund: isOwn ? undefined : present?.fund,
    wayOut: isOwn || people.length === 0 ? undefined : wayOutFor(path),
  };
}
