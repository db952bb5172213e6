// An older copy that another program puts in the book's place leaves no trace but in the backups.
import { unique } from '@domain/basics/collections';
import { formatCount, formatDay, formatFirstFew } from '@domain/basics/format';
import type { Message } from '@domain/basics/refusal';
import type { NavVersion } from '@domain/facts/types';
import { contentsOf, navsIn } from './backup-contents';
import { backupsOf } from './backup-folder';
import { identityOfBook } from './identity';
import type { Backup } from './retention';
import { type Connection, pathOf } from './sqlite';
import { type StrikeLog, versionIn } from './strike-log';
import { holdsAllOf } from './tip';

export interface LackingNav extends NavVersion {
  /** The newest backup that has it. */
  backup: number;
}

const DATES_NAMED = 4;

/** The NAVs in `backups` that the book neither holds nor lost to a restore. */
export function navsOnlyIn(
  backups: readonly Backup[],
  db: Connection,
  strikes: StrikeLog,
): LackingNav[] {
  const identity = identityOfBook(db);
  const ahead = backups.filter(({ path }) => {
    const contents = contentsOf(path);
    return (
      contents?.identity === identity && !holdsAllOf(db, { ...contents.tip, facts: undefined })
    );
  });
  if (ahead.length === 0) return [];
  const accounted = [...strikes.all().map(versionIn), ...strikes.gone()];
  const known = new Set(accounted.map(({ fingerprint }) => fingerprint));
  return ahead.flatMap(({ path, number }) => {
    const lacking = navsIn(path).filter(({ fingerprint }) => !known.has(fingerprint));
    for (const { fingerprint } of lacking) known.add(fingerprint);
    return lacking.map((nav) => ({ ...nav, backup: number }));
  });
}

/** It is said until the book is restored or struck, either of which is a decision about it. */
export function olderCopyError(db: Connection, strikes: StrikeLog): Message | undefined {
  const decided = backupsOf(pathOf(db)).filter(
    ({ occasion, damaged }) => !damaged && (occasion === 'strike' || occasion === 'restored'),
  );
  const lacking = navsOnlyIn(decided.slice(0, 1), db, strikes);
  if (lacking.length === 0) return undefined;
  const { backup } = lacking[0];
  const dates = formatFirstFew(unique(lacking.map(({ date }) => formatDay(date))), DATES_NAMED);
  return {
    place: pathOf(db),
    cause: `Backup ${backup} has ${formatCount(lacking.length, 'struck NAV')} that this book lacks (${dates}). An older copy may have been put in the book's place.`,
    remedy: `Restore backup ${backup}, which lists what you would have to enter again. If you go on with this copy, a date that is struck again takes the next version number.`,
  };
}
