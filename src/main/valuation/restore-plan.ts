// What restoring a backup would take back, and who must sign for it.
import { Refusal } from '@domain/basics/refusal';
import type { GoneNav, Person, Restore } from '@domain/facts/types';
import { backupsOf } from '../book/backup-folder';
import type { Book } from '../book/book';
import { identityOfBook } from '../book/identity';
import { readBook } from '../book/opening';
import type { Backup } from '../book/retention';
import { isLoss } from '../book/storage-faults';
import { recordOf } from '../book/strike-log';
import { type Tip, tipOf } from '../book/tip';
import { lastingNotes } from '../people/changes';
import { hasHadPeople, peopleOf } from '../people/people';
import { restoresSince } from './restore-notes';

/** All of a book that going back to an earlier one must not wipe out. */
interface Legacy {
  identity: string;
  fund: string;
  tip: Tip;
  /** Undefined if it never had any. */
  people?: Person[];
  navs: GoneNav[];
  notes: string[];
}

export interface RestorePlan {
  record: Pick<Restore, 'backup' | 'backupMadeAt' | 'gone' | 'people' | 'earlierNotes'>;
  signersNeeded: number;
  /** Where the book that is to be replaced ends, if it can be read. */
  tip?: Tip;
  /** The fund of that book, if the backup is not one of its own. */
  otherFund?: string;
}

function legacyOf(book: Book): Legacy {
  const struck = book.strikes.all().map((row): GoneNav => {
    const { fingerprint, signed } = recordOf(row);
    return { date: row.date, version: row.version, fingerprint, wasSigned: signed !== undefined };
  });
  const gone = book.facts.standing('restores').flatMap(({ fact }) => fact.gone);
  return {
    identity: identityOfBook(book.db),
    fund: book.snapshot().settings.name,
    tip: tipOf(book.db),
    people: hasHadPeople(book) ? peopleOf(book) : undefined,
    navs: [...struck, ...gone.map((nav) => ({ ...nav, wasGoneAlready: true }))],
    notes: [...lastingNotes(book), ...restoresSince(book, 0)],
  };
}

async function legacyUnlessLost(path: string, now: Date): Promise<Legacy | undefined> {
  try {
    return await readBook(path, now, legacyOf);
  } catch (error) {
    if (isLoss(error)) return undefined;
    throw error;
  }
}

/** It speaks for a book that is gone, so that losing the file is no way round its people. */
async function newestBackupOf(path: string, restored: Legacy, now: Date): Promise<Legacy> {
  for (const backup of backupsOf(path)) {
    const legacy = await legacyUnlessLost(backup.path, now);
    if (legacy?.identity === restored.identity) return legacy;
  }
  return restored;
}

function navsGone(replaced: Legacy, restored: Legacy): GoneNav[] {
  const known = new Set(restored.navs.map(({ fingerprint }) => fingerprint));
  return replaced.navs.filter(({ fingerprint }) => {
    const isNew = !known.has(fingerprint);
    known.add(fingerprint);
    return isNew;
  });
}

export async function planRestore(path: string, backup: Backup, now: Date): Promise<RestorePlan> {
  const restored = await readBook(backup.path, now, legacyOf);
  const present = await legacyUnlessLost(path, now);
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
    gone: navsGone(replaced, restored),
    people,
    earlierNotes: replaced.notes.filter((note) => !restored.notes.includes(note)),
  };
  const otherFund = isOwn ? undefined : present?.fund;
  return { record, signersNeeded: Math.min(people.length, 2), tip: present?.tip, otherFund };
}
